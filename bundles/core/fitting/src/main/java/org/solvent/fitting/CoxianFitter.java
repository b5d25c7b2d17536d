package org.solvent.fitting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.solvent.api.fit.Fit;
import org.solvent.api.fit.Fitter;
import org.solvent.api.fit.Observations;
import org.solvent.api.law.Law;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Options;
import org.solvent.numerics.Generator;
import org.solvent.numerics.LevelProcess;
import org.solvent.numerics.SparseMatrix;
import org.solvent.numerics.Vectors;

/**
 * One chain with a rate for each phase, which a claim may enter anywhere: Cumani's form of every acyclic phase-type
 * law. Phases are added while the BIC falls. n of them count as 2n - 1 parameters.
 */
record CoxianFitter(PhaseTypes phaseTypes) implements Fitter {
    private static final int DEFAULT_PHASES = 5;
    private static final int MOST_PHASES = 20;

    @Override
    public Fit fit(Observations observations, Options options, Control control) {
        int limit = (int) Math.min(MOST_PHASES, options.whole(MAX_PHASES, DEFAULT_PHASES, 1, PhaseTypes.MAX_ORDER));
        LikelihoodSample whole = LikelihoodSample.of(observations).requireDistinct(2);
        LikelihoodSample sample = whole.merged(0.08);
        ToDoubleFunction<double[]> cost = point -> cost(point, sample);
        ToDoubleFunction<double[]> bic = point -> sample.bic(-cost.applyAsDouble(point), point.length);
        double[] best = ParameterSearch.minimise(cost, new double[1], 100, control);
        double[] current = best;
        for (int order = 2, failures = 0; order <= limit && failures < 2; order++) {
            current = CoxianStarts.longer(current).parallelStream()
                    .filter(start -> Double.isFinite(cost.applyAsDouble(start))
                            && Arrays.stream(start).allMatch(x -> Math.abs(x) < 29))
                    .map(start -> improved(cost, start, control))
                    .min(Comparator.comparingDouble(cost))
                    .orElse(current);
            failures = bic.applyAsDouble(current) < bic.applyAsDouble(best) ? 0 : failures + 1;
            best = failures == 0 ? current : best;
        }
        Function<double[], Law> inMoney = point -> law(point, whole.unit());
        return new Fit(
                ParameterSearch.isByDistance(options)
                        ? ParameterSearch.nearest(inMoney, best, observations, control)
                        : inMoney.apply(best),
                best.length,
                List.of());
    }

    /** The simplex stalls in many dimensions, so a long chain is searched with its equal rates tied together. */
    private static double[] improved(ToDoubleFunction<double[]> cost, double[] start, Control control) {
        if (start.length < 2 * DEFAULT_PHASES) {
            return ParameterSearch.minimise(cost, start, Math.min(200, 25 * start.length), control);
        }
        int[] ties = CoxianStarts.ties(start);
        UnaryOperator<double[]> moved = shifts -> IntStream.range(0, start.length)
                .mapToDouble(k -> start[k] + (ties[k] < 0 ? 0 : shifts[ties[k]]))
                .toArray();
        double[] still = new double[Arrays.stream(ties).max().orElseThrow() + 1];
        return moved.apply(
                ParameterSearch.minimise(shifts -> cost.applyAsDouble(moved.apply(shifts)), still, 60, control));
    }

    private static double[] rates(double[] point) {
        int order = (point.length + 1) / 2;
        return IntStream.range(0, order)
                .mapToDouble(phase -> Math.exp(Math.min(8, point[Math.max(0, 2 * (order - 1 - phase) - 1)])))
                .toArray();
    }

    private static double[] initial(double[] point) {
        int order = (point.length + 1) / 2;
        return Vectors.normalised(IntStream.range(0, order)
                .mapToDouble(phase -> phase == order - 1 ? 1 : Math.exp(point[2 * (order - 1 - phase)]))
                .toArray());
    }

    private static double cost(double[] point, LikelihoodSample sample) {
        double[] rates = rates(point);
        int last = rates.length - 1;
        SparseMatrix.Builder moves = new SparseMatrix.Builder(rates.length, rates.length);
        IntStream.range(0, last).forEach(phase -> moves.add(phase, phase + 1, rates[phase]));
        double[] exits = new double[rates.length];
        exits[last] = rates[last];
        Generator chain = new Generator(moves.build(), exits);
        BiFunction<double[], double[], double[]> at = (amounts, terminal) -> amounts.length == 0
                ? amounts
                : Arrays.stream(LevelProcess.of(chain, initial(point))
                                .at(amounts, 0, terminal, 1e-200, () -> {})
                                .values())
                        .mapToDouble(value -> value.re[0])
                        .toArray();
        return -sample.logLikelihood(
                amounts ->
                        Arrays.stream(at.apply(amounts, exits)).map(Math::log).toArray(),
                amounts -> at.apply(amounts, chain.ones()));
    }

    private Law law(double[] point, double unit) {
        double[] rates = Vectors.scaled(rates(point), 1 / unit);
        double[][] generator = new double[rates.length][rates.length];
        for (int phase = 0; phase < rates.length; phase++) {
            generator[phase][phase] = -rates[phase];
            if (phase + 1 < rates.length) {
                generator[phase][phase + 1] = rates[phase];
            }
        }
        return phaseTypes.of(initial(point), generator);
    }
}
