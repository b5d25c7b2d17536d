package org.solvent.api.model;

/**
 * One line of a model's description.
 *
 * @param subject what it is about, such as {@code claims}
 * @param quantity what is stated, such as {@code mean}
 * @param value a number or a text
 */
public record Fact(String subject, String quantity, Object value) {}
