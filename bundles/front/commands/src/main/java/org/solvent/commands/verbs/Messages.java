package org.solvent.commands.verbs;

import org.solvent.api.solver.Control;
import org.solvent.commands.Commands;
import org.solvent.commands.Outcome;
import org.solvent.commands.output.Cells;

/** Standard error: notes, failures and, on a terminal, a progress line for work that has lasted a second. */
final class Messages implements Control {
    private static final long FIRST_REPORT_NANOS = 1_000_000_000;
    private static final long INTERVAL_NANOS = 200_000_000;
    private static final String ERASE_LINE = "\r\033[K";

    private final Commands.Caller caller;
    private final boolean terminal = Boolean.getBoolean("solvent.terminal");
    private final long started = System.nanoTime();
    private long nextReport = FIRST_REPORT_NANOS;
    private boolean showing;

    Messages(Commands.Caller caller) {
        this.caller = caller;
    }

    @Override
    public boolean isCancelled() {
        return caller.isCancelled();
    }

    @Override
    public synchronized void progress(double share) {
        long elapsed = System.nanoTime() - started;
        if (terminal && elapsed >= nextReport) {
            nextReport = elapsed + INTERVAL_NANOS;
            showing = true;
            caller.messages()
                    .print(ERASE_LINE + "working: " + (int) (100 * share) + "% after " + elapsed / 1_000_000_000
                            + " s");
            caller.messages().flush();
        }
    }

    synchronized void clearProgress() {
        if (showing) {
            caller.messages().print(ERASE_LINE);
            caller.messages().flush();
            showing = false;
        }
    }

    void note(String text) {
        say("note: " + text);
    }

    Outcome fail(int status, String text) {
        say("solvent: " + text);
        return Outcome.of(status, "");
    }

    private synchronized void say(String text) {
        clearProgress();
        caller.messages().println(Cells.printable(text));
        caller.messages().flush();
    }
}
