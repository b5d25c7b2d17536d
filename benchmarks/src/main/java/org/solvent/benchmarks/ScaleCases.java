package org.solvent.benchmarks;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;
import org.solvent.distributions.LawService;
import org.solvent.distributions.PhaseTypeService;
import org.solvent.engine.measures.CapitalMeasure;
import org.solvent.inversion.InversionSolver;
import org.solvent.simulation.SimulationSolver;

/** Ruin and capital for books of real size, each from a fresh start: nothing is kept from one run to the next. */
final class ScaleCases {
    private static final String HEAP = "256m";
    private static final Laws LAWS = new LawService();
    private static final Solver SOLVER = new InversionSolver();
    /** Ruin of the motor book to ±1e-4 at 95% takes 146,000 paths, which is a thousand times this. */
    private static final int PATHS = 146;

    private ScaleCases() {}

    private static Supplier<Question> book(Law claims, double frequency, double loading, double capital, double years) {
        return () -> Cases.question(
                RenewalModel.of(
                        claims,
                        new PhaseTypeService().exponential(frequency),
                        (1 + loading) * frequency * claims.mean()),
                capital,
                years);
    }

    private static void add(String name, Supplier<Question> question) {
        Cases.add("scale-" + name, HEAP, SOLVER, question);
        Cases.add("scale-" + name + "-capital", HEAP, () -> {
            Question prepared = question.get();
            CapitalMeasure.Request request = new CapitalMeasure.Request(0.005);
            return () -> new CapitalMeasure().compute(request, prepared, SOLVER, Control.NONE);
        });
        Cases.ratio("scale-" + name + "-capital", "scale-" + name);
    }

    static void register() {
        Law motorClaims = LAWS.lognormal(6.5, 2);
        Supplier<Question> motor = book(motorClaims, 1e5, 0.1, 2e7, 10);
        add("motor", motor);
        add("million", book(motorClaims, 1e6, 0.05, 3e7, 1));
        add("hundred", book(motorClaims, 100, 0.05, 2e6, 1));
        add("liability", book(LAWS.lognormal(5.375, 2.5), 1e4, 0.1, 1e8, 10));
        add("property", book(LAWS.pareto(1.5, 2500), 1e5, 0.1, 1e9, 10));
        Cases.ratio("scale-million", "scale-hundred");
        Cases.ratio("scale-million-capital", "scale-hundred-capital");
        Cases.add(
                "scale-motor-simulation-thousandth",
                HEAP,
                new SimulationSolver(),
                () -> motor.get().withOptions(Options.NONE.with("paths", PATHS)));
        Cases.ratio("scale-motor-simulation-thousandth", "scale-motor");
        double[] capitals =
                IntStream.range(0, 20).mapToDouble(k -> 1e6 * Math.pow(1.3, k)).toArray();
        Cases.add(
                "scale-motor-curves",
                HEAP,
                SOLVER,
                () -> motor.get()
                        .at(capitals, new double[] {1, 10, Cases.INFINITE})
                        .withOptions(Options.NONE.with(Options.TOLERANCE, 1e-5)));
    }
}
