package org.solvent.fitting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.solvent.api.solver.Control;

/** The EM iteration for Erlang mixtures. How shapes and rates are tied is left to the M-step that it is given. */
final class Em {
    /** A component that accounts for fewer claims than this is dropped. */
    private static final double VANISHED = 1e-3;

    private final Sample sample;
    private final Control control;

    /** Improves shapes and rates in place. */
    interface Maximiser {
        void improve(Posterior posterior, int[] shapes, double[] rates);
    }

    Em(Sample sample, Control control) {
        this.sample = sample;
        this.control = control;
    }

    /** Iterates until a step gains less log-likelihood than {@code gain}, and returns the best mixture seen. */
    Blend fit(Blend start, Maximiser maximiser, double gain, int mostSteps) {
        control.checkpoint();
        Blend best = start;
        Blend current = start.withoutTwins();
        double reached = Double.NEGATIVE_INFINITY;
        for (int step = 0; ; step++) {
            Posterior posterior = new Posterior(sample, current);
            double now = posterior.logLikelihood();
            if (now > reached) {
                best = new Blend(current.shapes(), current.rates(), current.logWeights(), now);
            }
            if (!(now - reached > gain) || step == mostSteps) {
                return best;
            }
            reached = now;
            int[] shapes = current.shapes().clone();
            double[] rates = current.rates().clone();
            maximiser.improve(posterior, shapes, rates);
            double[] logWeights = new double[shapes.length];
            Arrays.setAll(logWeights, j -> posterior.logWeight(j, shapes[j], rates[j]));
            double least = VANISHED * Math.min(1, sample.count());
            current = new Blend(shapes, rates, logWeights, now)
                    .keeping(j -> posterior.claims(j) > least)
                    .withoutTwins();
        }
    }

    /** The mixture without the component that it misses least, judged after one step. */
    Blend withoutWeakest(Blend blend, Maximiser maximiser) {
        return IntStream.range(0, blend.size())
                .mapToObj(dropped -> fit(blend.keeping(j -> j != dropped), maximiser, 0, 1))
                .max(Comparator.comparingDouble(Blend::logLikelihood))
                .orElseThrow();
    }
}
