package org.solvent.api.command;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a command takes and gives, as data. Immutable. The front end adds the options that choose how results are
 * written: {@code --format}, {@code --table} and {@code --workbook}.
 */
public final class Syntax {
    private final String example;
    private final List<Option<?>> arguments;
    private final List<Option<?>> options;
    private final List<String> tables;
    private final Set<Trait> traits;

    /** What a command asks of the front end, beside its own options. Later releases may add to these. */
    public enum Trait {
        /** It takes {@code --vary} and {@code --scenarios}: see {@link Invocation#sweep}. */
        SWEEPS,
        /** It takes {@code --report}: see {@link Invocation#report}. */
        REPORTS,
        /**
         * It takes {@code --solver}, {@code --tolerance}, {@code --timeout}, {@code --approximate} and the options that
         * solvers declare: see {@link Invocation#run} and {@link Invocation#solverOptions}.
         */
        SOLVES,
        /** It can change the installation, so a front end for remote callers does not offer it. */
        ADMINISTERS
    }

    private Syntax(
            String example,
            List<Option<?>> arguments,
            List<Option<?>> options,
            List<String> tables,
            Set<Trait> traits) {
        this.example = example;
        this.arguments = arguments;
        this.options = options;
        this.tables = tables;
        this.traits = traits;
        Set<String> names = new HashSet<>();
        for (Option<?> option : joined(arguments, options)) {
            if (!names.add(option.name())) {
                throw new IllegalArgumentException(option + " is declared twice");
            }
        }
    }

    /**
     * Obtains the syntax of a command that takes nothing.
     *
     * @param example a whole command line for the help, such as {@code solvent solvers --format json}
     * @return the syntax
     */
    public static Syntax of(String example) {
        return new Syntax(example, List.of(), List.of(), List.of(), Set.of());
    }

    /**
     * Obtains the syntax of a command whose first argument is a model, and which takes {@code --set}.
     *
     * @param example a whole command line for the help
     * @return the syntax
     * @see Invocation#model
     */
    public static Syntax ofModel(String example) {
        return of(example).withArgument(Option.model());
    }

    /**
     * Adds an argument: a value that is known by its place, and not by its name. Only the last may be a list.
     *
     * @return a copy
     * @throws IllegalArgumentException if the name is taken
     */
    public Syntax withArgument(Option<?> argument) {
        return new Syntax(example, joined(arguments, List.of(argument)), options, tables, traits);
    }

    /**
     * Adds options, in the order of the help.
     *
     * @return a copy
     * @throws IllegalArgumentException if a name is taken
     */
    public Syntax with(Option<?>... more) {
        return with(List.of(more));
    }

    /**
     * Adds a group of options that several commands share.
     *
     * @return a copy
     * @throws IllegalArgumentException if a name is taken
     */
    public Syntax with(List<? extends Option<?>> more) {
        return new Syntax(example, arguments, joined(options, more), tables, traits);
    }

    /** {@return a copy with more traits} */
    public Syntax with(Trait... more) {
        return new Syntax(example, arguments, options, tables, Set.copyOf(joined(List.copyOf(traits), List.of(more))));
    }

    /** {@return a copy that names the tables which the command may give to {@link Output#table}} */
    public Syntax withTables(String... names) {
        return new Syntax(example, arguments, options, joined(tables, List.of(names)), traits);
    }

    private static <T> List<T> joined(List<? extends T> first, List<? extends T> second) {
        return Stream.<T>concat(first.stream(), second.stream()).toList();
    }

    /** {@return the command line that the help shows} */
    public String example() {
        return example;
    }

    /** {@return the arguments, in their places} */
    public List<Option<?>> arguments() {
        return arguments;
    }

    /** {@return the named options} */
    public List<Option<?>> options() {
        return options;
    }

    /** {@return the tables' names, apart from {@value Output#RESULTS}, which every command has} */
    public List<String> tables() {
        return tables;
    }

    /** {@return whether the command has a trait} */
    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Syntax that
                && example.equals(that.example)
                && arguments.equals(that.arguments)
                && options.equals(that.options)
                && tables.equals(that.tables)
                && traits.equals(that.traits);
    }

    @Override
    public int hashCode() {
        return Objects.hash(example, arguments, options, tables, traits);
    }

    @Override
    public String toString() {
        return arguments + " " + options;
    }
}
