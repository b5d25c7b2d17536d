package org.solvent.benchmarks;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Question;
import org.solvent.fluid.solver.TransformSolver;
import org.solvent.simulation.SimulationSolver;

/** The transform solver and the simulator on renewal models. */
final class RenewalCases {
    static final String THOUSAND_CAPITALS = "capitals-1000";
    private static final String MODEL = "benchmarks/models/five-erlangs.yaml";

    private RenewalCases() {}

    static Question thousandCapitals() {
        double[] capitals =
                IntStream.range(0, 1000).mapToDouble(k -> 200.0 * k / 999).toArray();
        return Question.of(Models.read(MODEL), capitals, new double[] {Cases.INFINITE});
    }

    static void register() {
        Cases.add(THOUSAND_CAPITALS, new TransformSolver(), RenewalCases::thousandCapitals);
        Supplier<Question> finite = () -> Cases.question(Models.read(MODEL), 60, 10);
        Cases.add("renewal-transform", new TransformSolver(), finite);
        Cases.add(
                "renewal-simulation",
                new SimulationSolver(),
                () -> Cases.toFourPlaces(
                        finite.get(),
                        new TransformSolver()
                                .answer(finite.get(), Control.NONE)
                                .rows()
                                .get(0)
                                .probability()));
        Cases.ratio("renewal-simulation", "renewal-transform");
    }
}
