package org.solvent.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.solvent.api.fit.Fit;
import org.solvent.api.fit.Fitter;
import org.solvent.api.fit.Observations;
import org.solvent.api.law.Law;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Options;
import org.solvent.fitting.quality.FitQuality;
import org.solvent.fitting.quality.Refitter;
import org.solvent.numerics.Vectors;

/**
 * {@code --family mixed-erlang}: Erlang components of one scale. With M of them it counts 2M parameters.
 *
 * <p>At the limit on the shapes, the likelihood would trade the largest claims for a finer body. But ruin comes from
 * the largest, so the scale is kept wide enough to reach them. Where that would leave the body no shape at all, the
 * largest claims get a scale of their own.
 */
final class MixedErlangFitter implements Fitter, Refitter {
    private static final double FEWEST_BY_DEFAULT = 500;
    private static final double MOST_BY_DEFAULT = 4_000;
    private static final double PHASES_PER_MEAN = 9;
    /** The largest claim is kept within this share of the longest chain's mean, so that there is room to spread round it. */
    private static final double REACHED_SHARE = 0.85;
    /** One scale will do while the mean claim spans this many phases. */
    private static final double FEWEST_PHASES_IN_MEAN = 2;
    /** Each of two scales has at least this many phases if it may, which pins a lone claim to within a tenth. */
    private static final int FEWEST_FOR_A_SCALE = 100;

    /** A refit needs only the three digits of a bootstrap band. */
    private static final double REFIT_WIDTH = 0.02;

    private static final double REFIT_GAIN = 1e-3;
    private static final int REFIT_STEPS = 200;

    private final PhaseTypes phaseTypes;

    MixedErlangFitter(PhaseTypes phaseTypes) {
        this.phaseTypes = phaseTypes;
    }

    @Override
    public Fit fit(Observations observations, Options options, Control control) {
        LikelihoodSample sample = LikelihoodSample.of(observations).requireDistinct(2);
        int limit = limit(sample, options);
        ErlangComponents mixture = reaching(sample, 1, limit, control);
        boolean oneScale = Vectors.distinct(mixture.rates()).length == 1;
        return new Fit(
                ParameterSearch.finish(mixture, true, sample, observations, phaseTypes, options, control),
                2 * mixture.size() + Vectors.distinct(mixture.rates()).length - 1,
                oneScale
                        ? List.of()
                        : List.of("no one scale spans these claims within " + limit
                                + " phases, so the mixed Erlang fit gives the largest a scale of their own"));
    }

    private static int limit(LikelihoodSample sample, Options options) {
        double suited = Math.max(FEWEST_BY_DEFAULT, Math.min(MOST_BY_DEFAULT, PHASES_PER_MEAN * sample.largest()));
        return (int) options.whole(MAX_PHASES, (long) suited, 1, PhaseTypes.MAX_ORDER);
    }

    /** The shapes stay as they are for the claims themselves, and EM moves the weights and the scales. */
    @Override
    public Function<Observations, Law> refitting(Observations observations, Options options, Control control) {
        LikelihoodSample first = LikelihoodSample.of(observations);
        ErlangComponents fitted = reaching(first, 1, limit(first, options), control);
        return resample -> {
            LikelihoodSample sample = LikelihoodSample.of(resample);
            ErlangComponents start = ErlangComponents.of(
                    fitted.shapes(), Vectors.scaled(fitted.rates(), sample.unit() / first.unit()), fitted.logWeights());
            ErlangComponents moved = new ErlangEm(sample.merged(REFIT_WIDTH), control)
                    .fit(start, MixedErlangFitter::improveScales, REFIT_GAIN, REFIT_STEPS);
            return ParameterSearch.finish(moved, true, sample, resample, phaseTypes, options, control);
        };
    }

    private static void improveScales(ComponentShares shares, int[] shapes, double[] rates) {
        for (int from = 0, to = 1; from < rates.length; from = to++) {
            while (to < rates.length && rates[to] == rates[from]) {
                to++;
            }
            Arrays.fill(rates, from, to, shares.betterRate(from, to, shapes, rates[from]));
        }
    }

    private static ErlangComponents reaching(LikelihoodSample sample, double mean, int limit, Control control) {
        double rate = REACHED_SHARE * limit / sample.largest();
        double cut = Math.sqrt(mean * sample.largest());
        WeightedAmounts small = sample.exact().between(0, cut);
        WeightedAmounts large = sample.exact().between(cut, Double.POSITIVE_INFINITY);
        if (rate * mean >= FEWEST_PHASES_IN_MEAN) {
            return withLargest(new MixedErlangSearch(sample, limit, rate, control).best(), sample, limit, control);
        }
        if (limit < 2 * FEWEST_PHASES_IN_MEAN || small.size() == 0 || large.size() == 0) {
            return new MixedErlangSearch(sample, limit, Double.POSITIVE_INFINITY, control).best();
        }
        WeightedAmounts none = small.between(0, 0);
        ErlangComponents joined = part(small, sample.thresholds().between(0, cut), sample, limit / 2, control)
                .joined(part(large, none, sample, limit / 2, control), large.total() / small.total());
        // Censored claims and thresholds bear on both parts, and so settle the weights here.
        return new ErlangEm(sample.merged(1e-3), control).fit(joined, (shares, shapes, rates) -> {}, 1e-7, 200);
    }

    /** In a long file the BIC may grudge the largest claim a component, though the scale reaches it. */
    private static ErlangComponents withLargest(
            ErlangComponents mixture, LikelihoodSample sample, int limit, Control control) {
        double level = sample.thresholds().size() == 0 ? 0 : sample.thresholds().amounts()[0];
        double logReached = Math.log(mixture.survival(level) / sample.count());
        if (Math.log(mixture.survival(sample.largest())) - logReached >= Math.log(FitQuality.RULED_OUT)) {
            return mixture;
        }
        int shape = (int) Math.max(1, Math.min(limit, Math.round(mixture.rates()[0] * sample.largest())));
        return new ErlangEm(sample.merged(1e-3), control)
                .fit(mixture.plus(shape, mixture.rates()[0], logReached), MixedErlangFitter::improveScales, 1e-7, 200);
    }

    private static ErlangComponents part(
            WeightedAmounts claims, WeightedAmounts thresholds, LikelihoodSample whole, int most, Control control) {
        WeightedAmounts scaled = new WeightedAmounts(
                Vectors.scaled(
                        thresholds.weights(),
                        Math.min(1, claims.total() / Math.max(claims.total(), thresholds.total()))),
                thresholds.amounts(),
                thresholds.logs());
        LikelihoodSample part =
                new LikelihoodSample(claims, claims.between(0, 0), scaled, claims.total(), whole.unit());
        double mean = Vectors.dot(claims.weights(), claims.amounts()) / claims.total();
        double suited = Math.max(FEWEST_FOR_A_SCALE, PHASES_PER_MEAN * part.largest() / mean);
        return reaching(part, mean, (int) Math.min(most, suited), control);
    }
}
