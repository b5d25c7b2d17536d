package org.solvent.commands.verbs;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.solvent.api.engine.Run;
import org.solvent.api.solver.Options;
import picocli.CommandLine.Option;

/** The options of every command that calls a solver. */
final class Solving {
    @Option(
            names = "--solver",
            paramLabel = "NAME",
            description = "Use this solver, or NAME@VERSION (default: the best that can answer).")
    @Nullable
    String solver;

    @Option(
            names = "--tolerance",
            paramLabel = "E",
            description = "The absolute error to aim for (default: the solver's own).")
    @Nullable
    String tolerance;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "Give up on a solver after this long (default: never).")
    @Nullable
    String timeout;

    Options options(Context context) {
        return tolerance == null
                ? context.solverOptions()
                : context.solverOptions().with(Options.TOLERANCE, NumberList.number("--tolerance", tolerance));
    }

    Run run(Context context) {
        Run run = anySolver(context);
        return solver == null ? run : run.withSolver(solver);
    }

    /** The run, without the user's choice of solver. */
    Run anySolver(Context context) {
        Run run = Run.DEFAULT.withControl(context.control());
        return timeout == null
                ? run
                : run.withTimeout(Duration.ofNanos((long) (1e9 * NumberList.number("--timeout", timeout))));
    }
}
