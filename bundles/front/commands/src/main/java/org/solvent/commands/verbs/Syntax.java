package org.solvent.commands.verbs;

import java.util.ArrayList;
import java.util.List;
import org.solvent.api.BadInputException;
import org.solvent.api.engine.Engine;
import org.solvent.api.engine.SolverInfo;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.SolverOption;
import org.solvent.io.Words;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A command's options, with those that the registered solvers declare. */
final class Syntax {
    final Verb verb;
    private final String name;
    private final CommandLine line;
    private final List<OptionSpec> solverOptions = new ArrayList<>();

    Syntax(Catalogue.Entry entry, Engine engine) {
        name = entry.name();
        verb = entry.create().get();
        line = new CommandLine(verb)
                .setCommandName("solvent " + name)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(30);
        CommandSpec spec = line.getCommandSpec();
        spec.usageMessage()
                .description(entry.summary(), "")
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .footerHeading("%nExample:%n  ");
        for (SolverInfo solver : verb.usesSolvers() ? engine.solvers() : List.<SolverInfo>of()) {
            for (SolverOption option : solver.options()) {
                if (option.name().matches("[a-z][-a-z0-9]*") && spec.findOption("--" + option.name()) == null) {
                    OptionSpec.Builder builder = OptionSpec.builder("--" + option.name())
                            .description((solver.name() + ": " + option.description()).replace("%", "%%"));
                    OptionSpec built = option.label().isEmpty()
                            ? builder.type(boolean.class).build()
                            : builder.type(String.class)
                                    .paramLabel(option.label())
                                    .build();
                    spec.addOption(built);
                    solverOptions.add(built);
                }
            }
        }
    }

    /** Fills in the verb's fields, and returns the solvers' options that were given. */
    Options parse(List<String> arguments) {
        try {
            CommandLine.ParseResult parsed = line.parseArgs(arguments.toArray(String[]::new));
            Options options = Options.NONE;
            for (OptionSpec option : solverOptions) {
                if (parsed.hasMatchedOption(option)) {
                    options = options.with(option.longestName().substring(2), option.<Object>getValue());
                }
            }
            return options;
        } catch (CommandLine.UnmatchedArgumentException e) {
            String word = e.getUnmatched().get(0);
            throw new BadInputException(
                    word.startsWith("--")
                            ? name + " has no option " + Words.quoted(word) + "; the nearest is "
                                    + Words.nearest(word, options()) + ", and `" + name + " --help` lists them all"
                            : name + " has no use for " + Words.quoted(word) + "; write lists without spaces, and see `"
                                    + name + " --help`",
                    e);
        } catch (CommandLine.ParameterException e) {
            throw new BadInputException(e.getMessage() + "; see `" + name + " --help`", e);
        }
    }

    List<String> options() {
        return line.getCommandSpec().options().stream()
                .map(OptionSpec::longestName)
                .toList();
    }

    /** The fixed choices of an option. */
    List<String> choices(String option) {
        OptionSpec spec = option.startsWith("--") ? line.getCommandSpec().findOption(option) : null;
        return spec != null && spec.paramLabel().contains("|")
                ? List.of(spec.paramLabel().split("\\|"))
                : List.of();
    }

    String help() {
        return line.getUsageMessage(CommandLine.Help.Ansi.OFF);
    }
}
