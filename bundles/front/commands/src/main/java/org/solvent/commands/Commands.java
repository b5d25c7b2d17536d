package org.solvent.commands;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.solvent.api.BadInputException;
import org.solvent.api.command.Syntax;
import org.solvent.api.model.ModelDocument;
import org.solvent.api.solver.Control;

/** Runs commands, for the command line and the Gogo shell alike. */
public interface Commands {
    /** Where a command runs. */
    interface Caller extends Control {
        /** The folder that file names are relative to. */
        Path folder();

        /** Standard error: for notes, progress and messages. */
        PrintStream messages();

        /** Where to write the results as they come. If empty, they are kept in the {@link Outcome}. */
        Optional<PrintStream> results();

        /** Whether a person watches the messages, and so is shown progress. */
        default boolean isTerminal() {
            return Boolean.getBoolean("solvent.terminal");
        }

        /** The model, if the caller has one in place of a file. */
        default Optional<ModelDocument> model() {
            return Optional.empty();
        }

        /** If present, the only files that options and models may name, by those names; standard input is not one. */
        default Optional<Map<String, Path>> files() {
            return Optional.empty();
        }

        /** Told of bad input, for what its message cannot carry. */
        default void refused(BadInputException reason) {}
    }

    /** The commands' names, each with a line that says what it does. */
    Map<String, String> summaries();

    /** All that a command takes now, with the options of the front end and the solvers; empty if there is none. */
    Optional<Syntax> syntax(String name);

    /** Calls a listener after each command comes or goes, on the thread that made the change, until the result is run. */
    Runnable watch(Runnable listener);

    /** Runs a command. It never throws: a failure is told to the caller and shows in the outcome's status. */
    Outcome run(String name, List<String> arguments, Caller caller);

    /** The options that a command takes now. */
    List<String> options(String name);

    /** The values that may follow a word of a command, where they can be listed. */
    List<String> values(String name, String word);
}
