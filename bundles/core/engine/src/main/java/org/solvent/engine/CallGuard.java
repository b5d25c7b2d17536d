package org.solvent.engine;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.solvent.api.BadInputException;
import org.solvent.api.engine.Run;
import org.solvent.api.engine.SolverFailedException;
import org.solvent.api.measure.ImpossibleAnswerException;
import org.solvent.api.solver.Control;

/**
 * Runs a solver's code so that one which hangs or throws cannot take its caller down. That takes another thread, unless
 * the solver promises to check its control and there is no timeout to enforce.
 */
final class CallGuard implements AutoCloseable {
    /** How soon a waiting caller notices a timeout, a cancellation or a withdrawal. */
    private static final long POLL_MILLIS = 25;

    private final ExecutorService workers = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "solvent-solver");
        thread.setDaemon(true);
        thread.setContextClassLoader(CallGuard.class.getClassLoader());
        return thread;
    });

    /** The solver's bundle went away under a call, which may be tried again with its successor. */
    static final class Withdrawn extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final String solver;

        Withdrawn(RegisteredSolver solver) {
            super(solver + " was withdrawn while it was computing");
            this.solver = solver.name;
        }

        String solver() {
            return solver;
        }
    }

    /** What a solver sees of the run. It cancels when the caller does, and when the solver's bundle goes. */
    private static final class SolverControl implements Control {
        private final Thread caller = Thread.currentThread();
        private final RegisteredSolver solver;
        private final Control watcher;
        private volatile boolean abandoned;

        SolverControl(RegisteredSolver solver, Control watcher) {
            this.solver = solver;
            this.watcher = watcher;
        }

        @Override
        public boolean isCancelled() {
            return abandoned || solver.isWithdrawn() || caller.isInterrupted() || watcher.isCancelled();
        }

        @Override
        public void progress(double share) {
            if (!abandoned) {
                watcher.progress(share);
            }
        }
    }

    <T> T call(RegisteredSolver solver, Run run, Function<Control, T> work) {
        RegisteredSolver.Traits traits = solver.traits;
        SolverControl control = new SolverControl(solver, run.control());
        try {
            return traits != null && traits.cooperative() && run.timeout().isEmpty()
                    ? onThisThread(solver, run, control, work)
                    : onAWorker(solver, run, control, work);
        } finally {
            control.abandoned = true;
        }
    }

    private static <T> T onThisThread(RegisteredSolver solver, Run run, Control control, Function<Control, T> work) {
        try {
            control.checkpoint();
            return work.apply(control);
        } catch (RuntimeException | Error failure) {
            throw explain(failure, solver, run);
        }
    }

    private <T> T onAWorker(RegisteredSolver solver, Run run, Control control, Function<Control, T> work) {
        // A caller from the common pool lends its place to the solver while it waits on this kind of future.
        CompletableFuture<T> result = new CompletableFuture<>();
        Future<?> future = workers.submit(() -> {
            try {
                result.complete(work.apply(control));
            } catch (Throwable failure) {
                result.completeExceptionally(new CompletionException(failure));
            }
        });
        try {
            return await(result, solver, run);
        } catch (ExecutionException e) {
            throw explain(Objects.requireNonNullElse(e.getCause(), e), solver, run);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } finally {
            future.cancel(true);
        }
    }

    private static <T> T await(Future<T> future, RegisteredSolver solver, Run run)
            throws ExecutionException, InterruptedException {
        long started = System.nanoTime();
        while (true) {
            try {
                return future.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillRunning) {
                run.control().checkpoint();
                if (solver.isWithdrawn()) {
                    throw new Withdrawn(solver);
                }
                Duration limit = run.timeout().orElse(null);
                if (limit != null
                        && Duration.ofNanos(System.nanoTime() - started).compareTo(limit) > 0) {
                    throw new SolverFailedException(
                            solver + " gave no answer within the timeout of " + limit.toMillis() / 1000.0
                                    + " s; allow more with --timeout, or choose another with --solver",
                            null);
                }
            }
        }
    }

    private static RuntimeException explain(Throwable cause, RegisteredSolver solver, Run run) {
        run.control().checkpoint();
        if (Thread.currentThread().isInterrupted()) {
            return new CancellationException("interrupted");
        }
        if (solver.isWithdrawn()) {
            return new Withdrawn(solver);
        }
        if (cause instanceof ImpossibleAnswerException) {
            return new SolverFailedException(
                    solver + " gave an impossible answer: " + cause.getMessage() + "; choose another with --solver",
                    null);
        }
        if (cause instanceof BadInputException badInput) {
            return badInput;
        }
        // A parallel stream passes a failure on inside a blank copy of it.
        Throwable told = cause.getMessage() == null ? Objects.requireNonNullElse(cause.getCause(), cause) : cause;
        return new SolverFailedException(solver + " failed: " + told + "; choose another with --solver", cause);
    }

    @Override
    public void close() {
        workers.shutdown();
    }
}
