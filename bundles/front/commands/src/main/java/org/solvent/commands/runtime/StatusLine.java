package org.solvent.commands.runtime;

import java.io.PrintStream;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.solvent.api.solver.Control;
import org.solvent.commands.Commands;
import org.solvent.commands.output.Cells;

/**
 * Standard error: notes, failures and, on a terminal, a line of progress. The line has a clock of its own, so it also
 * shows for work that never reports how far it has come.
 */
final class StatusLine implements Control, AutoCloseable {
    /** The process takes most of a second to start, so this is about two seconds after the user asked. */
    static final Duration QUIET = Duration.ofSeconds(1);

    private static final long TICK_NANOS = 200_000_000;
    private static final String ERASE_LINE = "\r\033[K";

    private final Commands.Caller caller;
    private final PrintStream messages;
    private final long started = System.nanoTime();
    private volatile double share;
    private volatile boolean closed;
    private boolean showing;

    private StatusLine(Commands.Caller caller) {
        this.caller = caller;
        messages = caller.messages();
    }

    static StatusLine open(Commands.Caller caller, Duration quiet) {
        StatusLine line = new StatusLine(caller);
        if (caller.isTerminal()) {
            Thread clock = new Thread(() -> line.tickAfter(quiet), "solvent-progress");
            clock.setDaemon(true);
            clock.start();
        }
        return line;
    }

    private void tickAfter(Duration quiet) {
        while (!closed) {
            LockSupport.parkNanos(TICK_NANOS);
            long elapsed = System.nanoTime() - started;
            if (elapsed >= quiet.toNanos()) {
                show(TimeUnit.NANOSECONDS.toSeconds(elapsed));
            }
        }
    }

    private synchronized void show(long seconds) {
        if (!closed) {
            // A search asks a solver many times, so the end of one answer is not the end of the work.
            String part = share > 0 && share < 1 ? (int) (100 * share) + "% after " : "";
            messages.print(ERASE_LINE + "working: " + part + seconds + " s");
            messages.flush();
            showing = true;
        }
    }

    @Override
    public boolean isCancelled() {
        return caller.isCancelled();
    }

    @Override
    public void progress(double done) {
        share = done;
    }

    /** Writes something with the line out of the way, since results may go to the same terminal. */
    synchronized void aside(Runnable writing) {
        if (showing) {
            messages.print(ERASE_LINE);
            messages.flush();
            showing = false;
        }
        writing.run();
    }

    void say(String text) {
        aside(() -> {
            messages.println(Cells.printable(text));
            messages.flush();
        });
    }

    @Override
    public void close() {
        aside(() -> closed = true);
    }
}
