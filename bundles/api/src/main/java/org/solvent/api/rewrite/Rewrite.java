package org.solvent.api.rewrite;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.solvent.api.solver.Question;

/**
 * A service that turns a model into one that more solvers take. The engine offers each solver, in the order of their
 * ranking, first the model as given and then its rewritten forms. So an exact solver on a rewritten model comes before
 * the simulator on the original. Rewrites follow one another, each at most once, until one has a {@link Bracket}.
 *
 * <p>A rewrite knows no measure: it says what it keeps, and each measure decides whether that is enough. It is called for
 * every question, from several threads at once.
 */
@ConsumerType
public interface Rewrite {
    /**
     * Rewrites a question's model. The result may depend on the options and the discount, and should not depend on the
     * capitals or the horizons: no answer may change with the other questions asked.
     *
     * @return empty, and at once, if this rewrite does not apply
     * @throws org.solvent.api.BadInputException if its {@link #option()} has a bad value
     */
    Optional<Rewritten> apply(Question question);

    /**
     * Names the option that asks for this rewrite, if it is used only on request. Given that option, solvers see only
     * models that a rewrite with this option has produced.
     *
     * @return the name without its dashes; empty by default, for a rewrite that is always tried
     */
    default Optional<String> option() {
        return Optional.empty();
    }
}
