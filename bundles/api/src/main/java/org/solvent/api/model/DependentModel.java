package org.solvent.api.model;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.api.law.Law;

/**
 * One company whose claims depend on the waits before them: each wait and the claim that ends it come from one of
 * several pairs of laws (Avram, Badescu, Pistorius and Rabehasaina).
 */
public final class DependentModel implements Model {
    private final List<Pair> pairs;
    private final List<Pair> firstPairs;
    private final double premium;

    /** One way in which the next claim can come. Both laws are of amounts of zero or more. */
    public record Pair(double weight, Law waiting, Law claim) {
        /**
         * Checks the ranges.
         *
         * @throws BadInputException if the weight or an amount can be negative, or the wait is always zero
         */
        public Pair {
            if (!(weight >= 0) || waiting.quantile(0) < 0 || !(waiting.survival(0) > 0) || claim.quantile(0) < 0) {
                throw new BadInputException("a pair has a negative weight, wait or claim; give positive ones");
            }
        }
    }

    private DependentModel(List<Pair> pairs, List<Pair> firstPairs, double premium) {
        this.pairs = pairs;
        this.firstPairs = firstPairs;
        this.premium = premium;
    }

    /**
     * Obtains a model. Each list's weights sum to more than 0 and at most 1; with the rest, no claim ever comes again.
     *
     * @param firstPairs for the first claim; the same list as {@code pairs} unless the start is special
     * @param premium the income per unit of time, zero or more
     * @throws BadInputException if a sum of weights or the premium is out of range
     */
    public static DependentModel of(List<Pair> pairs, List<Pair> firstPairs, double premium) {
        for (List<Pair> list : List.of(pairs, firstPairs)) {
            if (!(weight(list) > 0 && weight(list) <= 1 + 1e-12)) {
                throw new BadInputException(
                        "the pairs' weights sum to " + weight(list) + "; make the sum above 0 and at most 1");
            }
        }
        if (!(premium >= 0 && Double.isFinite(premium))) {
            throw new BadInputException("the premium is " + premium + "; give a finite amount of zero or more");
        }
        Predicate<Pair> possible = pair -> pair.weight() > 0;
        return new DependentModel(
                pairs.stream().filter(possible).toList(),
                firstPairs.stream().filter(possible).toList(),
                premium);
    }

    /** A renewal model as a single pair. */
    public static DependentModel of(RenewalModel model) {
        List<Pair> only = List.of(new Pair(1, model.waits(), model.claims()));
        return new DependentModel(only, only, model.premium());
    }

    /** The chance that another claim comes. */
    public static double weight(List<Pair> pairs) {
        return pairs.stream().mapToDouble(Pair::weight).sum();
    }

    /** The ways in which each claim after the first can come. None has a weight of zero. */
    public List<Pair> pairs() {
        return pairs;
    }

    /** The ways in which the first claim can come. */
    public List<Pair> firstPairs() {
        return firstPairs;
    }

    /** The income per unit of time. */
    public double premium() {
        return premium;
    }

    /** The mean of a wait, given that a claim ends it. */
    public double meanWait() {
        return pairs.stream()
                        .mapToDouble(pair -> pair.weight() * pair.waiting().mean())
                        .sum()
                / weight(pairs);
    }

    /** The mean of a claim, given that one comes. It may be infinite. */
    public double meanClaim() {
        return pairs.stream()
                        .mapToDouble(pair -> pair.weight() * pair.claim().mean())
                        .sum()
                / weight(pairs);
    }

    /** The premium's margin over the expected claims, for as long as claims keep coming. */
    public double loading() {
        return premium == 0 ? -1 : premium * meanWait() / meanClaim() - 1;
    }

    /** Whether claims may stop for good. */
    public boolean isDefective() {
        return weight(pairs) < 1 - 1e-12;
    }

    @Override
    public OptionalDouble expectedProfit() {
        return OptionalDouble.of(premium - meanClaim() / meanWait());
    }

    @Override
    public String kind() {
        return "dependent";
    }

    @Override
    public double typicalAmount() {
        return DoubleStream.of(meanClaim(), pairs.get(0).claim().quantile(0.75), 1)
                .filter(amount -> amount > 0 && Double.isFinite(amount))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DependentModel that
                && pairs.equals(that.pairs)
                && firstPairs.equals(that.firstPairs)
                && Double.compare(premium, that.premium) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(pairs, firstPairs, premium);
    }
}
