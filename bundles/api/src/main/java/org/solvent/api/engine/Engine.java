package org.solvent.api.engine;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.solvent.api.model.Fact;
import org.solvent.api.model.Model;
import org.solvent.api.solver.AtRuinSolver;
import org.solvent.api.solver.BailoutSolver;
import org.solvent.api.solver.ByClaimSolver;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;

/**
 * The service that picks a solver, guards its run and checks its answer. If the chosen solver fails, so does the
 * call: no other solver's answer takes its place.
 *
 * <p>A call may throw {@link org.solvent.api.BadInputException}, {@link NoSolverException},
 * {@link SolverFailedException} or {@link java.util.concurrent.CancellationException}.
 */
@ProviderType
public interface Engine {
    /** The solvers now registered, in the order in which they are tried. */
    List<SolverInfo> solvers();

    /** Ruin probabilities, by horizon, then capital, then event. */
    Result<Estimate> ruin(Question question, Run run);

    /**
     * For each of a question's horizons, the least capital at which the probability of its first event is at most the
     * target, which lies in (0, 1). The question's capitals play no part.
     */
    Result<RequiredCapital> capital(Question question, double target, Run run);

    /** What the solvers can add to a model's description. */
    List<Fact> describe(Model model, Run run);

    /** Ruin on each of the first claims, by capital and then claim. The question's horizons play no part. */
    Result<ByClaimSolver.ClaimRuin> byClaim(Question question, int claims, Run run);

    /** The deficit at ruin and the time to ruin, given that it happens: their means, and quantiles at levels in (0, 1). */
    Result<AtRuinSolver.Statistic> atRuin(Question question, double[] levels, Run run);

    /** The chance, number and cost of a bailout model's bailouts. The question's capitals play no part. */
    Result<BailoutSolver.Figure> bailouts(Question question, Run run);

    /** Puts one question to every solver, approximations included. */
    Comparison compare(Question question, Run run);
}
