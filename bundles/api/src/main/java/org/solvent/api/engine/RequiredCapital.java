package org.solvent.api.engine;

/**
 * The least capital that holds the ruin probability to a target.
 *
 * @param capital infinite if no capital is enough
 * @param error how far the capital can be off, given the errors of the probabilities; infinite if they are not known
 */
public record RequiredCapital(double horizon, double target, double capital, double error) {}
