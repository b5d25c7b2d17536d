package org.solvent.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.solvent.api.solver.Control;

/**
 * The solvers that are registered. An update withdraws a solver a moment before its successor arrives, and a question
 * that comes in between waits, so that it is neither lost nor passed to a lesser solver.
 */
final class SolverRegistry {
    /** How long a question waits for a successor: many times what an update takes, and little to a person. */
    private static final Duration GRACE = Duration.ofSeconds(2);
    /** How long a running call may hold up an update. Most calls end sooner; the others start again. */
    private static final Duration DRAIN = Duration.ofMillis(500);
    /** How soon a waiting question notices that it is cancelled. */
    private static final long POLL_MILLIS = 20;

    private final Map<Long, RegisteredSolver> present = new HashMap<>();
    /** Holds nothing of the solver itself, so that its class loader can be collected. */
    private final List<Vacancy> vacancies = new ArrayList<>();

    private record Vacancy(String name, String version, long deadline, BooleanSupplier uninstalled) {
        boolean concerns(Optional<String> wanted) {
            return wanted.isEmpty()
                    ? !uninstalled.getAsBoolean()
                    : wanted.get().equals(name) || wanted.get().equals(name + "@" + version);
        }
    }

    synchronized void add(RegisteredSolver solver) {
        present.put(solver.serviceId, solver);
        vacancies.removeIf(vacancy -> vacancy.name().equals(solver.name));
        notifyAll();
    }

    void remove(long serviceId) {
        RegisteredSolver leaving;
        synchronized (this) {
            leaving = present.remove(serviceId);
            if (leaving == null) {
                return;
            }
            long deadline = System.nanoTime() + GRACE.toNanos();
            vacancies.add(new Vacancy(leaving.name, leaving.version, deadline, leaving.uninstalled));
        }
        leaving.drain(DRAIN);
    }

    synchronized List<RegisteredSolver> now() {
        return List.copyOf(present.values());
    }

    /** The solvers, once no swap that concerns the wanted one is under way. */
    synchronized List<RegisteredSolver> settled(Optional<String> wanted, Control control) {
        while (isSwapping(wanted)) {
            control.checkpoint();
            try {
                wait(POLL_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("interrupted");
            }
        }
        return present.values().stream()
                .filter(solver -> wanted.isEmpty() || solver.answersTo(wanted.get()))
                .toList();
    }

    private boolean isSwapping(Optional<String> wanted) {
        long now = System.nanoTime();
        vacancies.removeIf(vacancy -> now - vacancy.deadline() > 0);
        return vacancies.stream().anyMatch(vacancy -> vacancy.concerns(wanted));
    }
}
