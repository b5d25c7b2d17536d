package org.solvent.api.engine;

import java.time.Duration;
import java.util.Objects;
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

    /** Returns a copy that names its solver, as {@code name} or as {@code name@version}. */
    public Run withSolver(String name) {
        return new Run(name, timeout, control);
    }

    /**
     * Limits the time that a solver may spend on a request.
     *
     * @param limit above zero
     * @return a copy with that limit
     * @throws BadInputException for any other limit
     */
    public Run withTimeout(Duration limit) {
        if (limit.isNegative() || limit.isZero()) {
            throw new BadInputException("the timeout is not above zero; give a positive number of seconds");
        }
        return new Run(solver, limit, control);
    }

    /** Returns a copy that reports its progress to a control, and that the control can cancel. */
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

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Run that
                && Objects.equals(solver, that.solver)
                && Objects.equals(timeout, that.timeout)
                && control.equals(that.control);
    }

    @Override
    public int hashCode() {
        return Objects.hash(solver, timeout, control);
    }
}
