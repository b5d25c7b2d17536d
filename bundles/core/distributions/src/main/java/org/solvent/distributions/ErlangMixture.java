package org.solvent.distributions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.solvent.api.BadInputException;
import org.solvent.api.law.PhaseType;
import org.solvent.numerics.SparseMatrix;

/**
 * A mixture of Erlang laws, with closed forms. Components of one rate share one chain, which each enters part-way, so
 * the exponential, Erlang, hyperexponential, mixed Erlang and hyper-Erlang laws are all this class.
 */
final class ErlangMixture extends ChainLaw {
    private static final int SUMMED_SHAPES = 5;

    /** About 4 MB of components. */
    private static final int MOST_KEPT_PHASES = 20_000;
    /** A sweep rebuilds its law for every scenario, and a trigger asks for each component; that was a tenth of its time. */
    private static final Map<Part, ErlangMixture> COMPONENTS = new ConcurrentHashMap<>();

    private static final AtomicInteger KEPT_PHASES = new AtomicInteger();

    private final List<Part> parts;
    private final GammaLaw[] laws;
    private final List<Part> byPhase;

    /** One Erlang component. */
    record Part(double weight, int shape, double rate) {}

    private ErlangMixture(List<Part> byPhase, double[] initial, SparseMatrix moves, double[] exits) {
        super(initial, moves, exits);
        this.byPhase = byPhase;
        List<Part> present = new ArrayList<>();
        for (Part part : byPhase) {
            if (part.weight() > 0) {
                present.add(part);
            }
        }
        present.sort(Comparator.comparingDouble(part -> part.shape() / part.rate()));
        parts = List.copyOf(present);
        laws = new GammaLaw[parts.size()];
        Arrays.setAll(laws, k -> new GammaLaw(parts.get(k).shape(), parts.get(k).rate(), 0));
    }

    /** Takes parts whose weights sum to 1. */
    static ErlangMixture of(List<Part> parts) {
        Map<Double, Integer> lengths = new LinkedHashMap<>();
        for (Part part : parts) {
            Checks.positive("rate", part.rate());
            if (part.shape() < 1) {
                throw new BadInputException("a shape is " + part.shape() + "; give whole numbers of 1 or more");
            }
            if (part.weight() > 0) {
                lengths.merge(part.rate(), part.shape(), Math::max);
            }
        }
        long order = 0;
        Map<Double, Integer> ends = new HashMap<>();
        for (Map.Entry<Double, Integer> chain : lengths.entrySet()) {
            order += chain.getValue();
            Checks.order(order);
            ends.put(chain.getKey(), (int) order);
        }
        double[] initial = new double[(int) order];
        for (Part part : parts) {
            if (part.weight() > 0) {
                initial[ends.getOrDefault(part.rate(), 0) - part.shape()] += part.weight();
            }
        }
        double[] exits = new double[initial.length];
        SparseMatrix.Builder moves = new SparseMatrix.Builder(initial.length, initial.length);
        List<Part> byPhase = new ArrayList<>();
        lengths.forEach((rate, length) -> {
            for (int shape = length; shape >= 1; shape--) {
                int phase = byPhase.size();
                byPhase.add(new Part(initial[phase], shape, rate));
                if (shape > 1) {
                    moves.add(phase, phase + 1, rate);
                } else {
                    exits[phase] = rate;
                }
            }
        });
        return new ErlangMixture(byPhase, initial, moves.build(), exits);
    }

    List<Part> parts() {
        return parts;
    }

    @Override
    public PhaseType startingIn(int phase) {
        Part component =
                new Part(1, byPhase.get(phase).shape(), byPhase.get(phase).rate());
        if (KEPT_PHASES.get() > MOST_KEPT_PHASES) {
            KEPT_PHASES.set(0);
            COMPONENTS.clear();
        }
        return COMPONENTS.computeIfAbsent(component, part -> {
            KEPT_PHASES.addAndGet(part.shape());
            return of(List.of(part));
        });
    }

    @Override
    PhaseType enteredBy(double[] weights) {
        List<Part> entered = new ArrayList<>();
        for (int phase = 0; phase < weights.length; phase++) {
            Part part = byPhase.get(phase);
            entered.add(new Part(weights[phase], part.shape(), part.rate()));
        }
        return of(entered);
    }

