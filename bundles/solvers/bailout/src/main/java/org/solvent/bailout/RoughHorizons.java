package org.solvent.bailout;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solvent.api.law.PhaseType;
import org.solvent.api.model.DependentModel;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Question;
import org.solvent.fluid.Accuracy;
import org.solvent.fluid.Samples;
import org.solvent.fluid.TimeInversion;
import org.solvent.numerics.Bounded;
import org.solvent.numerics.Lanes;
import org.solvent.numerics.Spans;
import org.solvent.numerics.Vectors;

/** Finite horizons where constant waits make ruin jump or bend as the horizon grows, so that Euler's sum would mislead. */
final class RoughHorizons {
    /** A common step of the constant waits is sought down to this part of the horizon; each step costs two nodes. */
    private static final int MOST_STEPS = 20_000;
    /** Seconds of work where the series has a closed form. With quadrature, an eighth of them costs as much. */
    private static final int MOST_NODES = 8_192;
    /** It makes the aliasing 4e-11, and magnifies rounding by only exp(6). */
    private static final double DAMPING = 24;

    private RoughHorizons() {}

    static boolean isSmooth(DependentModel model) {
        return PairArrivals.allPairs(model).stream()
                .map(DependentModel.Pair::waiting)
                .allMatch(law -> law.quantile(0) == 0 && Double.isInfinite(law.quantile(1)) && law.atoms().length == 0);
    }

    static Bounded[] within(DependentModel model, Question question, double horizon, Control control) {
        double tolerance = Accuracy.of(question.options()).tolerance();
        int[] all = IntStream.range(0, question.capitals().length).toArray();
        Function<DependentModel, LadderRuin> solver =
                own -> new LadderRuin(new PairArrivals(own), question.capitals(), question.discount(), control);
        Predicate<DependentModel.Pair> discrete =
                pair -> Spans.isAllAtoms(pair.waiting().atoms(), pair.waiting()::survival);
        List<DependentModel.Pair> pairs =
                model.pairs().stream().filter(discrete).toList();
        List<DependentModel.Pair> firstPairs =
                model.firstPairs().stream().filter(discrete).toList();
        double[] atoms = Stream.concat(pairs.stream(), firstPairs.stream())
                .flatMapToDouble(pair -> Arrays.stream(pair.waiting().atoms()))
                .toArray();
        // Quadrature costs the square of the nodes, and atoms and phase-type laws need none.
        boolean cheap = PairArrivals.allPairs(model).stream()
                .allMatch(discrete.or(pair -> pair.waiting() instanceof PhaseType));
        int mostNodes = cheap ? MOST_NODES : MOST_NODES / 8;
        OptionalDouble step = Spans.common(atoms, horizon / MOST_STEPS);
        LadderRuin whole = solver.apply(model);
        if (step.isEmpty() || firstPairs.isEmpty()) {
            return bracket(nodes -> transform(whole, nodes, all), horizon, tolerance, mostNodes);
        }
        // The jumps are the ruins before any wait that is not discrete: those of the model without such pairs.
        DependentModel.Pair never = new DependentModel.Pair(
                1e-30, firstPairs.get(0).waiting(), firstPairs.get(0).claim());
        LadderRuin jumps =
                solver.apply(DependentModel.of(pairs.isEmpty() ? List.of(never) : pairs, firstPairs, model.premium()));
        Bounded[] found = onLattice(nodes -> transform(jumps, nodes, all), step.getAsDouble(), horizon);
        if (!PairArrivals.allPairs(model).stream().allMatch(discrete)) {
            Bounded[] rest = bracket(
                    nodes -> {
                        Samples samples = transform(whole, nodes, all);
                        Samples part = transform(jumps, nodes, all);
                        Arrays.stream(all).forEach(k -> samples.values()[k].addScaled(-1, part.values()[k]));
                        return samples;
                    },
                    horizon,
                    tolerance,
                    mostNodes);
            Arrays.setAll(found, k -> found[k].plus(rest[k]));
        }
        return found;
    }

    /** At nodes in the user's unit of time. */
    private static Samples transform(LadderRuin ruin, Lanes nodes, int[] chosen) {
        Lanes scaled = new Lanes(nodes.width());
        scaled.setScaled(ruin.timeUnit(), nodes);
        return ruin.transform(scaled, chosen);
    }

