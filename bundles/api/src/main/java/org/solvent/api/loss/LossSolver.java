package org.solvent.api.loss;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;

/** A solver that gives a year's loss. Register it as a {@link Solver}. */
@ConsumerType
public interface LossSolver extends Solver {
    /**
     * Says whether it can answer. This must be quick.
     *
     * @return why it cannot, in the user's terms; empty if it can
     */
    Optional<String> declinesLoss(LossRequest request, Question question);

    /**
     * Answers a request that it did not decline.
     *
     * @return the figures, in the order in which users are to see them
     * @throws org.solvent.api.BadInputException if the model has no such subject
     */
    Answer<LossFigure> loss(LossRequest request, Question question, Control control);
}
