package org.solvent.api.engine;

/**
 * The least capital that holds the ruin probability to a target.
 *
 * @param horizon zero or more, or infinite
 * @param target a probability in (0, 1)
 * @param capital zero or more; infinite if no capital is enough
 * @param error how far the capital can be off, given the errors of the probabilities; infinite if they are not known
 */
public record RequiredCapital(double horizon, double target, double capital, double error) {}
