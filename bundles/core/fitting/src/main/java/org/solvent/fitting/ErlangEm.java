package org.solvent.fitting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.solvent.api.solver.Control;

/** The EM iteration for Erlang mixtures. How shapes and rates are tied is left to the M-step that it is given. */
final class ErlangEm {
    /** A component that accounts for fewer claims than this is dropped. */
    private static final double VANISHED = 1e-3;

    private final LikelihoodSample sample;
    private final Control control;

    /** Improves shapes and rates in place. */
    interface Maximiser {
        void improve(ComponentShares shares, int[] shapes, double[] rates);
    }

    ErlangEm(LikelihoodSample sample, Control control) {
        this.sample = sample;
        this.control = control;
    }

    /** Iterates until a step gains less log-likelihood than {@code gain}, and returns the best mixture seen. */
    ErlangComponents fit(ErlangComponents start, Maximiser maximiser, double gain, int mostSteps) {
        control.checkpoint();
        ErlangComponents best = start;
        ErlangComponents current = start.withoutTwins();
        double reached = Double.NEGATIVE_INFINITY;
        for (int step = 0; ; step++) {
            ComponentShares shares = new ComponentShares(sample, current);
            double now = shares.logLikelihood();
            if (now > reached) {
                best = new ErlangComponents(current.shapes(), current.rates(), current.logWeights(), now);
            }
            if (!(now - reached > gain) || step == mostSteps) {
                return best;
            }
            reached = now;
            int[] shapes = current.shapes().clone();
            double[] rates = current.rates().clone();
            maximiser.improve(shares, shapes, rates);
            double[] logWeights = new double[shapes.length];
            Arrays.setAll(logWeights, j -> shares.logWeight(j, shapes[j], rates[j]));
            double least = VANISHED * Math.min(1, sample.count());
            current = new ErlangComponents(shapes, rates, logWeights, now)
                    .keeping(j -> shares.claims(j) > least)
                    .withoutTwins();
        }
    }

    /** The mixture without the component that it misses least, judged after one step. */
    ErlangComponents withoutWeakest(ErlangComponents mixture, Maximiser maximiser) {
        return IntStream.range(0, mixture.size())
                .mapToObj(dropped -> fit(mixture.keeping(j -> j != dropped), maximiser, 0, 1))
                .max(Comparator.comparingDouble(ErlangComponents::logLikelihood))
                .orElseThrow();
    }
}