    @Override
    double[] phasesAt(double x) {
        double[] phases = new double[order()];
        for (int phase = 0; phase < phases.length; phase++) {
            Part part = byPhase.get(phase);
            for (int passed = 0; passed < part.shape() && part.weight() > 0; passed++) {
                // The Poisson chance of so many steps is a gamma density.
                phases[phase + passed] += part.weight() * new GammaLaw(passed + 1, 1, 0).density(part.rate() * x);
            }
        }
        return phases;
    }

    private double mix(ToDoubleFunction<GammaLaw> quantity) {
        double sum = 0;
        for (int k = 0; k < laws.length; k++) {
            sum += parts.get(k).weight() * quantity.applyAsDouble(laws[k]);
        }
        return sum;
    }

    @Override
    public double survival(double x) {
        return x <= 0 ? 1 : Math.min(1, mix(law -> law.survival(x)));
    }

    @Override
    public double cdf(double x) {
        return Math.min(1, mix(law -> law.cdf(x)));
    }

    @Override
    public double density(double x) {
        return mix(law -> law.density(x));
    }

    @Override
    public double logDensity(double x) {
        double top = Double.NEGATIVE_INFINITY;
        double sum = 0;
        for (int k = 0; k < laws.length; k++) {
            double term = laws[k].logDensity(x);
            if (term > top) {
                sum = sum * Math.exp(top - term) + parts.get(k).weight();
                top = term;
            } else if (Double.isFinite(term)) {
                sum += parts.get(k).weight() * Math.exp(term - top);
            }
        }
        return top + Math.log(sum);
    }

    @Override
    public double limitedMean(double limit) {
        return mix(law -> law.limitedMean(limit));
    }

    @Override
    public DoubleSupplier sampler(RandomGenerator random) {
        UniformRandomProvider uniform = random::nextLong;
        ZigguratSampler exponential = ZigguratSampler.Exponential.of(uniform);
        if (order() == 1) {
            double mean = mean();
            return () -> mean * exponential.sample();
        }
        // Likeliest first, so that the search for the component usually ends at once.
        List<Part> likeliest = parts.stream()
                .sorted(Comparator.comparingDouble(Part::weight).reversed())
                .toList();
        double[] weights = likeliest.stream().mapToDouble(Part::weight).toArray();
        double[] scales =
                likeliest.stream().mapToDouble(part -> 1 / part.rate()).toArray();
        int[] shapes = likeliest.stream().mapToInt(Part::shape).toArray();
        ContinuousSampler[] gammas = new ContinuousSampler[shapes.length];
        Arrays.setAll(gammas, k -> AhrensDieterMarsagliaTsangGammaSampler.of(uniform, shapes[k], 1));
        return () -> {
            int k = 0;
            if (weights.length > 1) {
                for (double left = uniform.nextDouble(); k < weights.length - 1 && left >= weights[k]; k++) {
                    left -= weights[k];
                }
            }
            if (shapes[k] > SUMMED_SHAPES) {
                return scales[k] * gammas[k].sample();
            }
            double sum = exponential.sample();
            for (int stage = 1; stage < shapes[k]; stage++) {
                sum += exponential.sample();
            }
            return scales[k] * sum;
        };
    }

    @Override
    public Map<String, Object> definition() {
        Part first = parts.get(0);
        if (parts.size() == 1) {
            return first.shape() == 1
                    ? Definitions.of("exponential", "rate", first.rate())
                    : Definitions.of("erlang", "shape", first.shape(), "rate", first.rate());
        }
        List<Double> weights = parts.stream().map(Part::weight).toList();
        List<Integer> shapes = parts.stream().map(Part::shape).toList();
        List<Double> rates = parts.stream().map(Part::rate).toList();
        if (order() == parts.size() && Set.copyOf(shapes).size() == 1) {
            return Definitions.of("hyperexponential", "weights", weights, "rates", rates);
        }
        return Set.copyOf(rates).size() == 1
                ? Definitions.of("mixed-erlang", "weights", weights, "shapes", shapes, "scale", 1 / first.rate())
                : Definitions.of("mixed-erlang", "weights", weights, "shapes", shapes, "rates", rates);
    }

    @Override
    Object parameters() {
        return parts;
    }
}