    private static Lanes nodes(double realPart, double spacing, int count) {
        Lanes nodes = Lanes.filled(count, realPart);
        Arrays.setAll(nodes.im, k -> k * spacing);
        return nodes;
    }

    /** Ruin comes only at multiples of a step, so its generating function is inverted exactly on a circle. */
    private static Bounded[] onLattice(Function<Lanes, Samples> transform, double step, double horizon) {
        int last = (int) Spans.floor(horizon, step);
        int size = 4 * (last + 1);
        Lanes nodes = nodes(DAMPING / (size * step), 2 * Math.PI / (size * step), size / 2 + 1);
        Samples samples = transform.apply(nodes);
        // The weight of a node is z^(-last) / (1 - z), for z = exp(-q × step).
        Lanes weights = new Lanes(nodes.width());
        Lanes power = new Lanes(nodes.width());
        for (int k = 0; k < nodes.width(); k++) {
            weights.re[k] = 1 - Math.exp(-nodes.re[k] * step) * Math.cos(nodes.im[k] * step);
            weights.im[k] = Math.exp(-nodes.re[k] * step) * Math.sin(nodes.im[k] * step);
            double modulus = Math.exp(DAMPING * last / size) * (k == 0 || k == size / 2 ? 1.0 : 2.0) / size;
            double angle = 2 * Math.PI * ((long) k * last % size) / size;
            power.re[k] = modulus * Math.cos(angle);
            power.im[k] = modulus * Math.sin(angle);
        }
        weights.invert();
        weights.setProduct(weights, power);
        return IntStream.range(0, samples.values().length)
                .mapToObj(k -> sum(samples, k, weights).plus(new Bounded(0, 2 * Math.exp(-DAMPING))))
                .toArray(Bounded[]::new);
    }

    private static Bounded sum(Samples samples, int k, Lanes weights) {
        Lanes values = samples.values()[k];
        double value = Vectors.dot(values.re, weights.re) - Vectors.dot(values.im, weights.im);
        return new Bounded(
                value,
                values.abs(0) * TimeInversion.rms(samples.noise()[k], weights) + samples.bias()[k] * Math.abs(value));
    }

    /**
     * Smooths the time of ruin by a Gaussian, whose series converges. A probability that only rises with the horizon
     * lies between the smoothed ones a few deviations before and after, but for the Gaussian's tail.
     */
    private static Bounded[] bracket(
            Function<Lanes, Samples> transform, double horizon, double tolerance, int mostNodes) {
        double deviations = 4.5;
        double tail = 3.4e-6;
        for (int count = mostNodes / 16; ; count *= 4) {
            Lanes nodes = nodes(8 / horizon, Math.PI / horizon, count);
            double width = 6.5 / nodes.im[count - 1];
            Samples samples = transform.apply(nodes);
            List<Lanes> weights = DoubleStream.of(-deviations, 0, deviations)
                    .mapToObj(shift -> smoothing(nodes, horizon + shift * width, width, horizon))
                    .toList();
            Bounded[] found = new Bounded[samples.values().length];
            for (int k = 0; k < found.length; k++) {
                Bounded middle = sum(samples, k, weights.get(1));
                double spread = Math.max(
                        middle.value() - sum(samples, k, weights.get(0)).value(),
                        sum(samples, k, weights.get(2)).value() - middle.value());
                found[k] =
                        new Bounded(middle.value(), Math.abs(spread) + 2 * middle.error() + tail + 2 * Math.exp(-16));
            }
            if (count >= mostNodes || Arrays.stream(found).allMatch(value -> value.error() <= tolerance)) {
                return found;
            }
        }
    }

    /** The trapezoid weights exp(q t + q² width² / 2) / q of the Bromwich integral. */
    private static Lanes smoothing(Lanes nodes, double time, double width, double halfPeriod) {
        Lanes weights = nodes.shifted(0);
        weights.invert();
        Lanes factors = new Lanes(nodes.width());
        for (int k = 0; k < nodes.width(); k++) {
            double a = nodes.re[k];
            double b = nodes.im[k];
            double modulus = Math.exp(a * time + (a * a - b * b) * width * width / 2) * (k == 0 ? 0.5 : 1) / halfPeriod;
            factors.re[k] = modulus * Math.cos(b * (time + a * width * width));
            factors.im[k] = modulus * Math.sin(b * (time + a * width * width));
        }
        weights.setProduct(weights, factors);
        return weights;
    }
}
