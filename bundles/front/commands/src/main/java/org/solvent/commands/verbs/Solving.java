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

    @Option(
            names = "--approximate",
            paramLabel = "E",
            description = "Replace the claims by a phase-type law, to this relative accuracy.")
    @Nullable
    String approximate;

    Options options(Context context) {
        Options options = context.solverOptions();
        options = approximate == null
                ? options
                : options.with("approximate", NumberList.number("--approximate", approximate));
        return tolerance == null
                ? options
                : options.with(Options.TOLERANCE, NumberList.number("--tolerance", tolerance));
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
