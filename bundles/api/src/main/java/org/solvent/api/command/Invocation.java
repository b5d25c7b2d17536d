package org.solvent.api.command;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import org.solvent.api.analysis.Scenario;
import org.solvent.api.analysis.Scenarios;
import org.solvent.api.engine.Run;
import org.solvent.api.model.Model;
import org.solvent.api.model.ModelDocument;
import org.solvent.api.solver.Options;

/**
 * One run of a command. Values were checked against their types before it began. Use it on the thread that it came
 * on; the values, {@link #run} and {@link #solverOptions} may be read on any.
 */
@ProviderType
public interface Invocation {
    /** {@return the value that was given under the option's name, or else its default, if it has one} */
    <T> Optional<T> find(Option<T> option);

    /**
     * Gives the value of an option that is required, has a default, or is a list of texts or names.
     *
     * @return the value
     * @throws org.solvent.api.BadInputException if there is none
     */
    <T> T get(Option<T> option);

    /** {@return whether the user gave the option} */
    boolean has(Option<?> option);

    /** {@return the place for results} */
    Output output();

    /** {@return the user's choice of solver and timeout, with the control that cancels and shows progress} */
    Run run();

    /** {@return the tolerance and the solvers' own options, as the user gave them} */
    Options solverOptions();

    /**
     * Reads the model of a command made with {@link Syntax#ofModel}.
     *
     * @return the document, with {@code --set} applied
     * @throws org.solvent.api.BadInputException if it cannot be read
     */
    ModelDocument document();

    /**
     * Builds the {@link #document}, and records its definition and notes in the output.
     *
     * @return the model
     * @throws org.solvent.api.BadInputException if the document is no valid model
     */
    ModelDocument.Built model();

    /** {@return what to call the model in a title or a message: its file's name} */
    String modelName();

    /**
     * Reads {@code --vary} and {@code --scenarios}.
     *
     * @return the scenarios; {@link Scenarios#NONE} if neither was given
     * @throws org.solvent.api.BadInputException if they cannot be read
     */
    Scenarios scenarios();

    /**
     * Puts a question to the model in each of the {@link #scenarios}, or to the model as it stands. It records the
     * model, its notes and the failed scenarios in the output.
     *
     * @param question called on several threads at once, with the run to use
     * @param results called on this thread for each scenario that was answered, in order
     * @throws RuntimeException the first scenario's failure, if none was answered
     */
    <R> void sweep(BiFunction<Model, Run, R> question, Consumer<Scenario<R>> results);

    /** {@return whether a report is wanted, and so whether to keep what it needs} */
    boolean wantsReport();

    /**
     * Makes the report, if one is wanted. Call it last: the notes and the provenance so far are added at its end.
     *
     * @param content fills the page
     * @throws org.solvent.api.BadInputException if the file cannot be written
     */
    void report(Consumer<Page> content);

    /**
     * Writes the file that an option names, if it was given: whole or not at all, and never over one that was read.
     *
     * @param text the content, to be written as UTF-8
     * @throws org.solvent.api.BadInputException if the file cannot be written
     */
    void write(Option<Path> file, String text);
}
