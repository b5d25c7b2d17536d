package org.solvent.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.solvent.api.law.Law;
import org.solvent.api.solver.Control;
import org.solvent.fluid.Periodicity;
import org.solvent.fluid.TimeInversion;
import org.solvent.numerics.Bounded;
import org.solvent.numerics.EulerInversion;
import org.solvent.numerics.Lanes;
import org.solvent.numerics.Spans;
import org.solvent.numerics.Vectors;

/** Ruin at one horizon, on lattices of half the span each time until their extrapolation meets the tolerance. */
final class Refinement {
    /** Of the series in time. */
    private static final int FEWEST_TERMS = 32;

    private static final int MOST_TERMS = 512;
    /** The series' drift shows the kinks that atoms put in time once it has this many terms for each of them. */
    private static final int TERMS_PER_KINK = 12;
    /** The damping in time leaves exp(-MARGIN) of the tolerance to aliasing, within limits that rounding sets. */
    private static final double DAMPING_MARGIN = 3;

    private static final double LEAST_DAMPING = 12;
    private static final double MOST_DAMPING = 22;
    /** Ruin later than this many times 1 / discount is discounted to nothing. */
    private static final double FADED = 40;
    /** Atoms on a lattice finer than this share of the largest count as lying on none. */
    private static final double FINEST_ATOM_SPAN = 1e-6;

    /** Lattice points times terms: a few seconds. */
    private static final double MOST_WORK = 3e8;
    /** What fits in 256 MB: for one state the claims' points and the capital's, and for several all the arrays. */
    private static final int MOST_CLAIM_POINTS = 1 << 23;

    private static final int MOST_CAPITAL_POINTS = 1 << 19;
    private static final double MOST_REGIME_POINTS = 3e6;

    /** At the infinite horizon, a small probability is refined to this share of itself while the lattice is this short. */
    private static final double TAIL_DIGITS = 1e-3;

    private static final int SPARE_POINTS = 1 << 14;

    /** Two changes are the fewest that show a rate of convergence. */
    private static final int LEVELS = 3;
    /** A group of capitals spans this factor, from no less than so many typical claims. */
    private static final double GROUP_RATIO = 16;

    private static final double LEAST_GROUP = 4;
    /** The first lattice has this many spans to the capital or to a typical claim, and to each term's share of time. */
    private static final double SPANS_PER_CAPITAL = 12;

    private static final double SPANS_PER_CLAIM = 3;
    private static final double SPANS_PER_TERM = 1.5;
    /** The record losses that the first lattice lengthens may come to as much as this many of those spans. */
    private static final double BLUR = 2;

    /** What wraps around the circle, for one state and for several: their damping, and its gain at the capital. */
    private static final double SINGLE_WRAPPED = 1e-10;

    private static final double REGIME_WRAPPED = 2e-8;
    /** The rounding error of the transform at one node. */
    private static final double NODE_ROUNDING = 1e-13;

    /**
     * Extrapolation takes 4/3 of one lattice's value and 1/3 of the one before, and so 5/3 of the errors that do not come
     * from the span. Where it takes more, what it adds is within the last change, which then counts in full.
     */
    private static final double EXTRAPOLATION_GAIN = 5.0 / 3;
    /** Within half as much again of that floor, a finer lattice would hardly lessen the error. */
    private static final double NEAR_FLOOR = 1.5 * EXTRAPOLATION_GAIN;
    /** However well the changes fall by a quarter, extrapolation is trusted to remove no more than all but this share. */
    private static final double LEAST_REMAINDER = 0.02;
    /** An unexplained part of a change is of a higher order, and so falls by at least this factor at each halving. */
    private static final double HIGHER_ORDER = 8;

    private final Market market;
    private final double horizon;
    private final double discount;
    private final double tolerance;
    private final EulerInversion euler;
    /** Laws with atoms converge too unevenly for extrapolation to be trusted with the error. */
    private final boolean rough;
    /** The time between the kinks that a lattice of atoms puts in ruin, times how much of that pattern survives. */
    private final double ripple;

    private final int firstTerms;

    Refinement(Market market, double horizon, double discount, double tolerance) {
        this.market = market;
        this.horizon = Math.min(horizon, FADED / discount) < horizon ? Double.POSITIVE_INFINITY : horizon;
        this.discount = discount;
        this.tolerance = tolerance;
        euler = new EulerInversion(
                this.horizon, Math.max(LEAST_DAMPING, Math.min(MOST_DAMPING, DAMPING_MARGIN - Math.log(tolerance))), 1);
        List<Law> laws = market.bands.stream().map(Market.Band::law).distinct().toList();
        rough = laws.stream().anyMatch(law -> Arrays.stream(law.atoms()).anyMatch(atom -> atom > 0));
        ripple = Double.isFinite(this.horizon)
                ? laws.stream().mapToDouble(this::ripple).max().orElseThrow()
                : 0;
        List<Periodicity> periodicities = laws.stream()
                .filter(law -> law.atoms().length == 0)
                .map(law -> Periodicity.of(law, 1, market.highestPremium()))
                .toList();
        int forWaves = Double.isFinite(this.horizon)
                ? TimeInversion.termsFor(this.horizon, periodicities) - TimeInversion.FEWEST_TERMS
                : 0;
        firstTerms = Double.isFinite(this.horizon) ? FEWEST_TERMS + forWaves : 1;
    }

