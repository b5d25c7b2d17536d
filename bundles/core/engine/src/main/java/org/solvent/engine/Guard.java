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
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.solvent.api.BadInputException;
import org.solvent.api.engine.Run;
import org.solvent.api.engine.SolverFailedException;
import org.solvent.api.solver.Control;

/** Runs a solver's code on another thread, so that one which hangs or throws cannot take its caller down. */
final class Guard implements AutoCloseable {
    private static final long POLL_MILLIS = 25;

    private final ExecutorService workers = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "solvent-solver");
        thread.setDaemon(true);
        thread.setContextClassLoader(Guard.class.getClassLoader());
        return thread;
    });

    /** The solver's bundle went away under a call, which may be tried again with its successor. */
    static final class Withdrawn extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final String solver;

        Withdrawn(Registered solver) {
            super(solver + " was withdrawn while it was computing");
            this.solver = solver.name;
        }

        String solver() {
            return solver;
        }
    }

    <T> T call(Registered solver, Run run, Function<Control, T> work) {
        AtomicBoolean abandoned = new AtomicBoolean();
        Control control = new Control() {
            @Override
            public boolean isCancelled() {
                return abandoned.get() || run.control().isCancelled();
            }

            @Override
            public void progress(double share) {
                if (!abandoned.get()) {
                    run.control().progress(share);
                }
            }
        };
        // A caller from the common pool lends its place while it waits on this kind of future, so the solver can use
        // it.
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
            abandoned.set(true);
            future.cancel(true);
        }
    }

    private static <T> T await(Future<T> future, Registered solver, Run run)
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

    private static RuntimeException explain(Throwable cause, Registered solver, Run run) {
        run.control().checkpoint();
        if (solver.isWithdrawn()) {
            return new Withdrawn(solver);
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
