package org.solvent.api.command;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.solvent.api.model.ModelDocument;

/**
 * One thing that a command takes, and the key to its value in an {@link Invocation}. Immutable.
 *
 * <p>In every factory, {@code name} is lower-case words joined by hyphens, without the leading dashes; {@code label} is
 * what the help calls the value; and {@code description} is a sentence. Any other name throws an
 * {@link IllegalArgumentException}.
 *
 * @param <T> the type of the value
 */
public final class Option<T> {
    /** How a value is written. Later releases may add to these. */
    public enum Type {
        /** Present or absent. */
        FLAG,
        /** Any text. */
        TEXT,
        /** Texts, one each time that the option is given. */
        TEXTS,
        /** Names, separated by commas or given one at a time. */
        NAMES,
        /** One of the option's choices, in any case. */
        CHOICE,
        /** A number, a percentage or {@code inf}. */
        NUMBER,
        /** Numbers: {@code 0,10,30} or {@code FROM:TO:STEP}. */
        NUMBERS,
        /** A whole number. */
        WHOLE,
        /** A day, as YYYY-MM-DD. */
        DATE,
        /** A model. A front end that allows no paths supplies the document itself. */
        MODEL,
        /** A file that is read. A front end that allows no paths refuses it, or supplies an upload. */
        INPUT_FILE,
        /** A file that is written. A front end that allows no paths refuses it, or names a file of its own. */
        OUTPUT_FILE
    }

    private final Type type;
    private final String name;
    private final String label;
    private final String description;
    private final List<String> choices;
    private final @Nullable String fallback;
    private final boolean required;

    private Option(
            Type type,
            String name,
            String label,
            String description,
            List<String> choices,
            @Nullable String fallback,
            boolean required) {
        this.type = type;
        this.name = name;
        this.label = label;
        this.description = description;
        this.choices = List.copyOf(choices);
        this.fallback = fallback;
        this.required = required;
    }

    private static <T> Option<T> of(Type type, String name, String label, String description) {
        if (!name.matches("[a-z][-a-z0-9]*")) {
            throw new IllegalArgumentException("the option name '" + name + "' is not lower-case words and hyphens");
        }
        return new Option<>(type, name, label, description, List.of(), null, false);
    }

    /** {@return an option that is true when given, and false otherwise} */
    public static Option<Boolean> flag(String name, String description) {
        return Option.<Boolean>of(Type.FLAG, name, "", description).orElse("false");
    }

    /** {@return an option that takes any text} Never use it for a file's name. */
    public static Option<String> text(String name, String label, String description) {
        return of(Type.TEXT, name, label, description);
    }

    /** {@return an option that may be repeated} Left out, its value is an empty list. */
    public static Option<List<String>> texts(String name, String label, String description) {
        return of(Type.TEXTS, name, label, description);
    }

    /** {@return an option that takes names with commas between them} Left out, its value is an empty list. */
    public static Option<List<String>> names(String name, String label, String description) {
        return of(Type.NAMES, name, label, description);
    }

    /** {@return an option whose value is one of some words, spelt as here} */
    public static Option<String> choice(String name, List<String> choices, String description) {
        return Option.<String>of(Type.CHOICE, name, String.join("|", choices), description)
                .suggesting(choices);
    }

    /** {@return an option that takes a number, which may be infinite and is never NaN} */
    public static Option<Double> number(String name, String label, String description) {
        return of(Type.NUMBER, name, label, description);
    }

    /** {@return an option that takes one number or more, in the order given} */
    public static Option<double[]> numbers(String name, String description) {
        return of(Type.NUMBERS, name, "LIST", description);
    }

    /** {@return an option that takes a whole number} */
    public static Option<Long> whole(String name, String label, String description) {
        return of(Type.WHOLE, name, label, description);
    }

    /** {@return an option that takes a day} */
    public static Option<LocalDate> date(String name, String description) {
        return of(Type.DATE, name, "YYYY-MM-DD", description);
    }

    /** {@return an option that names a file to read} The path {@code -} stands for standard input. */
    public static Option<Path> inputFile(String name, String label, String description) {
        return of(Type.INPUT_FILE, name, label, description);
    }

    /** {@return an option that names a file for {@link Invocation#write}} It is checked before the command runs. */
    public static Option<Path> outputFile(String name, String description) {
        return of(Type.OUTPUT_FILE, name, "FILE", description);
    }

    static Option<ModelDocument> model() {
        return Option.<ModelDocument>of(
                        Type.MODEL, "model", "MODEL", "A model file, in YAML or JSON; - for standard input.")
                .required();
    }

    /**
     * Gives the option a default, which the help shows.
     *
     * @param text the value as a user would write it
     * @return a copy
     */
    public Option<T> orElse(String text) {
        return new Option<>(type, name, label, description, choices, text, false);
    }

    /** {@return a copy that must be given} */
    public Option<T> required() {
        return new Option<>(type, name, label, description, choices, null, true);
    }

    /** {@return a copy for which completion offers these words} It is a key to the same value. */
    public Option<T> suggesting(List<String> words) {
        return new Option<>(type, name, label, description, words, fallback, required);
    }

    /** {@return how the value is written} */
    public Type type() {
        return type;
    }

    /** {@return the name, without dashes before it} */
    public String name() {
        return name;
    }

    /** {@return what the help calls the value; empty for a flag} */
    public String label() {
        return label;
    }

    /** {@return the sentence for the help} */
    public String description() {
        return description;
    }

    /** {@return the words that a choice allows, or that completion offers for another type} */
    public List<String> choices() {
        return choices;
    }

    /** {@return the default, as a user would write it} */
    public Optional<String> fallback() {
        return Optional.ofNullable(fallback);
    }

    /** {@return whether it must be given} */
    public boolean isRequired() {
        return required;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Option<?> that
                && type == that.type
                && name.equals(that.name)
                && label.equals(that.label)
                && description.equals(that.description)
                && choices.equals(that.choices)
                && Objects.equals(fallback, that.fallback)
                && required == that.required;
    }

    @Override
    public int hashCode() {
        return Objects.hash(type, name, label, description, choices, fallback, required);
    }

    @Override
    public String toString() {
        return "--" + name;
    }
}
