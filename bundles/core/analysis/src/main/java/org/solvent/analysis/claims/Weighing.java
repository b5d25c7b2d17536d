package org.solvent.analysis.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solvent.api.BadInputException;
import org.solvent.api.analysis.FitRequest;
import org.solvent.api.claims.Claims;
import org.solvent.api.fit.Fit;
import org.solvent.api.fit.Observations;
import org.solvent.api.solver.Control;
import org.solvent.fitting.candidates.Candidate;
import org.solvent.fitting.candidates.Candidates;
import org.solvent.fitting.candidates.LifeTable;
import org.solvent.fitting.candidates.Splicing;

/**
 * The candidates for a set of claims.
 *
 * @param observations the claims as they were weighed: those that pile up at a cap count as censored
 * @param cap the most that one claim costs; may be infinite
 */
record Weighing(
        Observations observations, LifeTable table, double cap, List<Candidate> candidates, List<String> notes) {
    /** So many rows must share the largest amount before it passes for a cap. */
    private static final int FEWEST_AT_CAP = 3;
    /** Round amounts repeat too, so the largest must repeat twice as often as any of so many below it. */
    private static final int NEIGHBOURS = 10;
    /** The candidates miss the claims if none passes a test at this level. */
    private static final double MISFIT_LEVEL = 0.001;
    /** With fewer claims than this, the priors decide the tail. */
    private static final int FEW_CLAIMS = 50;
    /** More claims than that, of fewer amounts than this, look grouped. */
    private static final int FEW_AMOUNTS = 25;

    /** Fits what is not yet fitted. The fitting is of the claims as they were read. */
    static Weighing of(
            Toolkit tools,
            Claims claims,
            LawFitting fitting,
            FitRequest request,
            OptionalDouble maxClaim,
            Control control) {
        List<String> notes = new ArrayList<>();
        OptionalDouble pile = pileAtTop(claims.observations());
        Observations observations =
                pile.isPresent() ? censoredFrom(claims.observations(), pile.getAsDouble()) : claims.observations();
        double cap = maxClaim.orElse(pile.orElse(Double.POSITIVE_INFINITY));
        if (cap <= claims.threshold()) {
            throw new BadInputException(
                    "--max-claim is not above the threshold; give more than " + Wording.amount(claims.threshold()));
        }
        if (pile.isPresent() && maxClaim.isEmpty()) {
            notes.add("the claims pile up at " + Wording.amount(cap)
                    + ", so the recommendation takes that as the most that"
                    + " one can cost; if larger ones are possible, give --max-claim, which may be inf");
        } else if (maxClaim.isEmpty() && IntStream.range(0, observations.size()).anyMatch(observations::isCensored)) {
            notes.add("the capital is for the whole losses, beyond the limits at which they were censored; if the"
                    + " company pays no more than a limit, give it as --max-claim");
        }
        Splicing splicing = Splicing.of(request.options());
        if (splicing.point().orElse(Double.POSITIVE_INFINITY) <= claims.threshold()) {
            throw new BadInputException(
                    "--splice is not above the threshold; give more than " + Wording.amount(claims.threshold()));
        }
        LifeTable table = new LifeTable(
                observations,
                claims.threshold(),
                DoubleStream.concat(DoubleStream.of(cap), splicing.point().stream())
                        .toArray());
        List<String> families =
                fitting.named(Stream.concat(Candidates.USUAL_FAMILIES.stream(), Stream.of(Splicing.FAMILY))
                        .filter(tools.fitters()::containsKey)
                        .toList());
        LawFitting own = pile.isPresent() ? new LawFitting(tools, claims, observations, request, control) : fitting;
        Map<String, Fit> fits = own.fit(families.stream()
                .filter(family -> !family.equals(Splicing.FAMILY))
                .toList());
        if (fits.isEmpty() && !families.contains(Splicing.FAMILY)) {
            throw own.failure();
        }
        List<Candidate> candidates = new Candidates(observations, table, tools.laws(), tools.phaseTypes(), control)
                .weigh(fits, Optional.of(splicing).filter(given -> families.contains(Splicing.FAMILY)));
        if (candidates.stream().allMatch(candidate -> candidate.misfit().pValue() < MISFIT_LEVEL)) {
            notes.add("no candidate fits the claims that it covers, so the recommendation is not to be trusted; "
                    + (fitting.named(List.of()).isEmpty() ? "look at the tail in the --report" : "leave --family out"));
        } else if (!families.contains(Splicing.FAMILY)) {
            notes.add(
                    "the recommendation takes the tail to be of the families named; leave --family out to allow for others");
        }
        if (table.observed().endedInAll() < FEW_CLAIMS) {
            notes.add("with only " + Wording.rounded(table.observed().endedInAll(), 3) + " claims known in full, the"
                    + " recommendation rests more on what is usual for a tail than on these claims");
        } else if (table.observed().size() < FEW_AMOUNTS) {
            notes.add(
                    "the claims have only " + table.observed().size() + " different amounts; if they were grouped, the"
                            + " top group hides the tail and the capital is too low, so give the largest claims one by one");
        }
        return new Weighing(observations, table, cap, candidates, notes);
    }

    /** The largest amount, if rows that are not marked as censored pile up there. */
    private static OptionalDouble pileAtTop(Observations claims) {
        TreeMap<Double, Integer> top = new TreeMap<>();
        for (int row = 0; row < claims.size(); row++) {
            top.merge(claims.amount(row), claims.isCensored(row) ? 0 : 1, Integer::sum);
            if (top.size() > NEIGHBOURS + 1) {
                top.pollFirstEntry();
            }
        }
        Map.Entry<Double, Integer> largest = top.pollLastEntry();
        return top.size() == NEIGHBOURS
                        && largest.getValue() >= FEWEST_AT_CAP
                        && top.values().stream().allMatch(rows -> 2 * rows < largest.getValue())
                        && top.values().stream().anyMatch(rows -> rows > 0)
                ? OptionalDouble.of(largest.getKey())
                : OptionalDouble.empty();
    }

    private static Observations censoredFrom(Observations claims, double cap) {
        boolean[] flags = new boolean[claims.size()];
        IntStream.range(0, flags.length)
                .forEach(row -> flags[row] = claims.isCensored(row) || claims.amount(row) >= cap);
        return claims.withCensoring(flags);
    }

    /** The leading candidate, as the only fit. */
    Map<String, Fit> leader() {
        return Map.of(candidates.get(0).family(), candidates.get(0).fit().get());
    }
}
