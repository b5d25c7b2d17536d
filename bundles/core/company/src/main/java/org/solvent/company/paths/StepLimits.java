package org.solvent.company.paths;

import org.solvent.api.company.CompanyModel;

/**
 * How long a step may be, for a Brownian bridge to say what the capital did within it.
 *
 * <p>The bridge's formulas are exact for one straight boundary, and a step then has no limit. A barrier is a second
 * boundary, so a step must be too short to reach both. Interest bends both, by drift × interest × step² / 8, so a step
 * must either be unable to reach one or be so short that the bend is negligible.
 */
record StepLimits(double interest, double barrier) {
    /** The bend allowed, as a share of the distance over which the probability of ruin changes. */
    static final double BEND = 1e-5;

    /** In deviations: the range of a Brownian motion exceeds it once in 1e8 steps. */
    private static final double BOTH_BOUNDARIES = 6;
    /** In deviations: a bent boundary is reached from there once in 1e5 steps, and the bridge is still nearly right. */
    private static final double ONE_BOUNDARY = 4.5;
    /** The least drift assumed, in yearly deviations, which keeps the bend small against the step's own deviation too. */
    private static final double LEAST_DRIFT = 10;
    /** The chance of ruin changes over about this share of the barrier. */
    private static final double BARRIER_SCALE = 0.1;

    StepLimits(CompanyModel company) {
        this(company.interest(), company.dividendBarrier().orElse(Double.POSITIVE_INFINITY));
    }

    /** The time in which drift × time + spread × √time reaches a distance. */
    static double within(double distance, double drift, double spread) {
        double root = 2 * distance / (spread + Math.sqrt(spread * spread + 4 * drift * distance));
        return distance > 0 ? root * root : 0;
    }

    /**
     * The longest step.
     *
     * @param deviation over one year, above zero
     * @param aboveZero the lowest capital that is watched; infinite if ruin is not looked for within the year
     * @param belowBarrier how far the highest capital is from the barrier
     */
    double longest(double drift, double deviation, double aboveZero, double belowBarrier) {
        double longest = Double.POSITIVE_INFINITY;
        boolean watched = Double.isFinite(aboveZero);
        if (interest > 0 && watched) {
            double fine = Math.sqrt(8 * BEND / interest) / Math.max(Math.abs(drift) / deviation, LEAST_DRIFT);
            longest = Math.max(fine, within(aboveZero, Math.max(0, -drift), ONE_BOUNDARY * deviation));
        }
        if (Double.isInfinite(barrier)) {
            return longest;
        }
        double fastest = Math.abs(drift) + interest * barrier;
        if (interest > 0) {
            double scale = Math.max(BARRIER_SCALE * barrier, watched ? 0 : deviation);
            double fine = Math.sqrt(8 * BEND * scale / (fastest * interest));
            longest = Math.min(longest, Math.max(fine, within(belowBarrier, fastest, ONE_BOUNDARY * deviation)));
        }
        return watched ? Math.min(longest, within(barrier, fastest, BOTH_BOUNDARIES * deviation)) : longest;
    }
}
