package org.solvent.aggregate;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The claims whose loss to a tower ends in one stretch of it: within a layer that has annual terms, or between or
 * above such layers.
 *
 * @param flows what each puts into the layer; or, where there is no layer, what each adds to the total
 * @param count their expected number in a year
 */
record Band(List<Flow> flows, double count, @Nullable Terms terms) {
    /**
     * How a layer adds to the total. A claim that puts z into it adds floor + slope × z, and the year's sum Z of all
     * that is put into it adds annual(Z).
     */
    record Terms(double limit, Ramp annual, double floor, double slope) {
        /** With this many claims right through the layer, its annual terms are spent, and the rest is linear. */
        int claimsToSpend() {
            return (int) Math.min(Tower.MOST_CLAIMS + 1, Math.ceil(annual.lastCorner() / limit * (1 - 1e-12)));
        }

        /** The total from claims right through the layer and claims that end in it, given what the latter put in. */
        double total(int through, int ending, double put) {
            return annual.at(through * limit + put) + ending * floor + slope * put;
        }
    }

    Band(List<Flow> flows, @Nullable Terms terms) {
        this(flows, Flow.sum(flows, Flow::count), terms);
    }

    /** The most that the band can add to a year's total, which may be infinite. */
    double top() {
        if (terms == null) {
            return Flow.sum(flows, flow -> flow.countPaidAbove(0)) > 0 ? Double.POSITIVE_INFINITY : 0;
        }
        return terms.floor() + terms.slope() > 0
                ? Double.POSITIVE_INFINITY
                : terms.annual().at(Double.POSITIVE_INFINITY);
    }

    /** Those of one claim's amount in the flows. */
    Moments moments() {
        return count == 0
                ? Moments.ZERO
                : new Moments(
                        Flow.sum(flows, flow -> flow.countPaidAbove(0)) / count,
                        Flow.sum(flows, flow -> flow.moment(1)) / count,
                        Flow.sum(flows, flow -> flow.moment(2)) / count);
    }
}