    private double ripple(Law law) {
        double[] atoms = Arrays.stream(law.atoms()).filter(atom -> atom > 0).toArray();
        if (atoms.length == 0) {
            return 0;
        }
        double largest = atoms[atoms.length - 1];
        double share = Arrays.stream(atoms)
                        .map(atom -> law.survival(Math.nextDown(atom)) - law.survival(atom))
                        .sum()
                / law.survival(0);
        double step = Spans.common(atoms, FINEST_ATOM_SPAN * largest).orElse(largest / atoms.length / atoms.length);
        return step
                / market.lowestPremium()
                * Math.pow(Math.min(1, share), Math.max(1, market.lowestPremium() * horizon / largest));
    }

    private double realPart() {
        return discount + (Double.isFinite(horizon) ? euler.nodes(0, 1).re[0] : 0);
    }

    /** Ascending capitals in groups of like size, since a lattice must be fine beside each capital that it serves. */
    private List<double[]> groups(double[] capitals) {
        List<double[]> groups = new ArrayList<>();
        double smallest = LEAST_GROUP * market.typicalClaim();
        for (int from = 0; from < capitals.length; ) {
            int to = Vectors.countBelow(capitals, Math.nextUp(GROUP_RATIO * Math.max(smallest, capitals[from])));
            groups.add(Arrays.copyOfRange(capitals, from, to));
            from = to;
        }
        return groups;
    }

    private double firstSpan(double[] group, int terms) {
        double time = Double.isFinite(horizon) ? horizon / (SPANS_PER_TERM * terms) : Double.POSITIVE_INFINITY;
        return Math.min(
                Math.max(coarsestSpan(group[0]), market.typicalClaim() / SPANS_PER_CLAIM),
                market.lowestPremium() * Math.min(time, 1 / discount));
    }

    /**
     * A lattice lengthens every record loss that is shorter than its span to about half a span. Until all of them
     * together are small beside the capital, the error does not fall steadily, and its changes do not show it. A
     * profitable book has about 1 / margin record losses, and no book has more than √(claims ahead / span).
     */
    private double coarsestSpan(double capital) {
        double allowed = capital / SPANS_PER_CAPITAL;
        double ahead = market.claimsUpTo(allowed) * Math.min(horizon, 1 / discount);
        return allowed == 0 ? 0 : allowed * Math.min(1, BLUR * Math.max(market.leastMargin, BLUR * allowed / ahead));
    }

    private boolean isAffordable(double[] group, double span, int terms) {
        double size = market.size();
        if (size == 1) {
            double length = SingleScheme.length(market, span, group, realPart());
            return length <= MOST_CLAIM_POINTS
                    && Scheme.pointsFor(group[group.length - 1], span) <= MOST_CAPITAL_POINTS
                    && length * terms <= MOST_WORK;
        }
        double length = RegimeScheme.length(market, span, group, realPart());
        return length * (size + market.bands.size()) <= MOST_REGIME_POINTS && length * terms * size * size <= MOST_WORK;
    }

    /** Whether the first lattices are within the limits. */
    boolean isFeasible(double[] capitals) {
        return firstTerms <= MOST_TERMS
                && groups(capitals).stream()
                        .allMatch(group ->
                                isAffordable(group, Math.scalb(firstSpan(group, firstTerms), 1 - LEVELS), firstTerms));
    }

    Bounded[] probabilities(double[] capitals, Control control) {
        return groups(capitals).stream()
                .flatMap(group -> Arrays.stream(refine(group, control)))
                .toArray(Bounded[]::new);
    }

