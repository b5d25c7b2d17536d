package org.solvent.analysis.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.solvent.api.BadInputException;
import org.solvent.api.analysis.Scenario;
import org.solvent.api.analysis.Scenarios;
import org.solvent.api.analysis.Sweep;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.engine.Run;
import org.solvent.api.engine.SolverFailedException;
import org.solvent.api.model.Model;
import org.solvent.api.model.ModelDocument;
import org.solvent.io.claims.ScenarioFile;

/** One question put to every scenario of a grid, on all cores, with the answers handed on in order. */
final class ParallelSweep<R> {
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    /** The work in one task: enough to dwarf a hand-off between threads, and too little to fill the heap with answers. */
    private static final double BATCH_NANOS = 4e6;

    /** Bounds a batch whose length was judged from scenarios that failed at once. */
    private static final int LARGEST_BATCH = 256;

    /** Batches under way, so that no core waits while the oldest is finished or written out. */
    private static final int BATCHES_AHEAD = 4 * CORES;

    /** More reasons than this are seldom new ones. */
    private static final int MOST_FAILURES_TOLD = 20;

    private final ModelDocument document;
    private final Scenarios scenarios;
    private final BiFunction<Model, Run, R> question;
    private final List<String> keys;
    private final List<Failure> firstFailures = new ArrayList<>();
    private long failed;

    private record Answered<R>(Map<String, Object> settings, ModelDocument.Built built, R answer)
            implements Scenario<R> {}

    private record Failure(Map<String, Object> settings, RuntimeException cause) {
        String note() {
            return settings.entrySet().stream()
                            .map(setting -> setting.getKey() + ": "
                                    + setting.getValue().toString().replaceFirst("\\.0$", ""))
                            .collect(Collectors.joining(", ", "the scenario {", "} failed: "))
                    + cause.getMessage();
        }
    }

    private record Batch<R>(List<Scenario<R>> answered, List<Failure> failures, long nanos) {
        int size() {
            return answered.size() + failures.size();
        }
    }

    private record Summary(long failed, List<String> notes) implements Sweep {}

    ParallelSweep(ModelDocument document, Scenarios scenarios, BiFunction<Model, Run, R> question) {
        this.document = document;
        this.scenarios = scenarios;
        this.question = question;
        keys = scenarios.paths().stream()
                .filter(path -> !ScenarioFile.isLabel(path))
                .toList();
    }

    Sweep run(Run run, Consumer<Scenario<R>> results) {
        if (scenarios.paths().isEmpty()) {
            results.accept(answer(Map.of(), run));
            return new Summary(0, List.of());
        }
        AtomicBoolean ended = new AtomicBoolean();
        ExecutorService pool = Executors.newFixedThreadPool(CORES, task -> {
            Thread thread = new Thread(task, "solvent-sweep");
            thread.setDaemon(true);
            return thread;
        });
        try {
            // Progress is that of the grid, so a scenario's own is not passed on.
            runBatches(
                    pool,
                    run,
                    run.withControl(() -> ended.get() || run.control().isCancelled()),
                    results);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } finally {
            ended.set(true);
            pool.shutdownNow();
        }
        return summary();
    }

    private void runBatches(ExecutorService pool, Run whole, Run each, Consumer<Scenario<R>> results)
            throws ExecutionException, InterruptedException {
        long size = scenarios.size();
        Deque<Future<Batch<R>>> running = new ArrayDeque<>();
        long length = 1;
        long next = 0;
        for (long done = 0; done < size; ) {
            while (next < size && running.size() < BATCHES_AHEAD) {
                long from = next;
                long to = Math.min(size, from + length);
                running.add(pool.submit(() -> batch(from, to, each)));
                next = to;
            }
            Batch<R> batch = running.remove().get();
            batch.answered().forEach(results);
            failed += batch.failures().size();
            batch.failures().stream()
                    .limit(MOST_FAILURES_TOLD - (long) firstFailures.size())
                    .forEach(firstFailures::add);
            done += batch.size();
            length = (long) Math.max(1, Math.min(LARGEST_BATCH, BATCH_NANOS * batch.size() / (batch.nanos() + 1)));
            whole.control().progress((double) done / size);
        }
    }

    private Batch<R> batch(long from, long to, Run run) {
        long started = System.nanoTime();
        List<Scenario<R>> answered = new ArrayList<>();
        List<Failure> failures = new ArrayList<>();
        for (long number = from; number < to; number++) {
            run.control().checkpoint();
            Map<String, Object> settings = scenarios.settings(number);
            try {
                answered.add(answer(settings, run));
            } catch (BadInputException | NoSolverException | SolverFailedException e) {
                failures.add(new Failure(settings, e));
            }
        }
        return new Batch<>(answered, failures, System.nanoTime() - started);
    }

    private Scenario<R> answer(Map<String, Object> settings, Run run) {
        ModelDocument configured = document;
        for (String key : keys) {
            configured = configured.with(key, String.valueOf(settings.get(key)));
        }
        ModelDocument.Built built = configured.build();
        return new Answered<>(settings, built, question.apply(built.model(), run));
    }

    private Sweep summary() {
        // If nothing worked, it is the user's one mistake, and is told once.
        if (failed == scenarios.size()) {
            throw firstFailures.get(0).cause();
        }
        List<String> notes = new ArrayList<>();
        firstFailures.forEach(failure -> notes.add(failure.note()));
        if (failed > 0) {
            notes.add(failed + " of " + scenarios.size() + " scenarios failed, and have no rows");
        }
        return new Summary(failed, List.copyOf(notes));
    }
}
