package org.solvent.benchmarks;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;
import org.solvent.distributions.PhaseTypeService;
import org.solvent.lattice.LatticeSolver;
import org.solvent.simulation.SimulationSolver;

/** Heavy tails, and simulation of ruin as rare as 1e-8. */
final class LatticeCases {
    private static final String HEAVY = "examples/heavy-tail.yaml";

    private LatticeCases() {}

    static void register() {
        Solver solver = new LatticeSolver(new PhaseTypeService());
        Map<String, Supplier<Question>> cases = Map.of(
                "gpd", () -> Question.of(Models.read(HEAVY), new double[] {0, 30}, new double[] {5}),
                "size-trigger", () -> Cases.question(Models.read("examples/size-trigger.yaml"), 30, 5));
        new TreeMap<>(cases).forEach((name, question) -> {
            Cases.add("lattice-" + name, solver, question);
            Cases.add(
                    "lattice-" + name + "-simulation",
                    new SimulationSolver(),
                    () -> Cases.toFourPlaces(question.get(), 0.02));
            Cases.ratio("lattice-" + name + "-simulation", "lattice-" + name);
        });
        Cases.add("lattice-gpd-usual", solver, () -> Cases.question(Models.read(HEAVY), 30, 5));
        Cases.add(
                "lattice-rare-simulation",
                new SimulationSolver(),
                () -> Cases.question(Models.read("examples/renewal.yaml"), 148, Cases.INFINITE)
                        .withOptions(Options.NONE.with("relative-error", 0.01)));
        Cases.add(
                "lattice-rare-heavy-simulation",
                new SimulationSolver(),
                () -> Cases.question(Models.read(HEAVY), 1.2e6, Cases.INFINITE)
                        .withOptions(Options.NONE.with("relative-error", 0.01)));
        Cases.add("lattice-gpd-horizon-x10", "1g", solver, () -> Cases.question(Models.read(HEAVY), 30, 50));
        Cases.add(
                "lattice-gpd-frequency-x10",
                "1g",
                solver,
                () -> Cases.question(Models.read(HEAVY, "frequency=20", "premium=44"), 30, 5));
        Cases.add(
                "lattice-size-trigger-horizon-x10",
                "1g",
                solver,
                () -> Cases.question(Models.read("examples/size-trigger.yaml"), 30, 50));
        Cases.ratio("lattice-gpd-horizon-x10", "lattice-gpd-usual");
        Cases.ratio("lattice-gpd-frequency-x10", "lattice-gpd-usual");
        Cases.ratio("lattice-size-trigger-horizon-x10", "lattice-size-trigger");
    }
}
