package org.solvent.benchmarks;

import java.util.List;
import java.util.function.Supplier;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;
import org.solvent.bailout.FixedPointSolver;
import org.solvent.distributions.PhaseTypeService;
import org.solvent.simulation.SimulationSolver;

/** Dependent claims and bailouts. */
final class BailoutCases {
    private static final String BAILOUT = "examples/bailout.yaml";

    private BailoutCases() {}

    static void register() {
        Solver solver = new FixedPointSolver(new PhaseTypeService());
        Supplier<Question> fixedCost = () -> Cases.question(Models.read(BAILOUT), 5, 20);
        Cases.add("bailout-fixed-cost", solver, fixedCost);
        Cases.add(
                "bailout-simulation",
                new SimulationSolver(),
                () -> Cases.toFourPlaces(
                        fixedCost.get(),
                        solver.answer(fixedCost.get(), Control.NONE)
                                .rows()
                                .get(0)
                                .probability()));
        Cases.ratio("bailout-simulation", "bailout-fixed-cost");
        for (String loading : List.of("0.1%", "20%")) {
            Cases.add(
                    "bailout-loading-" + loading,
                    solver,
                    () -> Cases.question(Models.read(BAILOUT, "subsidiary.loading=" + loading), 5, Cases.INFINITE));
            Cases.add(
                    "dependent-loading-" + loading,
                    solver,
                    () -> Cases.question(
                            Models.read("examples/dependent.yaml", "loading=" + loading), 5, Cases.INFINITE));
        }
        Cases.ratio("bailout-loading-0.1%", "bailout-loading-20%");
        Cases.ratio("dependent-loading-0.1%", "dependent-loading-20%");
        String law =
                "subsidiary.claims={law: mixed-erlang, weights: [0.9, 0.09, 0.01], shapes: [1, 10, 75], scale: 0.4}";
        Cases.add(
                "bailout-75-phases",
                solver,
                () -> Cases.question(Models.read(BAILOUT, law, "subsidiary.loading=0.1"), 20, 20));
    }
}
