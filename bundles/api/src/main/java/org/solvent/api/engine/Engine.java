package org.solvent.api.engine;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.solvent.api.measure.MeasureRequest;
import org.solvent.api.model.Fact;
import org.solvent.api.model.Model;
import org.solvent.api.solver.AtRuinSolver;
import org.solvent.api.solver.BailoutSolver;
import org.solvent.api.solver.ByClaimSolver;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;

/**
 * The service that picks a solver, guards its run and checks its answer. If the chosen solver fails, so does the
 * call: no other solver's answer takes its place. Any number of threads may call it, a solver's own among them.
 *
 * <p>Every call that computes may throw what {@link #measure} does.
 */
@ProviderType
public interface Engine {
    /** Returns the solvers now registered, in the order in which they are tried. */
    List<SolverInfo> solvers();

    /** Returns a note for each of the engine's settings that is ignored, such as one with a misspelt solver's name. */
    List<String> configurationProblems();

    /**
     * Answers any kind of question for which a {@link org.solvent.api.measure.Measure} is registered.
     *
     * @param request picks the measure, and holds its parameters
     * @return the measure's rows, from the solver that ranks highest among those that take the model or a rewrite of it
     * @throws org.solvent.api.BadInputException if the question has no meaning, or an option has a bad value
     * @throws NoSolverException if every solver declines, or no measure takes the request
     * @throws SolverFailedException if the solver throws, passes the timeout or gives an impossible answer
     * @throws java.util.concurrent.CancellationException if the run's control cancels, or the thread is interrupted
     */
    <R> Result<R> measure(MeasureRequest<R> request, Question question, Run run);

    /** Returns ruin probabilities, by horizon, then capital, then event. */
    Result<Estimate> ruin(Question question, Run run);

    /**
     * Finds the least capital at which the probability of a question's first event is at most a target. The question's
     * capitals play no part.
     *
     * @param target in (0, 1)
     * @return a row for each horizon
     */
    Result<RequiredCapital> capital(Question question, double target, Run run);

    /** Returns what the solvers can add to a model's description. A solver that fails adds a fact that says so. */
    List<Fact> describe(Model model, Run run);

    /**
     * Finds ruin on each of the first claims. The question has no discount, and its horizons play no part.
     *
     * @param claims one or more, and with the capitals no more than {@value ByClaimSolver#MAX_ROWS} pairs
     * @return rows by capital and then claim
     */
    Result<ByClaimSolver.ClaimRuin> byClaim(Question question, int claims, Run run);

    /**
     * Finds the deficit at ruin and the time to ruin, given that it happens. The question has no discount.
     *
     * @param levels each in (0, 1)
     * @return their means and quantiles, for each capital and horizon at which ruin is not too rare
     */
    Result<AtRuinSolver.Statistic> atRuin(Question question, double[] levels, Run run);

    /**
     * Counts and prices a bailout model's bailouts. The question's capitals play no part.
     *
     * @return their chance, number and cost at each horizon
     */
    Result<BailoutSolver.Figure> bailouts(Question question, Run run);

    /**
     * Puts one question to every solver, approximations included. Each sees the model as given if it can, and otherwise
     * a rewrite of it.
     *
     * @return the answers, with the solvers' reasons, failures and disagreements
     * @throws NoSolverException if every solver declines
     */
    Comparison compare(Question question, Run run);
}
