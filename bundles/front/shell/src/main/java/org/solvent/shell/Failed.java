package org.solvent.shell;

import java.io.EOFException;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.solvent.commands.Outcome;
import org.solvent.io.Words;

/** A statement failed, and has already said why. */
final class Failed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int status;

    Failed(int status) {
        super("the command failed with status " + status, null, false, false);
        this.status = status;
    }

    static Failed saying(PrintStream messages, int status, String message) {
        messages.println("solvent: " + message);
        return new Failed(status);
    }

    /** Words whatever a statement threw, unless that has been done. */
    static Failed of(Throwable thrown, PrintStream messages) {
        Throwable e = thrown instanceof ExecutionException && thrown.getCause() != null ? thrown.getCause() : thrown;
        if (e instanceof Failed failed) {
            return failed;
        }
        if (e instanceof InterruptedException || e instanceof CancellationException) {
            return saying(messages, Outcome.CANCELLED, "cancelled");
        }
        if (e instanceof CommandNotFoundException missing) {
            return saying(
                    messages,
                    Outcome.BAD_INPUT,
                    "there is no command " + Words.quoted(missing.getCommand()) + "; `help` lists them");
        }
        if (e instanceof SyntaxError || e instanceof EOFException) {
            return saying(
                    messages,
                    Outcome.BAD_INPUT,
                    e.getMessage() + "; check the brackets and quotes, and put text that is meant as it is written in"
                            + " 'single quotes'");
        }
        if (e instanceof IOException problem) {
            return saying(messages, Outcome.BAD_INPUT, describe(problem));
        }
        return e instanceof IllegalArgumentException
                ? saying(messages, Outcome.BAD_INPUT, String.valueOf(e.getMessage()))
                : saying(messages, Outcome.FAULT, e.toString());
    }

    static String describe(IOException e) {
        String message = String.valueOf(e.getMessage());
        if (e instanceof NoSuchFileException) {
            return message + ": there is no such file or folder; check the name";
        }
        if (e instanceof AccessDeniedException) {
            return message + ": permission is denied; check the permissions there";
        }
        return message.startsWith("no matches found")
                ? message + "; if it is no pattern of file names, put it in 'single quotes'"
                : message;
    }
}
