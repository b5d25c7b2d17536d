package org.solvent.distributions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.solvent.api.BadInputException;
import org.solvent.api.law.PhaseType;
import org.solvent.api.law.PhaseTypes;
import org.solvent.distributions.ErlangMixture.Part;
import org.solvent.numerics.Vectors;

/** Builds and combines phase-type laws. */
@Component
public final class PhaseTypeService implements PhaseTypes {
    /** A row such as -0.3, 0.1, 0.2 misses zero by rounding alone. */
    private static final double ROW_SLACK = 1e-14;

    @Override
    public PhaseType exponential(double rate) {
        return erlang(1, rate);
    }

    @Override
    public PhaseType erlang(int shape, double rate) {
        return ErlangMixture.of(List.of(new Part(1, shape, rate)));
    }

    @Override
    public PhaseType hyperexponential(double[] weights, double[] rates) {
        int[] shapes = new int[weights.length];
        Arrays.fill(shapes, 1);
        return hyperErlang(weights, shapes, rates);
    }

    @Override
    public PhaseType mixedErlang(double[] weights, int[] shapes, double scale) {
        double[] rates = new double[weights.length];
        Arrays.fill(rates, 1 / Checks.positive("scale", scale));
        return hyperErlang(weights, shapes, rates);
    }

    @Override
    public PhaseType hyperErlang(double[] weights, int[] shapes, double[] rates) {
        Checks.sameLength("shapes", shapes.length, weights.length);
        Checks.sameLength("rates", rates.length, weights.length);
        double[] checked = Checks.weights(weights);
        return ErlangMixture.of(IntStream.range(0, checked.length)
                .mapToObj(k -> new Part(checked[k], shapes[k], rates[k]))
                .toList());
    }

    @Override
    public PhaseType of(double[] initial, double[][] generator) {
        int order = initial.length;
        if (generator.length != order || Arrays.stream(generator).anyMatch(row -> row.length != order)) {
            throw new BadInputException("the generator is not " + order + " by " + order
                    + "; give a row and a column for each initial probability");
        }
        ChainBuilder chain = new ChainBuilder(order).start(Checks.weights(initial), 0, 1);
        for (int from = 0; from < order; from++) {
            String row = "row " + (from + 1) + " of the generator";
            double total = -generator[from][from];
            if (!(total > 0 && Double.isFinite(total))) {
                throw new BadInputException(
                        row + " has " + -total + " on the diagonal; give minus the rate of leaving that phase");
            }
            double exit = total;
            for (int to = 0; to < order; to++) {
                double rate = to == from ? 0 : generator[from][to];
                if (!(rate >= 0 && Double.isFinite(rate))) {
                    throw new BadInputException(row + " has " + rate + " off the diagonal; give rates of zero or more");
                }
                chain.move(from, to, rate);
                exit -= rate;
            }
            if (exit < -ROW_SLACK * total) {
                throw new BadInputException(row + " sums to " + (float) -exit + "; make it sum to zero or less");
            }
            chain.exit(from, exit > ROW_SLACK * total ? exit : 0);
        }
        return chain.build();
    }

    @Override
    public PhaseType mixture(double[] weights, List<PhaseType> laws) {
        Checks.sameLength("laws", laws.size(), weights.length);
        double[] checked = Checks.weights(weights);
        if (laws.stream().allMatch(ErlangMixture.class::isInstance)) {
            List<Part> parts = new ArrayList<>();
            for (int k = 0; k < checked.length; k++) {
                for (Part part : ((ErlangMixture) laws.get(k)).parts()) {
                    parts.add(new Part(checked[k] * part.weight(), part.shape(), part.rate()));
                }
            }
            return ErlangMixture.of(parts);
        }
        ChainBuilder chain =
                new ChainBuilder(laws.stream().mapToLong(PhaseType::order).sum());
        int offset = 0;
        for (int k = 0; k < checked.length; k++) {
            PhaseType law = laws.get(k);
            chain.copy(law, offset, 1).start(law.initial(), offset, checked[k]);
            offset += law.order();
        }
        return chain.build();
    }

