package org.solvent.numerics;

/**
 * For each of many ascending means, a series of terms summed with that mean's Poisson probabilities. The means lie side
 * by side in arrays, so that one term is added to all of them with vector instructions.
 */
final class PoissonMixtures {
    private final double[] means;
    private final double earlyCut;
    private final double lateCut;
    private final LevelProcess.Values out;
    private final long[] firsts;
    private final long[] lasts;
    private final double[] weights;
    /** The sums of terms with a single lane, for which a loop over lanes would gain nothing. */
    private final Lanes narrowSums;

    private int opened;
    private int begun;
    private int done;

    PoissonMixtures(double[] means, double earlyCut, double lateCut, LevelProcess.Values out) {
        this.means = means;
        this.earlyCut = earlyCut;
        this.lateCut = lateCut;
        this.out = out;
        firsts = new long[means.length];
        lasts = new long[means.length];
        weights = new double[means.length];
        narrowSums = new Lanes(means.length);
    }

    /** How many of the sums are complete. */
    int done() {
        return done;
    }

    /** Takes the terms in order, from step 0. */
    void add(long step, Lanes term) {
        for (; opened < means.length && PoissonWindow.firstAtLeast(means[opened]) <= step; opened++) {
            PoissonWindow window = new PoissonWindow(means[opened], earlyCut, lateCut);
            firsts[opened] = window.first();
            lasts[opened] = window.last();
            weights[opened] = window.next();
        }
        while (begun < opened && firsts[begun] <= step) {
            begun++;
        }
        if (term.width() == 1) {
            addScaled(narrowSums.re, term.re[0], weights, done, begun);
            if (term.im[0] != 0) {
                addScaled(narrowSums.im, term.im[0], weights, done, begun);
            }
        } else {
            for (int sum = done; sum < begun; sum++) {
                out.values()[sum].addScaled(weights[sum], term);
            }
        }
        advance(weights, means, (double) step + 1, done, begun);
        while (done < begun && step >= lasts[done]) {
            complete(step);
        }
    }

    /** Ends every sum, because the terms from this step on are negligible. */
    void endAt(long step) {
        while (done < means.length) {
            complete(step);
        }
    }

    private void complete(long step) {
        Lanes value = out.values()[done];
        if (value.width() == 1) {
            value.re[0] = narrowSums.re[done];
            value.im[0] = narrowSums.im[done];
        }
        out.steps()[done++] = (double) step;
    }

    private static void addScaled(double[] sums, double term, double[] weights, int from, int to) {
        for (int i = from; i < to; i++) {
            sums[i] += weights[i] * term;
        }
    }

    private static void advance(double[] weights, double[] means, double count, int from, int to) {
        for (int i = from; i < to; i++) {
            weights[i] *= means[i] / count;
        }
    }
}
