package org.solvent.engine;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.solvent.api.solver.Solver;
import org.solvent.api.solver.SolverOption;

/** A solver while it is registered, with a count of the calls that are using it. */
final class RegisteredSolver {
    final Solver solver;
    final String name;
    final String bundle;
    final String version;
    final int declaredRanking;
    final long serviceId;
    final BooleanSupplier uninstalled;
    /** Asked of the solver once, when first needed. */
    volatile @Nullable Traits traits;

    private int users;
    private volatile boolean withdrawn;

    RegisteredSolver(Solver solver, Origin origin) {
        this.solver = solver;
        name = origin.name();
        bundle = origin.bundle();
        version = origin.version();
        declaredRanking = origin.ranking();
        serviceId = origin.serviceId();
        uninstalled = origin.uninstalled();
    }

    /**
     * What the service registry says of a solver.
     *
     * @param uninstalled whether its bundle is gone for good
     */
    record Origin(
            String name, String bundle, String version, int ranking, long serviceId, BooleanSupplier uninstalled) {}

    record Traits(List<SolverOption> options, boolean statesError, boolean cooperative) {}

    /** Whether the user's {@code name} or {@code name@version} means this solver. */
    boolean answersTo(String wanted) {
        return wanted.equals(name) || wanted.equals(name + "@" + version);
    }

    boolean isWithdrawn() {
        return withdrawn;
    }

    /** Counts one more user, who must leave; unless the solver is gone already. */
    synchronized boolean enter() {
        users += withdrawn ? 0 : 1;
        return !withdrawn;
    }

    synchronized void leave() {
        if (--users == 0) {
            notifyAll();
        }
    }

    /** Lets running calls finish while the bundle's classes still work, then cancels those that are left. */
    synchronized void drain(Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        try {
            for (long left = patience.toNanos(); users > 0 && left > 0; left = deadline - System.nanoTime()) {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        withdrawn = true;
    }

    @Override
    public String toString() {
        return "the solver " + name + " (bundle " + bundle + " " + version + ")";
    }
}
