package org.solvent.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.solvent.api.law.Law;
import org.solvent.api.solver.Control;
import org.solvent.fluid.Rhythm;
import org.solvent.fluid.TimeInversion;
import org.solvent.numerics.Bounded;
import org.solvent.numerics.EulerInversion;
import org.solvent.numerics.Lanes;
import org.solvent.numerics.Spans;
import org.solvent.numerics.Vectors;

/** Ruin at one horizon, on lattices of half the span each time until their extrapolation meets the tolerance. */
final class Refinement {
    private static final int FEWEST_TERMS = 32;
    private static final int MOST_TERMS = 512;
    private static final double MOST_WORK = 3e8;
    private static final int LEVELS = 3;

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
        this.horizon = Math.min(horizon, 40 / discount) < horizon ? Double.POSITIVE_INFINITY : horizon;
        this.discount = discount;
        this.tolerance = tolerance;
        euler = new EulerInversion(this.horizon, Math.max(12, Math.min(22, 3 - Math.log(tolerance))), 1);
        List<Law> laws = market.bands.stream().map(Market.Band::law).distinct().toList();
        rough = laws.stream().anyMatch(law -> Arrays.stream(law.atoms()).anyMatch(atom -> atom > 0));
        ripple = Double.isFinite(this.horizon)
                ? laws.stream().mapToDouble(this::ripple).max().orElseThrow()
                : 0;
        List<Rhythm> rhythms = laws.stream()
                .filter(law -> law.atoms().length == 0)
                .map(law -> Rhythm.of(law, 1, market.highestPremium()))
                .toList();
        int heard = Double.isFinite(this.horizon)
                ? TimeInversion.termsFor(this.horizon, rhythms) - TimeInversion.FEWEST_TERMS
                : 0;
        firstTerms = Double.isFinite(this.horizon) ? FEWEST_TERMS + heard : 1;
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
        double step = Spans.common(atoms, 1e-6 * largest).orElse(largest / atoms.length / atoms.length);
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
        double smallest = 4 * market.typicalClaim();
        for (int from = 0; from < capitals.length; ) {
            int to = Vectors.countBelow(capitals, Math.nextUp(16 * Math.max(smallest, capitals[from])));
            groups.add(Arrays.copyOfRange(capitals, from, to));
            from = to;
        }
        return groups;
    }

    private double firstSpan(double[] group, int terms) {
        double time = Double.isFinite(horizon) ? horizon / (1.5 * terms) : Double.POSITIVE_INFINITY;
        return Math.min(
                Math.max(group[0] / 12, market.typicalClaim() / 3),
                market.lowestPremium() * Math.min(time, 1 / discount));
    }

    private boolean isAffordable(double[] group, double span, int terms) {
        double size = market.size();
        if (size == 1) {
            double length = SingleScheme.length(market, span, group, realPart());
            return length <= 1 << 23
                    && Scheme.pointsFor(group[group.length - 1], span) <= 1 << 19
                    && length * terms <= MOST_WORK;
        }
        double length = RegimeScheme.length(market, span, group, realPart());
        return length * (size + market.bands.size()) <= 3e6 && length * terms * size * size <= MOST_WORK;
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
                        .mapToObj(c -> extrapolate(levels, c)
                                .plus(new Bounded(0, bends(group[c], finest) * Math.abs(1 - last[2 * c].value()))))
                        .toArray(Bounded[]::new);
                boolean done = IntStream.range(0, group.length)
                        .allMatch(c -> found[c].error() <= Math.max(tolerance, 2.5 * last[2 * c].error()));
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

    private Bounded extrapolate(List<Bounded[]> levels, int c) {
        Bounded[] finest = levels.get(levels.size() - 1);
        Bounded fine = finest[2 * c];
        double change = change(levels, c, 0);
        double before = change(levels, c, 1);
        // With an error of order span², each change is a quarter of the one before. How far that fails is the error.
        double unexplained = Math.abs(4 * change - before) / 3;
        // One such ratio can come right by chance, so extrapolation is trusted only when the ratio before bears it out.
        double whole = Math.max(Math.abs(change), Math.abs(before) / 4);
        double doubt = levels.size() > LEVELS
                ? Math.min(Math.abs(4 * before - change(levels, c, 2)) / 24, Math.abs(change) / 2)
                : whole;
        double error =
                rough ? whole + unexplained : Math.max(Math.max(2 * unexplained, doubt), 0.02 * Math.abs(change));
        double interpolation = 2 * Math.abs(finest[2 * c + 1].value() - fine.value());
        return new Bounded(fine.value() + change / 3, error + interpolation + 1.7 * fine.error());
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
        double wrapped = market.size() == 1 ? 1e-10 : 2e-8;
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
                    double unheard = terms * ripple > 12 * horizon
                            ? 0
                            : ripple * Math.abs(euler.invert(value).value());
                    value.setProduct(value, reciprocals);
                    EulerInversion.Value found = euler.invert(value);
                    return new Bounded(
                            found.value(),
                            found.truncation() + unheard + euler.aliasing() + wrapped + 1e-13 * euler.gain() * horizon);
                })
                .toArray(Bounded[]::new);
    }
}
