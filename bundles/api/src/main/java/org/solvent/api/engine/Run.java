package org.solvent.api.engine;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.api.solver.Control;

/** How the engine is to run a question: by which solver, for how long, and who is watching. Immutable. */
public final class Run {
    /** The capable solver that ranks highest, with no time limit. */
    public static final Run DEFAULT = new Run(null, null, Control.NONE);

    private final @Nullable String solver;
    private final @Nullable Duration timeout;
    private final Control control;

    private Run(@Nullable String solver, @Nullable Duration timeout, Control control) {
        this.solver = solver;
        this.timeout = timeout;
        this.control = control;
    }

    /** A copy that names its solver, as {@code name} or as {@code name@version}. */
    public Run withSolver(String name) {
        return new Run(name, timeout, control);
    }

    /** A copy that gives a solver no more than this much time. */
    public Run withTimeout(Duration limit) {
        if (limit.isNegative() || limit.isZero()) {
            throw new BadInputException("the timeout is not above zero; give a positive number of seconds");
        }
        return new Run(solver, limit, control);
    }

    public Run withControl(Control watcher) {
        return new Run(solver, timeout, watcher);
    }

    public Optional<String> solver() {
        return Optional.ofNullable(solver);
    }

    public Optional<Duration> timeout() {
        return Optional.ofNullable(timeout);
    }

    public Control control() {
        return control;
    }
}
