package org.solvent.analysis.capital;

/**
 * What stays fixed while the books vary.
 *
 * @param premium the income in a year
 * @param cap the most that one claim costs: a knot of the books' laws, or infinite
 * @param horizon in years, above zero; may be infinite
 * @param target the ruin probability that capital must stay within
 */
public record Terms(double premium, double cap, double horizon, double target) {}
