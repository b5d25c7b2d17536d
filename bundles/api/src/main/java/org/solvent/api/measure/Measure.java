package org.solvent.api.measure;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.solvent.api.rewrite.Rewritten;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;

/**
 * A service that defines one kind of question: which solvers take it, how one is asked, and what a possible answer is.
 * The engine does the rest for every measure alike: it ranks the solvers, tries the rewrites, guards the run and records
 * the provenance. A measure is called from several threads at once.
 *
 * <p>A measure usually comes with an interface that extends {@link Solver}, for its solvers to implement.
 *
 * @param <Q> the type of a request
 * @param <R> the type of a row
 */
@ConsumerType
public interface Measure<Q extends MeasureRequest<R>, R> {
    /**
     * Says which requests are this measure's.
     *
     * @return their class
     */
    Class<Q> requestType();

    /**
     * Refuses a question that has no meaning, before any solver sees it.
     *
     * @throws org.solvent.api.BadInputException with the cause and the remedy
     */
    default void validate(Q request, Question question) {}

    /**
     * Asks a solver whether it can answer. This must be quick.
     *
     * @param question as the solver would get it: rewritten, if a rewrite is being tried, and with the solver's options
     * @return why it cannot, in the user's terms; empty if it can
     */
    Optional<String> declines(Q request, Question question, Solver solver);

    /**
     * Has a solver answer a question that it did not decline, and checks the answer.
     *
     * @return the rows in their final order, with the solver's notes and recorded options
     * @throws ImpossibleAnswerException if the solver's answer cannot be right
     * @throws org.solvent.api.engine.NoSolverException if the question turns out to be beyond the solver, with the
     *     reason. The engine goes on to the next solver.
     */
    Answer<R> compute(Q request, Question question, Solver solver, Control control);

    /**
     * Says whether this measure can be had from a rewritten model.
     *
     * @return false by default, so that solvers see only the model as given
     */
    default boolean accepts(Q request, Rewritten rewritten) {
        return false;
    }

    /**
     * Computes the measure through a rewrite that it accepted. The default suits one that {@linkplain
     * Rewritten#isExact() is exact}; a measure that accepts a clock or a bracket turns the rows back here.
     *
     * @param question as it was asked, with the solver's options
     * @return the answer to that question, as {@link #compute} gives it
     */
    default Answer<R> computeRewritten(
            Q request, Question question, Rewritten rewritten, Solver solver, Control control) {
        return compute(request, rewritten.pose(question), solver, control);
    }

    /**
     * Gives a row's error on the scale of the tolerance. The engine adds a note if it is the greater.
     *
     * @return zero or more; zero by default, for a measure that the tolerance does not bind
     */
    default double errorAgainstTolerance(R row) {
        return 0;
    }
}
