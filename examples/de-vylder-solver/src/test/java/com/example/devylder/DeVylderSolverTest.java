package com.example.devylder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.solvent.api.model.Model;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;
import org.solvent.contract.SolverContract;

class DeVylderSolverTest extends SolverContract {
    @Override
    protected Solver solver() {
        return new DeVylderSolver();
    }

    @Test
    void isExactForExponentialClaims() {
        Model model = RenewalModel.of(PHASE_TYPES.exponential(0.5), PHASE_TYPES.exponential(3), 7.5);
        Question question = Question.of(model, new double[] {20}, new double[] {Double.POSITIVE_INFINITY});
        assertThat(solver().answer(question, Control.NONE).rows().get(0).probability())
                .isCloseTo(0.8 * Math.exp(-2), within(1e-14));
    }
}
