package org.solvent.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.solvent.api.BadInputException;
import org.solvent.api.fit.Fit;
import org.solvent.api.fit.Fitter;
import org.solvent.api.fit.Observations;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Options;
import org.solvent.fitting.candidates.KaplanMeier;
import org.solvent.numerics.Vectors;

/**
 * The mixed Erlang body of a spliced law, and the weight of its tail. The likelihood of a spliced law is that of the
 * claims censored at the splice times that of the excesses over it, under any thresholds and censoring. So the body is
 * fitted alone, and serves any tail.
 */
public final class SplicedBody {
    /** A body ends at the splice, so it needs far fewer phases than a law that must reach the largest claim. */
    private static final double FEWEST_PHASES = 100;

    private static final double MOST_PHASES = 2_000;
    private static final double PHASES_PER_MEAN = 6;
    /** A component that accounts for fewer claims below the splice than this only stands in for the tail. */
    private static final double FEWEST_CLAIMS = 0.5;
    /** Amounts this close are merged for the last search, at a loss of under 0.01 in the log-likelihood. */
    private static final double MERGED_WIDTH = 0.01;

    private final Law body;
    private final double splice;
    private final double tailWeight;
    private final int components;

    private SplicedBody(Law body, double splice, double tailWeight, int components) {
        this.body = body;
        this.splice = splice;
        this.tailWeight = tailWeight;
        this.components = components;
    }

    /** A quick fit, for weighing many splice points. The tail's weight is the observed one. */
    public static SplicedBody rough(
            Observations claims, KaplanMeier observed, double splice, PhaseTypes phaseTypes, Control control) {
        LikelihoodSample sample = censoredAt(claims, splice);
        ErlangComponents kept = withinSplice(
                MixedErlangSearch.ofBody(sample, suitedPhases(sample), control).rough(), sample);
        Law body = kept.law(phaseTypes, sample.unit());
        // The observed share is of the claims above the level, and the weight is of all claims.
        double recorded = (body.survival(observed.level()) - body.survival(splice)) / body.cdf(splice);
        double share = observed.survival(splice);
        return new SplicedBody(body, splice, share * recorded / (1 - share + share * recorded), kept.size());
    }

    /** The fit with the lowest BIC. */
    static SplicedBody best(
            Observations claims, double splice, Options options, PhaseTypes phaseTypes, Control control) {
        LikelihoodSample sample = censoredAt(claims, splice);
        double end = splice / sample.unit();
        int phases = (int) options.whole(Fitter.MAX_PHASES, suitedPhases(sample), 1, PhaseTypes.MAX_ORDER);
        ErlangComponents found =
                MixedErlangSearch.ofBody(sample, phases, control).best();
        ErlangComponents start = withinSplice(found, sample);
        LikelihoodSample merged = sample.merged(MERGED_WIDTH);
        double beyond = found.law(phaseTypes, 1).survival(end);
        // The tail's weight could not be less than what the body leaves beyond the splice. Here it is set free.
        ToDoubleFunction<double[]> cost = point ->
                -logLikelihood(moved(start, point).law(phaseTypes, 1), end, tailWeight(beyond, point[0]), merged);
        double[] point =
                ParameterSearch.minimise(cost, new double[start.size() + 1], 100 * (start.size() + 1), control);
        return new SplicedBody(
                moved(start, point).law(phaseTypes, sample.unit()), splice, tailWeight(beyond, point[0]), start.size());
    }

    private static int suitedPhases(LikelihoodSample sample) {
        return (int) Math.max(FEWEST_PHASES, Math.min(MOST_PHASES, PHASES_PER_MEAN * sample.largest()));
    }

    private static double tailWeight(double start, double logOddsMoved) {
        return start / (start + (1 - start) * Math.exp(-logOddsMoved));
    }

    /** The mixture with its rate moved by the second coordinate, and its weights but the first by the rest. */
    private static ErlangComponents moved(ErlangComponents start, double[] point) {
        return ErlangComponents.of(
                start.shapes(),
                Vectors.scaled(start.rates(), Math.exp(point[1])),
                IntStream.range(0, start.size())
                        .mapToDouble(j -> start.logWeights()[j] + (j == 0 ? 0 : point[j + 1]))
                        .toArray());
    }

    private static double logLikelihood(Law body, double end, double tailWeight, LikelihoodSample sample) {
        double factor = (1 - tailWeight) / body.cdf(end);
        double beyond = body.survival(end);
        return sample.logLikelihood(
                amounts -> Arrays.stream(amounts)
                        .map(x -> Math.log(factor) + body.logDensity(x))
                        .toArray(),
                amounts -> Arrays.stream(amounts)
                        .map(x -> tailWeight + factor * Math.max(0, body.survival(x) - beyond))
                        .toArray());
    }

    private static ErlangComponents withinSplice(ErlangComponents mixture, LikelihoodSample sample) {
        ComponentShares shares = new ComponentShares(sample.merged(MERGED_WIDTH), mixture);
        double fewest = Math.min(FEWEST_CLAIMS, sample.exact().total() / mixture.size());
        return mixture.keeping(j -> shares.exactClaims(j) >= fewest);
    }

    private static LikelihoodSample censoredAt(Observations claims, double splice) {
        int[] rows = IntStream.range(0, claims.size())
                .filter(row -> claims.threshold(row) < splice)
                .toArray();
        boolean[] censored = new boolean[rows.length];
        IntStream.range(0, rows.length)
                .forEach(k -> censored[k] = claims.isCensored(rows[k]) || claims.amount(rows[k]) > splice);
        if (IntStream.range(0, rows.length).allMatch(k -> censored[k])) {
            throw new BadInputException("no claim known in full lies below the splice point; give a higher --splice");
        }
        return LikelihoodSample.of(Observations.of(Arrays.stream(rows)
                        .mapToDouble(row -> Math.min(splice, claims.amount(row)))
                        .toArray())
                .withWeights(Arrays.stream(rows).mapToDouble(claims::weight).toArray())
                .withThresholds(
                        Arrays.stream(rows).mapToDouble(claims::threshold).toArray())
                .withCensoring(censored));
    }

    /** What the claims above a splice point exceed it by, with their weights, thresholds and censoring. */
    public static Observations excesses(Observations claims, double splice) {
        int[] rows = IntStream.range(0, claims.size())
                .filter(row -> claims.amount(row) > splice)
                .toArray();
        boolean[] censored = new boolean[rows.length];
        IntStream.range(0, rows.length).forEach(k -> censored[k] = claims.isCensored(rows[k]));
        if (IntStream.range(0, rows.length).allMatch(k -> censored[k])) {
            throw new BadInputException("no claim known in full lies above the splice point; give a lower --splice");
        }
        return Observations.of(Arrays.stream(rows)
                        .mapToDouble(row -> claims.amount(row) - splice)
                        .toArray())
                .withWeights(Arrays.stream(rows).mapToDouble(claims::weight).toArray())
                .withThresholds(Arrays.stream(rows)
                        .mapToDouble(row -> Math.max(0, claims.threshold(row) - splice))
                        .toArray())
                .withCensoring(censored);
    }

    /** The whole law. It counts 2M parameters for M components, one for the tail's weight, and those given for the rest. */
    public Fit with(Law excess, int moreParameters, Laws laws) {
        return new Fit(laws.spliced(body, splice, tailWeight, excess), 2 * components + 1 + moreParameters, List.of());
    }
}
