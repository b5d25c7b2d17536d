package org.solvent.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.solvent.admin.Features;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.engine.Result;
import org.solvent.api.engine.Run;
import org.solvent.api.engine.SolverFailedException;
import org.solvent.api.engine.SolverInfo;
import org.solvent.api.law.Laws;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Solver;

/** Gives each request to the right solver, and sees it through a swap of that solver's bundle. */
final class Dispatcher implements AutoCloseable {
    private static final int MOST_SWAPS = 10;
    private static final Run INQUIRY = Run.DEFAULT.withTimeout(Duration.ofSeconds(2));

    private final Roster roster;
    private final Guard guard = new Guard();
    private final Supplier<List<Features.Feature>> features;
    private final Supplier<Laws> laws;
    private volatile Settings settings = new Settings(Map.of());

    Dispatcher(Roster roster, Supplier<List<Features.Feature>> features, Supplier<Laws> laws) {
        this.laws = laws;
        this.roster = roster;
        this.features = features;
    }

    void configure(Map<String, ?> configuration) {
        settings = new Settings(configuration);
    }

    List<SolverInfo> solvers() {
        Settings current = settings;
        return roster.now().stream()
                .sorted(current.order())
                .map(solver -> {
                    try {
                        return new Engagement(solver, guard, current, Options.NONE, INQUIRY, laws).info();
                    } catch (SolverFailedException | Guard.Withdrawn broken) {
                        // It is still listed; the failure is reported when it is asked something.
                        return new SolverInfo(
                                solver.name, solver.bundle, solver.version, current.ranking(solver), List.of());
                    }
                })
                .toList();
    }

    /** Has the chosen solver do the work. If its bundle is replaced meanwhile, its successor starts again. */
    <R> Result<R> dispatch(
            Options options,
            Run run,
            BiFunction<Solver, Options, Optional<String>> declines,
            Function<Engagement, List<R>> work) {
        Run attempt = run;
        for (int swaps = 0; ; swaps++) {
            List<Registered> held = new ArrayList<>(roster.enter(attempt.solver(), run.control()));
            try {
                Engagement chosen = choose(held, options, attempt, declines);
                chosen.noteIgnoredOptions();
                return chosen.result(work.apply(chosen));
            } catch (Guard.Withdrawn withdrawn) {
                if (swaps == MOST_SWAPS) {
                    throw new SolverFailedException(withdrawn.getMessage() + "; ask again", null);
                }
                attempt = run.solver().isPresent() ? run : run.withSolver(withdrawn.solver());
            } finally {
                held.forEach(Registered::leave);
            }
        }
    }

    /** Leaves in {@code held} only the solver that it returns. */
    private Engagement choose(
            List<Registered> held, Options options, Run run, BiFunction<Solver, Options, Optional<String>> declines) {
        Settings current = settings;
        held.sort(current.order());
        List<String> reasons = new ArrayList<>();
        List<String> expected = new ArrayList<>();
        for (Registered candidate : held) {
            Engagement engagement = new Engagement(candidate, guard, current, options, run, laws);
            Optional<String> reason = !engagement.statesError() && run.solver().isEmpty()
                    ? Optional.of("it states no error, so it answers only when named with --solver")
                    : engagement.declines(solver -> declines.apply(solver, engagement.options()));
            if (reason.isEmpty()) {
                held.remove(candidate);
                held.forEach(Registered::leave);
                held.clear();
                held.add(candidate);
                // Whoever gave a solver's own option expected that solver, and is told why it did not answer.
                expected.forEach(engagement::note);
                return engagement;
            }
            reasons.add(candidate.name + ": " + reason.get());
            if (engagement.info().options().stream().anyMatch(option -> options.has(option.name()))) {
                expected.add(candidate.name + " declined: " + reason.get());
            }
        }
        throw noSolver(run.solver(), reasons);
    }

    /** Lets every solver, or the named one in all its versions, try the work. */
    void forEach(Options options, Run run, Consumer<Engagement> work, Consumer<String> failed) {
        Settings current = settings;
        List<Registered> held = roster.enter(run.solver(), run.control());
        try {
            for (Registered solver : held.stream().sorted(current.order()).toList()) {
                try {
                    work.accept(new Engagement(solver, guard, current, options, run, laws));
                } catch (SolverFailedException | Guard.Withdrawn failure) {
                    failed.accept(String.valueOf(failure.getMessage()));
                }
            }
        } finally {
            held.forEach(Registered::leave);
        }
    }

    NoSolverException noSolver(Optional<String> wanted, List<String> reasons) {
        List<String> lines = new ArrayList<>(reasons);
        for (Features.Feature feature : features.get()) {
            for (String name : feature.solvers()) {
                if (!feature.installed() && wanted.orElse(name).equals(name)) {
                    lines.add(name + ": it comes with the feature " + feature.name() + ", which is not installed; add"
                            + " --feature " + feature.name() + ", or run ruin:features install " + feature.name());
                }
            }
        }
        if (lines.isEmpty()) {
            List<String> names = roster.now().stream()
                    .map(solver -> solver.name)
                    .distinct()
                    .sorted()
                    .toList();
            return new NoSolverException(wanted.map(name -> "there is no solver " + name + "; ")
                            .orElse("")
                    + (names.isEmpty() ? "no solver is registered" : "choose from " + String.join(", ", names)));
        }
        return new NoSolverException("no solver can answer this question:\n  " + String.join("\n  ", lines));
    }

    @Override
    public void close() {
        guard.close();
    }
}