    @Override
    public PhaseType convolution(PhaseType first, PhaseType second) {
        if (first instanceof ErlangMixture a && second instanceof ErlangMixture b && haveOneRate(a, b)) {
            List<Part> parts = new ArrayList<>();
            for (Part p : a.parts()) {
                for (Part q : b.parts()) {
                    parts.add(new Part(p.weight() * q.weight(), p.shape() + q.shape(), p.rate()));
                }
            }
            return ErlangMixture.of(parts);
        }
        int offset = first.order();
        ChainBuilder chain = new ChainBuilder((long) offset + second.order())
                .start(first.initial(), 0, 1)
                .copy(second, offset, 1);
        first.moves().forEach(move -> chain.move(move.from(), move.to(), move.rate()));
        double[] exits = first.exits();
        double[] entries = second.initial();
        for (int from = 0; from < offset; from++) {
            for (int to = 0; to < entries.length && exits[from] > 0; to++) {
                chain.move(from, offset + to, exits[from] * entries[to]);
            }
        }
        return chain.build();
    }

    private static boolean haveOneRate(ErlangMixture a, ErlangMixture b) {
        double rate = a.parts().get(0).rate();
        return Stream.concat(a.parts().stream(), b.parts().stream()).allMatch(part -> part.rate() == rate);
    }

    @Override
    public PhaseType minimum(PhaseType first, PhaseType second) {
        return race(first, second, false);
    }

    @Override
    public PhaseType maximum(PhaseType first, PhaseType second) {
        return race(first, second, true);
    }

    /** Runs both chains side by side. When one ends, either all ends or the other runs on alone. */
    private static PhaseType race(PhaseType first, PhaseType second, boolean runsOn) {
        int m = first.order();
        int n = second.order();
        ChainBuilder chain = new ChainBuilder((long) m * n + (runsOn ? m + n : 0));
        int firstAlone = m * n;
        int secondAlone = firstAlone + m;
        double[] firstInitial = first.initial();
        double[] firstExits = first.exits();
        double[] secondExits = second.exits();
        List<PhaseType.Move> secondMoves = second.moves();
        for (int i = 0; i < m; i++) {
            chain.start(second.initial(), i * n, firstInitial[i]);
            for (PhaseType.Move move : secondMoves) {
                chain.move(i * n + move.from(), i * n + move.to(), move.rate());
            }
            for (int j = 0; j < n; j++) {
                if (runsOn) {
                    chain.move(i * n + j, secondAlone + j, firstExits[i]);
                    chain.move(i * n + j, firstAlone + i, secondExits[j]);
                } else {
                    chain.exit(i * n + j, firstExits[i] + secondExits[j]);
                }
            }
        }
        for (PhaseType.Move move : first.moves()) {
            for (int j = 0; j < n; j++) {
                chain.move(move.from() * n + j, move.to() * n + j, move.rate());
            }
        }
        return (runsOn ? chain.copy(first, firstAlone, 1).copy(second, secondAlone, 1) : chain).build();
    }

    @Override
    public PhaseType scaled(PhaseType law, double factor) {
        Checks.positive("factor", factor);
        if (law instanceof ErlangMixture mixture) {
            return ErlangMixture.of(mixture.parts().stream()
                    .map(part -> new Part(part.weight(), part.shape(), part.rate() / factor))
                    .toList());
        }
        return new ChainBuilder(law.order())
                .copy(law, 0, 1 / factor)
                .start(law.initial(), 0, 1)
                .build();
    }

    @Override
    public PhaseType excess(PhaseType law, double level) {
        if (!(level >= 0 && law.survival(level) > 1e-250)) {
            throw new BadInputException("the level " + level
                    + " is negative or is all but never exceeded; give one within the law's range");
        }
        ChainLaw chain = (ChainLaw) law;
        return chain.enteredBy(Vectors.normalised(chain.phasesAt(level)));
    }

    @Override
    public PhaseType equilibrium(PhaseType law) {
        return ((ChainLaw) law).equilibrium();
    }

    @Override
    public PhaseType matching(double mean, double variance) {
        double scv = Checks.positive("variance", variance) / Checks.positive("mean", mean) / mean;
        if (scv >= 1) {
            // The small weight is (1 - root) / 2, written so that nothing cancels.
            double small = 1 / ((scv + 1) * (1 + Math.sqrt((scv - 1) / (scv + 1))));
            return hyperexponential(
                    new double[] {1 - small, small}, new double[] {2 * (1 - small) / mean, 2 * small / mean});
        }
        Checks.order((long) Math.ceil(1 / scv));
        int shape = Math.max(2, (int) Math.ceil(1 / scv - 1e-12));
        double root = Math.sqrt(Math.max(0, shape * (1 + scv - shape * scv)));
        double shorter = Math.max(0, (shape * scv - root) / (1 + scv));
        return mixedErlang(new double[] {shorter, 1 - shorter}, new int[] {shape - 1, shape}, mean / (shape - shorter));
    }
}
