package org.solvent.commands.verbs;

import org.solvent.commands.output.Format;
import picocli.CommandLine.Option;

/** One command. Its annotated fields are its options. */
abstract class Verb {
    @Option(
            names = "--format",
            paramLabel = "table|json|csv",
            description = "How to write the results (default: table).")
    Format format = Format.TABLE;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /** Whether it takes the options that solvers declare. */
    boolean usesSolvers() {
        return true;
    }

    abstract void run(Context context);
}
