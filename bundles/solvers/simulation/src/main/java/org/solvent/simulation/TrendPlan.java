package org.solvent.simulation;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.solvent.api.model.TrendModel;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Question;

/** Simulates a changing frequency, by thinning a Poisson process of a higher one. */
record TrendPlan(TrendModel model) implements Plan {
    private static final int GRID = 4096;

    @Override
    public Optional<Walk> ultimate(Question question, double cutOff) {
        double end = Plan.discountedAway(question, cutOff);
        return Double.isFinite(end) ? Optional.of(walk(end, cutOff)) : Optional.empty();
    }

    @Override
    public Walk finite(double end) {
        return walk(end, 0);
    }

    private Walk walk(double end, double cutOff) {
        TrendModel.Intensity intensity = model.intensity();
        double changing = Math.min(end, intensity.until());
        return new Thinned(
                model,
                end,
                1.01
                        * IntStream.rangeClosed(0, GRID)
                                .mapToDouble(k -> intensity.at(changing * k / GRID))
                                .reduce(0, Math::max),
                cutOff);
    }

    private record Thinned(TrendModel model, double end, double top, double cutOff) implements Walk {
        @Override
        public double claimsPerPath() {
            return 1 + top * end;
        }

        @Override
        public Walker walker(RandomGenerator random, Control control) {
            DoubleSupplier claims = model.claims().sampler(random);
            DoubleSupplier gaps = () -> -Math.log(1 - random.nextDouble()) / top;
            return tallies -> {
                double paid = 0;
                int count = 0;
                for (double time = gaps.getAsDouble();
                        time <= end && !tallies[0].isSpent();
                        time += gaps.getAsDouble()) {
                    if (random.nextDouble() * top < model.intensity().at(time)) {
                        paid += claims.getAsDouble();
                        tallies[0].reach(paid - model.income(time), time);
                    }
                    if ((++count & RenewalWalk.CHECK_MASK) == 0) {
                        control.checkpoint();
                    }
                }
            };
        }
    }
}
