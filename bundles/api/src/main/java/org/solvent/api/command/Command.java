package org.solvent.api.command;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A service that users run by name. Put {@code @Named} and {@link CommandInfo} on the component. Of several with one
 * name, the highest ranking counts. One instance serves every call, on any thread, so it keeps no state.
 */
@ConsumerType
public interface Command {
    /**
     * Says what the command takes. It is asked before each run, and for help and completion.
     *
     * @return the arguments, options and tables
     */
    Syntax syntax();

    /**
     * Runs the command.
     *
     * @param call the options' values, and the place for results
     * @throws org.solvent.api.BadInputException if the input cannot be used; the engine's failures may pass through too
     */
    void run(Invocation call);
}
