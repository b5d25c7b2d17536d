package org.solvent.analysis.capital;

import org.solvent.fitting.candidates.BinnedLaw;

/**
 * One account of the business that the data allow.
 *
 * @param frequency the expected claims in a year
 * @param yearVariance the variance of a year's own frequency over the square of its mean; zero for Poisson arrivals
 */
public record Book(BinnedLaw claims, double frequency, double yearVariance) {}
