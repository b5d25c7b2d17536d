package org.solvent.api.dividends;

import org.osgi.annotation.versioning.ConsumerType;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;

/** A solver that also values dividends. Register it as a {@link Solver}. */
@ConsumerType
public interface DividendSolver extends Solver {
    /**
     * Answers a {@link DividendRequest}, for a question that it did not decline.
     *
     * @param barriers ascending; each takes the place of the model's own
     * @return a row for each capital and barrier, in that order
     */
    Answer<DividendValue> dividends(Question question, double[] barriers, Control control);
}
