package org.solvent.commands.runtime;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.solvent.commands.Commands;
import org.solvent.commands.Outcome;
import org.solvent.commands.output.Results;

/** The command line. The launcher finds it by its property, calls it with the arguments, and exits with its result. */
@Component(property = "solvent.entry=command")
public final class CommandLineEntry implements ToIntFunction<List<String>> {
    private final Commands commands;
    private final String version;

    @Activate
    public CommandLineEntry(@Reference Commands commands, BundleContext context) {
        this.commands = commands;
        version = context.getBundle().getVersion().toString();
    }

    @Override
    public int applyAsInt(List<String> arguments) {
        String first = arguments.isEmpty() ? "--help" : arguments.get(0);
        if (first.equals("--version") || first.equals("-V")) {
            System.out.println("Solvent " + version);
            return Outcome.ANSWERED;
        }
        if (Set.of("--help", "-h", "help").contains(first)) {
            if (arguments.size() > 1) {
                return applyAsInt(List.of(arguments.get(1), "--help"));
            }
            System.out.print(overview());
            return Outcome.ANSWERED;
        }
        int status = commands.run(first, arguments.subList(1, arguments.size()), new OwnProcess())
                .status();
        if (status == Outcome.ANSWERED && System.out.checkError()) {
            System.err.println("solvent: " + Results.NotWritten.MESSAGE);
            return Outcome.FAULT;
        }
        return status;
    }

    private String overview() {
        StringBuilder list = new StringBuilder();
        commands.summaries()
                .forEach((name, summary) -> list.append(String.format(Locale.ROOT, "  %-11s  %s\n", name, summary)));
        return """
                Usage: solvent COMMAND [OPTIONS]
                How likely an insurer is to run out of capital, and how much capital is enough.

                Commands (each has --help):
                %s  shell        The Gogo shell: interactive, or running a script.
                  serve        The workbench in a browser, and the commands over HTTP.

                For any command:
                  --deploy DIR    The folder of extra bundles (default: deploy/ in the installation).
                  --feature NAME  Start only this feature; repeat it for several (default: full).

                Example:
                  solvent assess examples/simulated-claims.csv --loading 0.1
                """.formatted(list);
    }

    private static final class OwnProcess implements Commands.Caller {
        @Override
        public Path folder() {
            return Path.of("");
        }

        @Override
        public PrintStream messages() {
            return System.err;
        }

        @Override
        public Optional<PrintStream> results() {
            return Optional.of(System.out);
        }

        @Override
        public boolean isCancelled() {
            return false;
        }
    }
}
