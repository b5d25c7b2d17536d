package org.solvent.fitting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solvent.api.BadInputException;
import org.solvent.api.fit.Fit;
import org.solvent.api.fit.Fitter;
import org.solvent.api.fit.Observations;
import org.solvent.api.law.Laws;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Options;
import org.solvent.fitting.candidates.LifeTable;
import org.solvent.fitting.candidates.Splicing;
import org.solvent.fitting.quality.FitQuality;

/**
 * {@code --family spliced}: a mixed Erlang body with a Pareto or generalised Pareto tail. What is not given, of the
 * splice point and the tail's family, is chosen by the BIC; a chosen point counts as a parameter. In a large book the
 * BIC alone would splice near the median, to save components of the body, and let middling claims shape the tail. So
 * points whose tail the larger claims reject are passed over. None lies above the highest point, so one always remains.
 */
record SplicedFitter(Laws laws, PhaseTypes phaseTypes) implements Fitter {
    static final String FAMILY = Splicing.FAMILY;

    /** A chosen splice point leaves this many claims above it, or the likelihood would chase the gaps between a few. */
    private static final int FEWEST_IN_TAIL = 10;
    /** And this many different amounts below it, or the body could close in on ties. */
    private static final int FEWEST_IN_BODY = 5;
    /** Quick fits rank the splice points, and this many of the best are fitted in full. */
    private static final int FINALISTS = 2;

    private static final int STEPS_BETWEEN = 4;

    private record Tail(double splice, Fit excess) {}

    private record Ranked(double splice, Fit fit, double bic) {}

    @Override
    public Fit fit(Observations claims, Options options, Control control) {
        OptionalDouble given = Splicing.of(options).point();
        List<Double> points = given.isPresent() ? List.of(given.getAsDouble()) : finalists(claims, options, control);
        return points.parallelStream()
                .map(splice -> joined(
                        SplicedBody.best(claims, splice, options, phaseTypes, control),
                        tailAbove(splice, claims, options, control),
                        claims,
                        options))
                .min(Comparator.comparingDouble(Ranked::bic))
                .orElseThrow()
                .fit();
    }

    /** The best splice points by quick fits: on a ladder first, and then between the best rung's neighbours. */
    private List<Double> finalists(Observations claims, Options options, Control control) {
        double level = IntStream.range(0, claims.size())
                .mapToDouble(claims::threshold)
                .min()
                .orElseThrow();
        LifeTable table = new LifeTable(claims, level);
        List<Double> ladder = splicePoints(table);
        if (ladder.isEmpty()) {
            throw new BadInputException("there are too few different amounts to choose a splice point; give "
                    + 2 * FEWEST_IN_TAIL + " or more, or give --splice");
        }
        TailStability stability = new TailStability(claims, ladder, tailFitter(Splicing.GPD), control);
        Function<Stream<Double>, List<Ranked>> ranked = points -> points.toList().parallelStream()
                .map(splice -> tailAbove(splice, claims, options, control))
                .filter(tail -> !stability.rejects(tail.splice(), tail.excess().law()))
                .map(tail -> joined(
                        SplicedBody.rough(claims, table.observed(), tail.splice(), phaseTypes, control),
                        tail,
                        claims,
                        options))
                .sorted(Comparator.comparingDouble(Ranked::bic))
                .toList();
        List<Ranked> coarse = ranked.apply(ladder.stream());
        double best = coarse.get(0).splice();
        List<Ranked> fine = ranked.apply(IntStream.of(ladder.indexOf(best) - 1, ladder.indexOf(best) + 1)
                .filter(rung -> rung >= 0 && rung < ladder.size())
                .boxed()
                .flatMap(rung -> IntStream.range(1, STEPS_BETWEEN)
                        .mapToObj(step -> best * Math.pow(ladder.get(rung) / best, (double) step / STEPS_BETWEEN))));
        return Stream.concat(coarse.stream(), fine.stream())
                .sorted(Comparator.comparingDouble(Ranked::bic))
                .limit(FINALISTS)
                .map(Ranked::splice)
                .toList();
    }

    private static List<Double> splicePoints(LifeTable table) {
        return Arrays.stream(table.splicePoints())
                .filter(splice -> table.endedAbove(splice) >= FEWEST_IN_TAIL
                        && table.observed().amount(table.observed().size() - 2) > splice
                        && table.observed()
                                        .amount(Math.min(
                                                        FEWEST_IN_BODY,
                                                        table.observed().size())
                                                - 1)
                                < splice)
                .boxed()
                .toList();
    }

    private Fitter tailFitter(String family) {
        return Objects.requireNonNull(ParametricFitter.all(laws, phaseTypes).get(family));
    }

    private Tail tailAbove(double splice, Observations claims, Options options, Control control) {
        Observations excesses = SplicedBody.excesses(claims, splice);
        Fit excess = Splicing.of(options).tails().stream()
                .map(family -> family.equals(Splicing.PARETO)
                        ? new ParametricFitter(
                                (p, unit) -> laws.pareto(Math.exp(p[0]), splice * unit / excesses.mean()),
                                sample -> new double[1])
                        : tailFitter(family))
                .map(fitter -> fitter.fit(excesses, options, control))
                .min(Comparator.comparingDouble(fit ->
                        FitQuality.bic(fit, excesses) + fit.parameters() * Math.log(claims.count() / excesses.count())))
                .orElseThrow();
        return new Tail(splice, excess);
    }

    private Ranked joined(SplicedBody body, Tail tail, Observations claims, Options options) {
        int forSplice = Splicing.of(options).point().isPresent() ? 0 : 1;
        Fit whole = body.with(tail.excess().law(), tail.excess().parameters() + forSplice, laws);
        return new Ranked(tail.splice(), whole, FitQuality.bic(whole, claims));
    }
}
