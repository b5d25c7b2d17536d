package org.solvent.analysis.claims;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.solvent.api.analysis.Assessment;
import org.solvent.fitting.candidates.KaplanMeier;

/** What the claims above one amount show. */
record ObservedTail(
        double amount,
        double claimsAbove,
        double survival,
        double meanExcess,
        double tailIndex,
        double low,
        double high)
        implements Assessment.TailPoint {
    /** Each point has this many times the claims above it that the next has; so the largest 25 claims all show. */
    private static final double THINNING = 1.04;
    /** The normal score of a 90% range. */
    private static final double SCORE = 1.645;

    static List<Assessment.TailPoint> of(KaplanMeier claims) {
        List<Assessment.TailPoint> points = new ArrayList<>();
        double above = 0;
        double area = 0;
        double logExposure = 0;
        double next = 0;
        for (int k = claims.size() - 1; k >= 0; k--) {
            double amount = claims.amount(k);
            double after = claims.survival(amount);
            if (k + 1 < claims.size()) {
                double upper = claims.amount(k + 1);
                area += after * (upper - amount);
                logExposure += claims.meanAtRisk(amount, upper) * Math.log(upper / amount);
                above += claims.ended(k + 1);
            }
            if (claims.ended(k) > 0 && (above >= next || k == 0)) {
                double index = above > 0 ? logExposure / above : Double.NaN;
                double spread = Math.exp(SCORE / Math.sqrt(above));
                double before = claims.survival(Math.nextDown(amount));
                points.add(new ObservedTail(
                        amount,
                        above,
                        (before + after) / 2,
                        area > 0 ? area / after : Double.NaN,
                        index,
                        index / spread,
                        index * spread));
                next = above * THINNING;
            }
        }
        Collections.reverse(points);
        return List.copyOf(points);
    }
}
