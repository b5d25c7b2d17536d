package org.solvent.fitting;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.solvent.api.BadInputException;
import org.solvent.api.fit.Fitter;
import org.solvent.api.fit.Observations;
import org.solvent.api.law.Law;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Options;
import org.solvent.fitting.quality.Distances;
import org.solvent.fitting.quality.FitQuality;

/** Searches a law's parameters for the greatest likelihood, or for the least Anderson-Darling distance. */
public final class ParameterSearch {
    private static final double LARGEST = 30;
    private static final double IMPOSSIBLE = 1e300;

    private ParameterSearch() {}

    static boolean isByDistance(Options options) {
        return Fitter.MINIMUM_DISTANCE.equals(options.asMap().get(Fitter.METHOD));
    }

    /** The parameters, each within ±30, that bring a cost lowest. The simplex is restarted until that gains nothing. */
    public static double[] minimise(
            ToDoubleFunction<double[]> cost, double[] start, int stepsPerRound, Control control) {
        ObjectiveFunction guarded = new ObjectiveFunction(point -> {
            control.checkpoint();
            try {
                double value = Arrays.stream(point).allMatch(x -> Math.abs(x) <= LARGEST)
                        ? cost.applyAsDouble(point)
                        : IMPOSSIBLE;
                return Double.isFinite(value) ? value : IMPOSSIBLE;
            } catch (BadInputException noSuchLaw) {
                return IMPOSSIBLE;
            }
        });
        double[] best = start;
        double lowest = guarded.getObjectiveFunction().value(start);
        for (int round = 0; round < 4; round++) {
            double[] steps = new double[start.length];
            Arrays.fill(steps, round == 0 ? 0.4 : 0.05);
            var found = new SimplexOptimizer(new SimpleValueChecker(1e-13, 1e-9, stepsPerRound))
                    .optimize(
                            MaxEval.unlimited(),
                            guarded,
                            GoalType.MINIMIZE,
                            new InitialGuess(best),
                            new NelderMeadSimplex(steps));
            double gain = lowest - found.getValue();
            best = gain > 0 ? found.getPoint() : best;
            lowest = Math.min(lowest, found.getValue());
            if (gain < 1e-3) {
                break;
            }
        }
        if (lowest >= IMPOSSIBLE) {
            throw new BadInputException("no law of this family can produce these claims");
        }
        return best;
    }

    /** The law in the user's money that lies nearest to the claims. */
    static Law nearest(Function<double[], Law> family, double[] start, Observations data, Control control) {
        Observations thinned = FitQuality.thinned(data);
        return family.apply(minimise(
                point -> Distances.of(family.apply(point), thinned).andersonDarling(),
                start,
                60 * start.length,
                control));
    }

    /** An Erlang mixture with its weights and rates tuned by distance, if that is asked for. Its shapes stay. */
    static Law finish(
            ErlangComponents mixture,
            boolean oneRate,
            LikelihoodSample sample,
            Observations data,
            PhaseTypes phaseTypes,
            Options options,
            Control control) {
        if (!isByDistance(options)) {
            return mixture.law(phaseTypes, sample.unit());
        }
        int size = mixture.size();
        Function<double[], Law> family = point -> ErlangComponents.of(
                        mixture.shapes(),
                        IntStream.range(0, size)
                                .mapToDouble(j -> mixture.rates()[j] * Math.exp(point[size - 1 + (oneRate ? 0 : j)]))
                                .toArray(),
                        IntStream.range(0, size)
                                .mapToDouble(j -> mixture.logWeights()[j] + (j == 0 ? 0 : point[j - 1]))
                                .toArray())
                .law(phaseTypes, sample.unit());
        return nearest(family, new double[size - 1 + (oneRate ? 1 : size)], data, control);
    }
}
