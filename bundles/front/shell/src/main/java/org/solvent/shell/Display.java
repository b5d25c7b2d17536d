package org.solvent.shell;

import java.nio.charset.StandardCharsets;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.Process;
import org.solvent.commands.Outcome;

/** A statement's output, wherever it has been sent. */
final class Display {
    static final int OUTPUT = 1;
    static final int MESSAGES = 2;

    private Display() {}

    /** In UTF-8, as on the command line, whatever the platform's encoding. */
    static void show(CommandSession session, Object value, Process process) {
        String text = session.format(value, Converter.INSPECT).toString().stripTrailing();
        if (!text.isEmpty()) {
            // A CSV file keeps the command line's own line ends.
            String whole = value instanceof Outcome ? value.toString() : text + System.lineSeparator();
            process.out().writeBytes(whole.getBytes(StandardCharsets.UTF_8));
        }
    }

    /** A PrintStream keeps a full disk or a closed pipe to itself. */
    static void checkWritten(Process process) {
        if (process.out().checkError()) {
            throw Thread.currentThread().isInterrupted()
                    ? new Failed(Outcome.CANCELLED)
                    : Failed.saying(
                            process.err(),
                            Outcome.FAULT,
                            "the results could not all be written; check where the output goes, and the space there");
        }
    }

    /** Whether a stream is the shell's own. Gogo asks only the statement itself, and not those around it. */
    static boolean isUnredirected(Process process, int stream) {
        for (Job job = process.job().parent(); job != null; job = job.parent()) {
            if (!job.processes().stream().allMatch(outer -> outer.isTty(stream))) {
                return false;
            }
        }
        return process.isTty(stream);
    }
}
