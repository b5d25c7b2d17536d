package org.solvent.commands.verbs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.engine.SolverFailedException;
import org.solvent.api.model.Model;
import org.solvent.api.model.ModelDocument;
import org.solvent.api.solver.Control;
import org.solvent.commands.output.Cells;
import org.solvent.commands.output.Report;
import org.solvent.io.claims.ScenarioFile;

/**
 * Puts one question to every scenario of a grid, on all cores. Results are handed on in order, and only a few are
 * ever held. A scenario that fails is reported, and the others go on.
 */
final class ScenarioRunner {
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final int LARGEST_CHUNK = 64;

    private final Context context;
    private final ModelDocument document;
    private final Scenarios.Grid grid;
    private final BiFunction<Model, Control, Rows.Table> question;

    private record Attempt(
            Map<String, Object> settings,
            List<String> notes,
            Rows.@Nullable Table table,
            @Nullable RuntimeException failure) {}

    ScenarioRunner(
            Context context,
            ModelDocument document,
            Scenarios.Grid grid,
            BiFunction<Model, Control, Rows.Table> question) {
        this.context = context;
        this.document = document;
        this.grid = grid;
        this.question = question;
    }

    /** Runs the grid; with nothing varied, that is the model as it stands. */
    void run(Consumer<Rows.Table> results) {
        Report report = context.report();
        if (grid.axes().isEmpty()) {
            ModelDocument.Built built = document.build();
            report.notes(built.notes());
            report.put("model", built.definition());
            results.accept(question.apply(built.model(), context.control()));
            return;
        }
        List<Attempt> failed = new ArrayList<>();
        AtomicLong failures = new AtomicLong();
        forEach(attempt -> {
            if (attempt.table() != null) {
                if (!report.fields().containsKey("model")) {
                    report.put("model", configured(attempt.settings()).build().definition());
                }
                failed.forEach(this::noteFailure);
                failed.clear();
                report.notes(attempt.notes());
                results.accept(attempt.table().with("settings", attempt.settings()));
            } else if (failures.incrementAndGet() <= 20) {
                failed.add(attempt);
            }
        });
        // If nothing worked, the mistake is the user's one mistake, and is told once.
        if (failures.get() == grid.size()) {
            throw Objects.requireNonNull(failed.get(0).failure());
        }
        failed.forEach(this::noteFailure);
        report.put("failed", failures.get());
        if (failures.get() > 0) {
            report.note(failures + " of " + grid.size() + " scenarios failed, and have no rows");
        }
    }

    private void noteFailure(Attempt attempt) {
        context.report()
                .note("the scenario " + Cells.exact(attempt.settings()) + " failed: "
                        + Objects.requireNonNull(attempt.failure()).getMessage());
    }

    private void forEach(Consumer<Attempt> action) {
        long size = grid.size();
        long chunk = Math.max(1, Math.min(LARGEST_CHUNK, size / (32L * CORES)));
        AtomicBoolean ended = new AtomicBoolean();
        Control quiet = () -> ended.get() || context.control().isCancelled();
        // A spare thread keeps the cores busy while the others hand work to the engine's threads and back.
        ExecutorService pool = Executors.newFixedThreadPool(CORES + 1);
        try {
            Deque<Future<List<Attempt>>> running = new ArrayDeque<>();
            for (long next = 0, done = 0; done < size; done += chunk) {
                for (; next < size && running.size() < 4 * CORES; next += chunk) {
                    LongStream numbers = LongStream.range(next, Math.min(size, next + chunk));
                    running.add(pool.submit(() ->
                            numbers.mapToObj(number -> attempt(number, quiet)).toList()));
                }
                running.remove().get().forEach(action);
                context.control().progress(Math.min(1, (double) (done + chunk) / size));
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } finally {
            ended.set(true);
            pool.shutdownNow();
        }
    }

    ModelDocument configured(Map<?, ?> settings) {
        ModelDocument configured = document;
        for (Map.Entry<?, ?> setting : settings.entrySet()) {
            String path = setting.getKey().toString();
            if (!ScenarioFile.isLabel(path)) {
                configured = configured.with(path, setting.getValue().toString());
            }
        }
        return configured;
    }

    private Attempt attempt(long number, Control control) {
        control.checkpoint();
        Map<String, Object> settings = grid.settings(number);
        try {
            ModelDocument.Built built = configured(settings).build();
            return new Attempt(settings, built.notes(), question.apply(built.model(), control), null);
        } catch (BadInputException | NoSolverException | SolverFailedException e) {
            return new Attempt(settings, List.of(), null, e);
        }
    }
}
