package org.solvent.inversion;

/**
 * A ruin probability from series of some length.
 *
 * @param inCapital the error from stopping the series in the capital
 * @param inTime the error from stopping the series in time
 * @param fixed the error that more terms would not lessen
 * @param rate how fast the probability grows with the horizon, for each expected claim
 */
record Reading(double value, double inCapital, double inTime, double fixed, double rate) {}
