package org.solvent.shell;

import java.io.FilterInputStream;
import java.io.InputStream;
import java.io.PrintStream;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.Process;

/**
 * The process that Gogo's own commands are given. Their error status fails the statement, where Gogo would drop it,
 * and they take the output for a terminal only if it is one.
 */
record WatchedProcess(Process process, boolean colour) implements Process {
    /** Stays open, so that the stage before can finish when {@code head} has read enough. */
    @Override
    public InputStream in() {
        return new FilterInputStream(process.in()) {
            @Override
            public void close() {}
        };
    }

    @Override
    public PrintStream out() {
        return process.out();
    }

    @Override
    public PrintStream err() {
        return process.err();
    }

    @Override
    public Job job() {
        return process.job();
    }

    @Override
    public boolean isTty(int stream) {
        return colour && Display.isUnredirected(process, stream);
    }

    @Override
    public void error(int status) {
        if (status != 0) {
            throw new Failed(status);
        }
    }
}
