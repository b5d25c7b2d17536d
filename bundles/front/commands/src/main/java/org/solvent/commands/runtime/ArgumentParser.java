package org.solvent.commands.runtime;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.solvent.api.BadInputException;
import org.solvent.api.command.Option;
import org.solvent.api.command.Syntax;
import org.solvent.io.Words;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Sorts the words of a command line by option, and writes the help. It alone knows picocli. */
final class ArgumentParser {
    private static final int HELP_WIDTH = 100;
    private static final int LONGEST_OPTION_BESIDE_ITS_TEXT = 30;

    private final String name;
    private final Syntax syntax;

    ArgumentParser(String name, Syntax syntax) {
        this.name = name;
        this.syntax = syntax;
    }

    /** The texts given for each option, by its name; empty if the help is asked for. */
    Optional<Map<String, List<String>>> parse(List<String> words) {
        Map<ArgSpec, String> names = new LinkedHashMap<>();
        CommandLine.ParseResult parsed;
        try {
            parsed = commandLine(names, false).parseArgs(words.toArray(String[]::new));
        } catch (CommandLine.UnmatchedArgumentException e) {
            throw new BadInputException(unmatched(e.getUnmatched().get(0)), e);
        } catch (CommandLine.ParameterException e) {
            throw new BadInputException(e.getMessage() + "; see `" + name + " --help`", e);
        }
        if (parsed.isUsageHelpRequested()) {
            return Optional.empty();
        }
        Map<String, List<String>> given = new LinkedHashMap<>();
        for (ArgSpec matched : parsed.matchedArgs()) {
            Object value = matched.getValue();
            given.put(
                    names.getOrDefault(matched, ""),
                    value instanceof List<?> list
                            ? list.stream().map(String::valueOf).toList()
                            : List.of(String.valueOf(value)));
        }
        return Optional.of(given);
    }

    private String unmatched(String word) {
        if (!word.startsWith("--")) {
            return name + " has no use for " + Words.quoted(word) + "; write lists without spaces, and see `" + name
                    + " --help`";
        }
        List<String> known = syntax.options().stream().map(Option::toString).toList();
        return name + " has no option " + Words.quoted(word) + "; the nearest is " + Words.nearest(word, known)
                + ", and `" + name + " --help` lists them all";
    }

    String help(String summary) {
        CommandLine line = commandLine(new LinkedHashMap<>(), true);
        line.getCommandSpec()
                .usageMessage()
                .description(summary.replace("%", "%%"), "")
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .width(HELP_WIDTH)
                .longOptionsMaxWidth(LONGEST_OPTION_BESIDE_ITS_TEXT);
        // The example stays on one line, to be copied.
        return line.getUsageMessage(CommandLine.Help.Ansi.OFF) + "\nExample:\n  " + syntax.example() + "\n";
    }

    /** What is required depends on the form that runs, so picocli is told of it only for the help. */
    private CommandLine commandLine(Map<ArgSpec, String> names, boolean forHelp) {
        CommandSpec spec = CommandSpec.create().name("solvent " + name).interpolateVariables(false);
        for (int place = 0; place < syntax.arguments().size(); place++) {
            Option<?> argument = syntax.arguments().get(place);
            String least = forHelp && argument.isRequired() ? "1" : "0";
            PositionalParamSpec.Builder builder = PositionalParamSpec.builder()
                    .index(isList(argument) ? place + "..*" : String.valueOf(place))
                    .arity(least + (isList(argument) ? "..*" : "..1"))
                    .paramLabel(argument.label())
                    .description(description(argument));
            PositionalParamSpec built = (isList(argument)
                            ? builder.type(List.class).auxiliaryTypes(String.class)
                            : builder.type(String.class))
                    .build();
            spec.addPositional(built);
            names.put(built, argument.name());
        }
        for (Option<?> option : syntax.options()) {
            OptionSpec built = optionSpec(option);
            spec.addOption(built);
            names.put(built, option.name());
        }
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        return new CommandLine(spec).setExpandAtFiles(false);
    }

    private static OptionSpec optionSpec(Option<?> option) {
        OptionSpec.Builder builder = OptionSpec.builder(option.toString()).description(description(option));
        if (option.type() == Option.Type.FLAG) {
            return builder.type(boolean.class).build();
        }
        builder.paramLabel(option.label());
        return (isList(option) ? builder.type(List.class).auxiliaryTypes(String.class) : builder.type(String.class))
                .build();
    }

    private static boolean isList(Option<?> option) {
        return option.type() == Option.Type.TEXTS || option.type() == Option.Type.NAMES;
    }

    private static String description(Option<?> option) {
        String text = option.description();
        if (option.type() == Option.Type.FLAG || option.fallback().isEmpty() || text.contains("default")) {
            return text;
        }
        return text.replaceFirst("\\.$", "") + " (default: " + option.fallback().get() + ").";
    }
}
