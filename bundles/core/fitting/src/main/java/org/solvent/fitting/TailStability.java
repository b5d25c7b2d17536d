package org.solvent.fitting;

import java.util.List;
import org.solvent.api.fit.Fitter;
import org.solvent.api.fit.Observations;
import org.solvent.api.law.Law;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Options;
import org.solvent.fitting.quality.FitQuality;

/**
 * A generalised Pareto tail that holds above one point holds above every higher one. So a tail is tested, by the
 * likelihood ratio, against fresh fits to the claims above each of a ladder of higher points.
 */
final class TailStability {
    /** The 5% point of chi-squared on two degrees of freedom. Any stricter, and tails would rest on a handful of claims. */
    private static final double REJECTING_RATIO = 5.99;

    /** A tail of more claims can spare many, so it gives way as soon as Akaike's criterion prefers a fresh fit. */
    private static final double LONG_TAIL = 1_000;

    private static final double AKAIKE_RATIO = 4;

    private record Rung(double point, Observations excesses, double logLikelihood) {}

    private final List<Rung> rungs;

    TailStability(Observations claims, List<Double> ladder, Fitter generalisedPareto, Control control) {
        rungs = ladder.parallelStream()
                .map(point -> {
                    Observations excesses = SplicedBody.excesses(claims, point);
                    Law fresh = generalisedPareto
                            .fit(excesses, Options.NONE, control)
                            .law();
                    return new Rung(point, excesses, logLikelihood(fresh, 0, excesses));
                })
                .toList();
    }

    /** Whether the claims above some higher point reject this law of the excess over a splice. */
    boolean rejects(double splice, Law excess) {
        boolean isLong = rungs.stream()
                .anyMatch(rung -> rung.point() >= splice && rung.excesses().count() > LONG_TAIL);
        return rungs.stream()
                .filter(rung -> rung.point() > splice)
                .anyMatch(rung ->
                        2 * (rung.logLikelihood() - logLikelihood(excess, rung.point() - splice, rung.excesses()))
                                > (isLong ? AKAIKE_RATIO : REJECTING_RATIO));
    }

    /** Of what amounts from a law exceed a start by, given that they do. */
    private static double logLikelihood(Law law, double start, Observations excesses) {
        double logReached = Math.log(law.survival(start));
        return FitQuality.logLikelihood(
                x -> law.logDensity(start + x) - logReached,
                x -> Math.log(law.survival(start + x)) - logReached,
                excesses);
    }
}
