package org.solvent.fitting.candidates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.solvent.api.BadInputException;
import org.solvent.api.fit.Fit;
import org.solvent.api.fit.Observations;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.solver.Control;
import org.solvent.fitting.LikelihoodSample;
import org.solvent.fitting.ParameterSearch;
import org.solvent.fitting.SplicedBody;

/** Weighs whole-range laws and spliced laws against each other, by how well each accounts for the bands that it covers. */
public record Candidates(Observations claims, LifeTable table, Laws laws, PhaseTypes phaseTypes, Control control) {
    /** The whole-range families that are weighed beside spliced laws, unless the user names others. */
    public static final List<String> USUAL_FAMILIES = List.of("gamma", "weibull", "lognormal", "pareto");

    /** A spliced law of less weight than this is left out: it moves no capital, and its body is dear to fit. */
    private static final double LEAST_WEIGHT = 0.005;
    /** A tail of more claims than this has almost no weight, unless nothing else is on offer. */
    private static final double LONGEST_TAIL = 20_000;
    /** Claims this close in their logarithm count as one. For an excess, the error is far below the posterior's width. */
    private static final double MERGED_EXCESSES = 0.08;

    private static final double MERGED_CLAIMS = 0.03;
    /** A narrow law's claims are merged less, so that this many points are left. */
    private static final int FEWEST_POINTS = 60;

    /**
     * The candidates, the weightiest first.
     *
     * @param fits the whole-range laws, by family
     * @param splicing empty to weigh no spliced law
     */
    public List<Candidate> weigh(Map<String, Fit> fits, Optional<Splicing> splicing) {
        List<Candidate> all = new ArrayList<>();
        if (!fits.isEmpty()) {
            LikelihoodSample sample = LikelihoodSample.of(claims).mergedAtMost(MERGED_CLAIMS, FEWEST_POINTS);
            fits.forEach((family, fit) -> all.add(wholeRange(family, fit, sample)));
        }
        splicing.ifPresent(given -> splicePoints(given)
                .forEach(splice -> all.add(spliced(
                        splice, given.tails().size() == 1 ? given.tails().get(0) : Splicing.GPD, given))));
        if (all.isEmpty()) {
            throw new BadInputException("there are too few different amounts to splice a law; choose another --family");
        }
        double best = all.stream()
                .mapToDouble(candidate -> candidate.misfit().logEvidence())
                .max()
                .orElseThrow();
        // If every law is ruled out outright, the priors alone are left to weigh them.
        List<Candidate> weighed = normalised(all.stream()
                .map(one -> one.withWeight(one.weight()
                        * (Double.isFinite(best) ? Math.exp(one.misfit().logEvidence() - best) : 1))));
        return normalised(weighed.stream().filter(one -> one.splice().isEmpty() || one.weight() >= LEAST_WEIGHT));
    }

    private static List<Candidate> normalised(Stream<Candidate> candidates) {
        List<Candidate> sorted = candidates
                .sorted(Comparator.comparingDouble(Candidate::weight)
                        .reversed()
                        .thenComparingDouble(candidate -> candidate.misfit().deviance()))
                .toList();
        double total = sorted.stream().mapToDouble(Candidate::weight).sum();
        return sorted.stream()
                .map(candidate -> candidate.withWeight(candidate.weight() / total))
                .toList();
    }

    private Stream<Double> splicePoints(Splicing given) {
        double[] points = table.splicePoints();
        return given.point().isPresent()
                ? Stream.of(given.point().getAsDouble())
                : Arrays.stream(points)
                        .filter(point -> point == points[0] || table.endedAbove(point) <= LONGEST_TAIL)
                        .boxed();
    }

    private Candidate wholeRange(String name, Fit fit, LikelihoodSample sample) {
        control.checkpoint();
        Law law = fit.law();
        BinnedLaw binned = table.binned(law::survival);
        Candidate.Posterior shaken = (share, random) -> table.shaken(binned, random);
        Candidate.Posterior posterior = Priors.wholeRange(name, laws)
                .map(family -> {
                    // Most families have no weight, and are never drawn from.
                    Supplier<GridPosterior> grid = once(() -> family.posterior(sample));
                    return (Candidate.Posterior) (share, random) ->
                            table.binned(family.law().apply(grid.get().draw(share), sample.unit())::survival);
                })
                .orElse(shaken);
        return new Candidate(
                name,
                OptionalDouble.empty(),
                table.misfit(0, law::survival, fit.parameters()),
                Priors.weightOfFamily(name),
                () -> fit,
                posterior);
    }

    private Candidate spliced(double splice, String tail, Splicing given) {
        LikelihoodSample sample =
                LikelihoodSample.of(SplicedBody.excesses(claims, splice)).mergedAtMost(MERGED_EXCESSES, FEWEST_POINTS);
        Priors.Family family = Priors.tail(tail, splice / sample.unit(), laws);
        GridPosterior grid = family.posterior(sample);
        ToDoubleFunction<double[]> logPosterior = family.logPosterior(sample);
        double[] mode =
                ParameterSearch.minimise(point -> -logPosterior.applyAsDouble(point), grid.mode(), 100, control);
        Law excess = family.law().apply(mode, sample.unit());
        int parameters = family.parameters() + (given.point().isPresent() ? 0 : 1);
        return new Candidate(
                Splicing.FAMILY,
                OptionalDouble.of(splice),
                table.misfit(splice, x -> excess.survival(x - splice), family.parameters()),
                Priors.weightOfTail(table.endedAbove(splice)),
                once(() -> SplicedBody.rough(claims, table.observed(), splice, phaseTypes, control)
                        .with(excess, parameters, laws)),
                (share, random) -> {
                    Law drawn = family.law().apply(grid.draw(share), sample.unit());
                    return table.spliced(splice, x -> drawn.survival(x - splice), random);
                });
    }

    private static <T> Supplier<T> once(Supplier<T> source) {
        Map<Boolean, T> kept = new ConcurrentHashMap<>();
        return () -> kept.computeIfAbsent(true, first -> source.get());
    }
}
