package org.solvent.dynamics;

import java.util.List;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.Line;
import org.solvent.api.law.Law;
import org.solvent.api.model.Model;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;
import org.solvent.distributions.LawService;
import org.solvent.distributions.PhaseTypeService;
import org.solvent.dynamics.elements.ElementSolver;
import org.solvent.dynamics.scale.ScaleFunctionSolver;

/** What the tests of this bundle share. */
final class Companies {
    static final double INFINITE = Double.POSITIVE_INFINITY;
    static final PhaseTypeService PHASE_TYPES = new PhaseTypeService();
    static final LawService LAWS = new LawService();
    static final ElementSolver ELEMENTS = new ElementSolver();
    static final ScaleFunctionSolver SCALE = new ScaleFunctionSolver();

    private Companies() {}

    static CompanyModel.Builder company(Law claims, double frequency, double premium) {
        return CompanyModel.builder(List.of(
                Line.builder("all").claims(claims, frequency).premium(premium).build()));
    }

    static Question question(Model model, double capital, double horizon) {
        return Question.of(model, new double[] {capital}, new double[] {horizon});
    }

    static Estimate ruin(Solver solver, Model model, double capital, double horizon) {
        return solver.answer(question(model, capital, horizon), Control.NONE)
                .rows()
                .get(0);
    }
}