    private Bounded[] refine(double[] group, Control control) {
        int terms = firstTerms;
        double span = firstSpan(group, terms);
        List<Bounded[]> levels = new ArrayList<>();
        while (true) {
            levels.add(onLattice(group, span, terms, control));
            Bounded[] last = levels.get(levels.size() - 1);
            double inTime =
                    Arrays.stream(last).mapToDouble(Bounded::error).max().orElseThrow();
            double startAgain = Math.min(span, firstSpan(group, 2 * terms));
            if (inTime > tolerance / 2
                    && terms > 1
                    && terms < MOST_TERMS
                    && levels.size() == 1
                    && isAffordable(group, Math.scalb(startAgain, -1 - LEVELS), 2 * terms)) {
                terms *= 2;
                span = startAgain;
                levels.clear();
                continue;
            }
            span /= 2;
            if (levels.size() >= LEVELS) {
                double finest = 2 * span;
                Bounded[] found = IntStream.range(0, group.length)
                        .mapToObj(c -> extrapolate(levels, c, finest)
                                .plus(new Bounded(0, bends(group[c], finest) * Math.abs(1 - last[2 * c].value()))))
                        .toArray(Bounded[]::new);
                boolean spare = terms == 1 && Scheme.pointsFor(group[group.length - 1], span) <= SPARE_POINTS;
                boolean done = IntStream.range(0, group.length).allMatch(c -> {
                    double wanted = spare ? Math.min(tolerance, TAIL_DIGITS * found[c].value()) : tolerance;
                    return found[c].error() <= Math.max(wanted, NEAR_FLOOR * last[2 * c].error());
                });
                if (done || !isAffordable(group, span, terms)) {
                    return found;
                }
            }
        }
    }

    /** An atom near a capital makes the curvature jump. While both share a cell, halving the span does not show it. */
    private double bends(double capital, double span) {
        double worst = 0;
        for (Market.Band band : rough ? market.bands : List.<Market.Band>of()) {
            Law law = band.law();
            double largest = Arrays.stream(law.atoms())
                    .filter(atom -> atom > 0 && Math.abs(atom - capital) < span)
                    .map(atom -> law.survival(Math.nextDown(atom)) - law.survival(atom))
                    .reduce(0, Math::max);
            worst = Math.max(worst, largest);
        }
        return worst
                * Math.pow(market.highestFrequency / market.lowestPremium(), 2)
                * Math.min(capital, span)
                * span
                / 4;
    }

    private Bounded extrapolate(List<Bounded[]> levels, int c, double span) {
        Bounded[] finest = levels.get(levels.size() - 1);
        Bounded fine = finest[2 * c];
        double change = change(levels, c, 0);
        double before = change(levels, c, 1);
        // With an error of order span², each change is a quarter of the one before. How far that fails is the error.
        double unexplained = Math.abs(4 * change - before) / 3;
        // One such ratio can come right by chance, so extrapolation is trusted only when the ratio before bears it out.
        double whole = Math.max(Math.abs(change), Math.abs(before) / 4);
        double doubt = levels.size() > LEVELS
                ? Math.min(Math.abs(4 * before - change(levels, c, 2)) / 3 / HIGHER_ORDER, Math.abs(change) / 2)
                : whole;
        // Claims that are smaller than the span make the error of a lower order, so that it falls as slowly as by half.
        boolean coarse = span > market.typicalClaim();
        double error = rough || coarse
                ? whole + unexplained
                : Math.max(Math.max(2 * unexplained, doubt), LEAST_REMAINDER * Math.abs(change));
        double interpolation = 2 * Math.abs(finest[2 * c + 1].value() - fine.value());
        double ratio = coarse && !rough && change != 0 ? Math.max(2, Math.min(4, before / change)) : 4;
        return new Bounded(
                fine.value() + change / (ratio - 1), error + interpolation + EXTRAPOLATION_GAIN * fine.error());
    }

    private static double change(List<Bounded[]> levels, int c, int back) {
        int level = levels.size() - 1 - back;
        return levels.get(level)[2 * c].value() - levels.get(level - 1)[2 * c].value();
    }

    /** The readings on one lattice, with the errors that do not come from its span. */
    private Bounded[] onLattice(double[] group, double span, int terms, Control control) {
        Scheme scheme = market.size() == 1
                ? new SingleScheme(market, span, group, realPart())
                : new RegimeScheme(market, span, group, realPart());
        double wrapped = market.size() == 1 ? SINGLE_WRAPPED : REGIME_WRAPPED;
        if (Double.isInfinite(horizon)) {
            return Arrays.stream(scheme.transform(Lanes.filled(1, discount), control))
                    .map(value -> new Bounded(value.re[0], wrapped))
                    .toArray(Bounded[]::new);
        }
        Lanes reciprocals = euler.nodes(0, terms);
        Lanes[] values = scheme.transform(reciprocals.shifted(discount), control);
        reciprocals.invert();
        return Arrays.stream(values)
                .map(value -> {
                    // Once the series spans several of the kinks' harmonics, its own drift shows them.
                    double unseen = terms * ripple > TERMS_PER_KINK * horizon
                            ? 0
                            : ripple * Math.abs(euler.invert(value).value());
                    value.setProduct(value, reciprocals);
                    EulerInversion.Value found = euler.invert(value);
                    return new Bounded(
                            found.value(),
                            found.truncation()
                                    + unseen
                                    + euler.aliasing()
                                    + wrapped
                                    + NODE_ROUNDING * euler.gain() * horizon);
                })
                .toArray(Bounded[]::new);
    }
}
