package org.solvent.web;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.solvent.api.command.Option;
import org.solvent.api.command.Syntax;

/** Turns a submission into the words of a command line. */
final class CommandWords {
    /** The answer is always JSON, which holds every table. */
    private static final Set<String> OF_THE_TERMINAL = Set.of("format", "table");

    private final String command;
    private final Syntax syntax;
    private final Map<String, Option<?>> known = new LinkedHashMap<>();
    private final Map<String, List<String>> given = new HashMap<>();
    private Optional<String> download = Optional.empty();

    CommandWords(String command, Syntax syntax, Submission submission) {
        this.command = command;
        this.syntax = syntax;
        offered(syntax).forEach(option -> known.put(option.name(), option));
        submission.options().forEach(this::takeOption);
        submission.uploads().forEach(this::takeUpload);
        if (submission.model().isPresent() && (!takesModel(syntax) || given.containsKey("model"))) {
            throw Refusal.badInput(command + " has no use for \"model\" here; leave it out");
        }
    }

    static Stream<Option<?>> offered(Syntax syntax) {
        return Stream.concat(syntax.arguments().stream(), syntax.options().stream())
                .filter(option -> !OF_THE_TERMINAL.contains(option.name()));
    }

    static boolean takesModel(Syntax syntax) {
        return syntax.arguments().stream().anyMatch(argument -> argument.type() == Option.Type.MODEL);
    }

    static boolean isUpload(Option<?> option) {
        return option.type() == Option.Type.INPUT_FILE || option.type() == Option.Type.MODEL;
    }

    private void takeOption(String name, Object value) {
        Option<?> option = known.get(name);
        if (option == null) {
            if (name.equals("format") && value.equals("json")) {
                return;
            }
            throw Refusal.badInput(
                    command + " has no option '" + name + "' here; choose from " + String.join(", ", known.keySet()));
        }
        if (isUpload(option)) {
            throw Refusal.badInput("no path on the server may be named; upload the file in a field called " + name);
        }
        if (option.type() == Option.Type.OUTPUT_FILE || option.type() == Option.Type.FLAG) {
            takeSwitch(option, value);
        } else if (!(value instanceof List<?> list)) {
            given.put(name, List.of(text(name, value)));
        } else if (!list.isEmpty()) {
            List<String> texts = list.stream().map(entry -> text(name, entry)).toList();
            given.put(name, option.type() == Option.Type.TEXTS ? texts : List.of(String.join(",", texts)));
        }
    }

    private void takeSwitch(Option<?> option, Object value) {
        boolean file = option.type() == Option.Type.OUTPUT_FILE;
        if (!(value instanceof Boolean wanted)) {
            throw Refusal.badInput(
                    file
                            ? "no path on the server may be named; give \"" + option.name()
                                    + "\": true to receive the file"
                            : option + " takes true or false; give one of them");
        }
        if (wanted) {
            given.put(option.name(), List.of(file ? option.name() : "true"));
        }
        if (wanted && file) {
            if (download.isPresent()) {
                throw Refusal.badInput("a request returns one file; ask for " + option.name() + " in another");
            }
            download = Optional.of(option.name());
        }
    }

    private static String text(String name, Object value) {
        if (value instanceof Map || value instanceof List) {
            throw Refusal.badInput("--" + name + " is nested; give a number, a text, or a list of them");
        }
        return value.toString();
    }

    private void takeUpload(String field, String file) {
        Option<?> option = known.get(field);
        if (option != null && isUpload(option)) {
            given.put(field, List.of(file));
        } else if (!field.equals(Submission.NAMED_FILE) || !takesModel(syntax)) {
            List<String> fields = offered(syntax)
                    .filter(CommandWords::isUpload)
                    .map(Option::name)
                    .toList();
            throw Refusal.badInput(command + " takes no file in the field '" + field + "'; "
                    + (fields.isEmpty() ? "leave it out" : "use " + String.join(" or ", fields)));
        }
    }

    /** The name of the file that the command is to write, and that is to be the answer. */
    Optional<String> download() {
        return download;
    }

    /** Each value is joined to its option, and the arguments follow {@code --}, so none can pass for an option. */
    List<String> words() {
        List<String> words = new ArrayList<>(List.of("--format=json"));
        for (Option<?> option : syntax.options()) {
            for (String text : given.getOrDefault(option.name(), List.of())) {
                words.add(option.type() == Option.Type.FLAG ? option.toString() : option + "=" + text);
            }
        }
        words.add("--");
        List<Option<?>> arguments = syntax.arguments();
        for (int place = 0; place < arguments.size(); place++) {
            Option<?> argument = arguments.get(place);
            if (given.containsKey(argument.name())) {
                words.addAll(given.get(argument.name()));
            } else if (arguments.stream().skip(place).anyMatch(later -> given.containsKey(later.name()))) {
                words.add(fallback(argument));
            }
        }
        return words;
    }

    private String fallback(Option<?> argument) {
        return argument.fallback()
                .orElseThrow(() -> Refusal.badInput(command + " needs " + argument.name() + "; "
                        + (isUpload(argument) ? "upload it as a file" : "give it too")));
    }
}
