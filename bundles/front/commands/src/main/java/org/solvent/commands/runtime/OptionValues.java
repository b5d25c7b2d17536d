package org.solvent.commands.runtime;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.solvent.api.BadInputException;
import org.solvent.api.command.Option;
import org.solvent.api.command.Syntax;
import org.solvent.commands.Commands;
import org.solvent.commands.shared.NumberList;
import org.solvent.io.Words;

/** The texts that were given for a command's options, as typed values. Immutable. */
final class OptionValues {
    private final String command;
    private final Map<String, List<String>> given;
    private final Commands.Caller caller;

    OptionValues(String command, Map<String, List<String>> given, Commands.Caller caller) {
        this.command = command;
        this.given = given;
        this.caller = caller;
    }

    /** Refuses what is missing, malformed, or meant for another form of the command, before any work is done. */
    void check(Syntax syntax) {
        for (String name : given.keySet()) {
            if (FrontOptions.all(syntax).noneMatch(option -> option.name().equals(name))) {
                throw new BadInputException(
                        command + " has no use for --" + name + " with this kind of model; leave it out");
            }
        }
        for (Option<?> option : FrontOptions.all(syntax).toList()) {
            boolean argument = syntax.arguments().contains(option);
            if (has(option)) {
                convert(option, argument ? option.name() : option.toString());
            } else if (option.isRequired() && option.type() != Option.Type.MODEL) {
                throw missing(argument ? option.label() : option + " " + option.label());
            }
        }
    }

    BadInputException missing(String what) {
        return new BadInputException(command + " needs " + what + "; see `" + command + " --help`");
    }

    boolean has(Option<?> option) {
        return given.containsKey(option.name());
    }

    /** The files of one type that were named, without a model's. */
    List<Path> files(Syntax syntax, Option.Type type) {
        return FrontOptions.all(syntax)
                .filter(option -> option.type() == type)
                .flatMap(option -> file(option).stream())
                .toList();
    }

    Optional<Path> file(Option<?> option) {
        return texts(option).map(texts -> path(texts.get(0)));
    }

    @SuppressWarnings("unchecked") // Option's factories tie each type of option to the class that convert gives.
    <T> Optional<T> find(Option<T> option) {
        return convert(option, option.toString()).map(value -> (T) value);
    }

    private Optional<List<String>> texts(Option<?> option) {
        return Optional.ofNullable(given.get(option.name()))
                .or(() -> option.fallback().map(List::of));
    }

    private Optional<?> convert(Option<?> option, String shown) {
        List<String> texts = texts(option).orElse(List.of());
        Optional<String> text = texts.stream().findFirst();
        return switch (option.type()) {
            case TEXTS -> Optional.of(texts);
            case NAMES ->
                Optional.of(texts.stream()
                        .flatMap(names -> Arrays.stream(names.split(",")))
                        .toList());
            case TEXT -> text;
            case FLAG -> text.map(Boolean::valueOf);
            case CHOICE -> text.map(word -> choice(option, shown, word));
            case NUMBER -> text.map(word -> NumberList.number(shown, word));
            case NUMBERS -> text.map(words -> NumberList.parse(shown, words));
            case WHOLE -> text.map(word -> whole(shown, word));
            case DATE -> text.map(word -> date(shown, word));
            case INPUT_FILE, OUTPUT_FILE, MODEL -> text.map(this::path);
        };
    }

    private static String choice(Option<?> option, String shown, String word) {
        return option.choices().stream()
                .filter(word::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        shown + " is " + Words.quoted(word) + "; choose from " + String.join(", ", option.choices())));
    }

    private static long whole(String shown, String word) {
        try {
            // The test keeps a vast exponent away from BigDecimal.
            return new BigDecimal(NumberList.isNumber(word) ? word.strip() : "").longValueExact();
        } catch (NumberFormatException | ArithmeticException e) {
            throw new BadInputException(
                    shown + " is " + Words.quoted(word) + "; give a whole number of up to 18 digits", e);
        }
    }

    private static LocalDate date(String shown, String word) {
        try {
            return LocalDate.parse(word.strip());
        } catch (DateTimeParseException e) {
            throw new BadInputException(shown + " is " + Words.quoted(word) + "; write a day like 2024-12-31", e);
        }
    }

    private Path path(String name) {
        if (caller.files().isPresent()) {
            return caller.files()
                    .map(allowed -> allowed.get(name))
                    .orElseThrow(() -> new BadInputException(Words.quoted(name)
                            + " was not sent, and no path on the server may be named; send the file"));
        }
        try {
            return name.equals("-") ? Path.of(name) : caller.folder().resolve(name);
        } catch (InvalidPathException e) {
            throw new BadInputException(Words.quoted(name) + " is no file name here; check it, and the locale", e);
        }
    }
}
