package org.solvent.distributions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.api.law.Law;
import org.solvent.api.law.PhaseType;
import org.solvent.numerics.Generator;
import org.solvent.numerics.LevelProcess;
import org.solvent.numerics.SparseMatrix;
import org.solvent.numerics.Vectors;

/** Any phase-type law, computed from its sparse generator. Phases that cannot be reached are left out. */
class ChainLaw extends ContinuousLaw implements PhaseType {
    private static final double NEGLIGIBLE = 1e-290;

    private final double[] initial;
    private final double[] exits;
    private final Generator generator;
    private final double mean;
    private volatile @Nullable PhaseType equilibrium;

    /** Takes parts that are known to be valid, with every phase reachable. */
    ChainLaw(double[] initial, SparseMatrix moves, double[] exits) {
        this.initial = initial;
        this.exits = exits;
        generator = new Generator(moves, exits);
        mean = Vectors.dot(initial, generator.meanTimes());
        if (!(mean > 1e-100 && mean < 1e100)) {
            throw new BadInputException("the law's mean is " + mean + "; use units that bring it nearer to 1");
        }
    }

    /** The same chain, entered with other probabilities. */
    PhaseType enteredBy(double[] weights) {
        return new ChainBuilder(order()).copy(this, 0, 1).start(weights, 0, 1).build();
    }

    final Generator generator() {
        return generator;
    }

    @Override
    public final int order() {
        return initial.length;
    }

    @Override
    public final double[] initial() {
        return initial.clone();
    }

    @Override
    public final double[] exits() {
        return exits.clone();
    }

    @Override
    public final List<Move> moves() {
        List<Move> moves = new ArrayList<>();
        generator.moves().forEach((from, to, rate) -> moves.add(new Move(from, to, rate)));
        return moves;
    }

    @Override
    public PhaseType startingIn(int phase) {
        double[] unit = new double[order()];
        unit[phase] = 1;
        return enteredBy(unit);
    }

    @Override
    final double size() {
        return mean;
    }

    @Override
    public final double mean() {
        return mean;
    }

    /** α exp(Tx): the chance of each phase at x. */
    double[] phasesAt(double x) {
        double[] phases = new double[order()];
        Arrays.setAll(phases, phase -> {
            double[] unit = new double[order()];
            unit[phase] = 1;
            return evolve(generator, initial, x, unit);
        });
        return phases;
    }

    private static double evolve(Generator chain, double[] start, double x, double[] terminal) {
        return LevelProcess.of(chain, start)
                .at(new double[] {x}, 0, terminal, NEGLIGIBLE, () -> {})
                .values()[0]
                .re[0];
    }

    @Override
    public double survival(double x) {
        if (x <= 0 || Double.isInfinite(x)) {
            return x <= 0 ? 1 : 0;
        }
        return Math.min(1, evolve(generator, initial, x, generator.ones()));
    }

    @Override
    public double cdf(double x) {
        double survival = survival(x);
        if (x <= 0 || survival < 0.5) {
            return 1 - survival;
        }
        // In the left tail, follow the mass into an added absorbing phase.
        int end = order();
        SparseMatrix.Builder moves = new SparseMatrix.Builder(end + 1, end + 1);
        generator.moves().forEach(moves::add);
        for (int phase = 0; phase < end; phase++) {
            moves.add(phase, end, exits[phase]);
        }
        double[] absorbed = new double[end + 1];
        absorbed[end] = 1;
        Generator closed = new Generator(moves.build(), new double[end + 1]);
        return evolve(closed, Arrays.copyOf(initial, end + 1), x, absorbed);
    }

    @Override
    public double density(double x) {
        double top = generator.maxRate();
        return x < 0 || Double.isInfinite(x) ? 0 : top * evolve(generator, initial, x, Vectors.scaled(exits, 1 / top));
    }

    @Override
    public final double moment(int order) {
        double[] moments = generator.ones();
        for (int k = 1; k <= order; k++) {
            moments = Vectors.scaled(generator.solve(0, moments), k);
        }
        return Vectors.dot(initial, moments);
    }

    /** The law with density P(X &gt; x) / E[X]. */
    final PhaseType equilibrium() {
        PhaseType known = equilibrium;
        if (known == null) {
            known = enteredBy(Vectors.normalised(generator.solveLeft(0, initial)));
            equilibrium = known;
        }
        return known;
    }

    @Override
    public double limitedMean(double limit) {
        return limit <= 0 ? limit : mean * equilibrium().cdf(limit);
    }

    @Override
    public final double laplace(double s) {
        if (s < 0) {
            // sI - T has a positive solution for a positive right side exactly while the transform exists.
            for (double time : generator.solve(s, generator.ones())) {
                if (!(time > 0 && Double.isFinite(time))) {
                    return Double.POSITIVE_INFINITY;
                }
            }
        }
        return Vectors.dot(initial, generator.solve(s, exits));
    }

    /** The chain conditioned by each phase's own generating function. */
    @Override
    public final Optional<Law> tilted(double theta) {
        if (Double.isInfinite(laplace(-theta))) {
            return Optional.empty();
        }
        double[] worth = generator.solve(-theta, exits);
        ChainBuilder chain = new ChainBuilder(order())
                .start(
                        IntStream.range(0, order())
                                .mapToDouble(phase -> initial[phase] * worth[phase])
                                .toArray(),
                        0,
                        1 / Vectors.dot(initial, worth));
        generator.moves().forEach((from, to, rate) -> chain.move(from, to, rate * worth[to] / worth[from]));
        IntStream.range(0, order()).forEach(phase -> chain.exit(phase, exits[phase] / worth[phase]));
        return Optional.of(chain.build());
    }

    @Override
    public DoubleSupplier sampler(RandomGenerator random) {
        UniformRandomProvider uniform = random::nextLong;
        ZigguratSampler exponential = ZigguratSampler.Exponential.of(uniform);
        DiscreteSampler start = GuideTableDiscreteSampler.of(uniform, initial);
        return () -> {
            double amount = 0;
            for (int phase = start.sample(); phase >= 0; phase = nextPhase(phase, uniform.nextDouble())) {
                amount += exponential.sample() / generator.rate(phase);
            }
            return amount;
        };
    }

    private int nextPhase(int phase, double uniform) {
        double left = uniform * generator.rate(phase) - exits[phase];
        int[] targets = generator.moves().columns(phase);
        int next = -1;
        for (int k = 0; k < targets.length && left >= 0; k++) {
            next = targets[k];
            left -= generator.moves().values(phase)[k];
        }
        return next;
    }

    @Override
    public Map<String, Object> definition() {
        List<List<Double>> rows = new ArrayList<>();
        for (int from = 0; from < order(); from++) {
            double[] row = new double[order()];
            for (int to : generator.moves().columns(from)) {
                row[to] = generator.moves().get(from, to);
            }
            row[from] = -generator.rate(from);
            rows.add(Vectors.toList(row));
        }
        return Definitions.of("phase-type", "initial", initial, "generator", rows);
    }

    @Override
    Object parameters() {
        return List.of(Vectors.toList(initial), Vectors.toList(exits), moves());
    }
}
