package org.solvent.api.paths;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.AtRuinSolver;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Question;

/** The solver that draws on the registered {@link Paths}. A measure finds it among the solvers that it is offered. */
@ProviderType
public interface Simulator extends AtRuinSolver {
    /**
     * The expected discounted dividends from one capital, until ruin or the horizon.
     *
     * @param error the half-width of a 99.9% interval
     */
    record Dividends(double capital, double horizon, double value, double error) {}

    /**
     * Says whether it can follow single paths of the question's model, as {@link #dividends} and {@link #samplePaths} do.
     *
     * @return why not, in the user's terms; empty if it can
     */
    Optional<String> declinesPaths(Question question);

    /**
     * Averages what the paths record as dividends, to a tolerance that is relative to the value.
     *
     * @return a row for each horizon and capital, in that order
     */
    Answer<Dividends> dividends(Question question, Control control);

    /**
     * Draws paths from the question's lowest capital to its last horizon.
     *
     * @return the points of each path in turn
     */
    Answer<SamplePaths.Point> samplePaths(Question question, SamplePaths request, Control control);
}
