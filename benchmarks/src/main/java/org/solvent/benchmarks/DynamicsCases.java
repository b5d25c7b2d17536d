package org.solvent.benchmarks;

import java.util.List;
import java.util.function.Supplier;
import org.solvent.aggregate.AggregatePricer;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.Line;
import org.solvent.api.law.Law;
import org.solvent.api.model.CycleModel;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;
import org.solvent.company.paths.CompanyPaths;
import org.solvent.company.programme.Accountant;
import org.solvent.distributions.LawCombinerService;
import org.solvent.distributions.LawService;
import org.solvent.distributions.PhaseTypeService;
import org.solvent.dynamics.elements.ElementSolver;
import org.solvent.dynamics.scale.ScaleFunctionSolver;
import org.solvent.fluid.solver.TransformSolver;
import org.solvent.simulation.SimulationSolver;

/** Volatility and a barrier beside the plain model, with 75 claim phases; and interest, with lognormal claims. */
final class DynamicsCases {
    private static final LawService LAWS = new LawService();

    private DynamicsCases() {}

    static void register() {
        Cases.add("dynamics-plain", new TransformSolver(), () -> Cases.question(plain(), 30, 5));
        add(
                "volatility",
                new ScaleFunctionSolver(),
                () -> Cases.question(phases().volatility(2).build(), 30, 5));
        add(
                "barrier",
                new ScaleFunctionSolver(),
                () -> Cases.question(phases().dividendBarrier(35).build(), 30, 5));
        Cases.ratio("dynamics-volatility", "dynamics-plain");
        Cases.ratio("dynamics-barrier", "dynamics-plain");
        add(
                "interest",
                new ElementSolver(),
                () -> Cases.question(
                        company(LAWS.lognormal(-0.5, 1), 5, 5.2).interest(0.04).build(), 25, 10));
        Law motor = LAWS.lognormal(6.5, 2);
        Cases.add(
                "dynamics-interest-motor",
                new ElementSolver(),
                () -> Cases.question(
                        company(motor, 1e5, 1.1e5 * motor.mean()).interest(0.04).build(), 2e7, 10));
    }

    private static RenewalModel plain() {
        return ((CycleModel) Models.read(CycleCases.BARGES)).regimes().get(0).business();
    }

    private static CompanyModel.Builder phases() {
        return company(plain().claims(), plain().frequency(), plain().premium());
    }

    private static CompanyModel.Builder company(Law claims, double frequency, double premium) {
        return CompanyModel.builder(List.of(
                Line.builder("all").claims(claims, frequency).premium(premium).build()));
    }

    private static void add(String name, Solver solver, Supplier<Question> question) {
        Cases.add("dynamics-" + name, solver, question);
        Cases.add(
                "dynamics-" + name + "-simulation",
                simulator(),
                () -> Cases.toFourPlaces(
                        question.get(),
                        solver.answer(question.get(), Control.NONE)
                                .rows()
                                .get(0)
                                .probability()));
        Cases.ratio("dynamics-" + name + "-simulation", "dynamics-" + name);
    }

    static Solver simulator() {
        Accountant accountant =
                new Accountant(AggregatePricer::new, LAWS, new PhaseTypeService(), new LawCombinerService());
        return new SimulationSolver(new CompanyPaths(
                () -> accountant,
                company -> {
                    throw new IllegalStateException("only the infinite horizon needs the year's expected outgo");
                },
                LAWS));
    }
}
