package org.solvent.simulation;

import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.solvent.api.model.TrendModel;
import org.solvent.api.paths.Paths;
import org.solvent.api.paths.Walk;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Question;

/** Simulates a changing frequency, by thinning a Poisson process of a higher one. */
@Component
public final class TrendPaths implements Paths<TrendModel> {
    /** The times at which the highest intensity is sought. A polynomial rises by far less than the headroom between two. */
    private static final int GRID = 4096;

    private static final double HEADROOM = 1.01;

    @Override
    public Class<TrendModel> modelType() {
        return TrendModel.class;
    }

    @Override
    public Walk finite(TrendModel model, Question question, double end) {

        TrendModel.Intensity intensity = model.intensity();
        double changing = Math.min(end, intensity.until());
        return new Thinned(
                model,
                end,
                HEADROOM
                        * IntStream.rangeClosed(0, GRID)
                                .mapToDouble(k -> intensity.at(changing * k / GRID))
                                .reduce(0, Math::max));
    }

    private record Thinned(TrendModel model, double end, double top) implements Walk {
        @Override
        public double claimsPerPath() {
            return 1 + top * end;
        }

        @Override
        public Walker walker(RandomGenerator random, Control control) {
            DoubleSupplier claims = model.claims().sampler(random);
            DoubleSupplier gaps = () -> -Math.log(1 - random.nextDouble()) / top;
            return records -> {
                double paid = 0;
                int count = 0;
                for (double time = gaps.getAsDouble();
                        time <= end && records[0].threshold() < Double.POSITIVE_INFINITY;
                        time += gaps.getAsDouble()) {
                    if (random.nextDouble() * top < model.intensity().at(time)) {
                        double claim = claims.getAsDouble();
                        paid += claim;
                        records[0].loss(time, paid - model.income(time), claim);
                    }
                    if ((++count & RenewalWalk.CHECK_MASK) == 0) {
                        control.checkpoint();
                    }
                }
                records[0].loss(end, paid - model.income(end), 0);
            };
        }
    }
}
