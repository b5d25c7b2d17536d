package org.solvent.recursion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.solvent.api.model.Model;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;
import org.solvent.contract.SolverContract;

/** The contract, with a horizon read as a number of claims. */
class RecursionContractTest extends SolverContract {
    private static final class ClaimsAsHorizon implements Solver {
        private final RecursionSolver recursion = new RecursionSolver();

        @Override
        public Optional<String> declines(Question question) {
            return recursion.declinesByClaim(question);
        }

        @Override
        public Answer<Estimate> answer(Question question, Control control) {
            double[] counts = question.horizons();
            int most = (int) Arrays.stream(counts).max().orElseThrow();
            return Answer.of(recursion.byClaim(question, most, control).rows().stream()
                    .filter(row -> Arrays.stream(counts).anyMatch(count -> count == row.claim()))
                    .map(row -> Estimate.of(row.capital(), row.claim(), row.cumulative(), row.error()))
                    .toList());
        }
    }

    @Override
    protected Solver solver() {
        return new ClaimsAsHorizon();
    }

    @Override
    protected double[][] horizons() {
        return new double[][] {{1, 4, 20}};
    }

    /** The contract's known values count time, so these are the first claim's ruin and, in effect, ultimate ruin. */
    @Test
    @Override
    public void statedErrorCoversKnownValues() {
        Model model = RenewalModel.of(PHASE_TYPES.exponential(1), PHASE_TYPES.exponential(1), 2);
        List<Estimate> rows = solver().answer(
                        Question.of(model, new double[] {3}, new double[] {1, 1000}), Control.NONE)
                .rows();
        assertThat(rows.get(0).probability())
                .isCloseTo(Math.exp(-3) / 3, within(rows.get(0).error()));
        assertThat(rows.get(1).probability())
                .isCloseTo(Math.exp(-1.5) / 2, within(rows.get(1).error()));
    }
}
