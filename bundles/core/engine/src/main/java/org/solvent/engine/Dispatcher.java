package org.solvent.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.solvent.admin.Features;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.engine.Result;
import org.solvent.api.engine.Run;
import org.solvent.api.engine.SolverFailedException;
import org.solvent.api.engine.SolverInfo;

/** Gives each task to the right solver, and sees it through a swap of that solver's bundle. */
final class Dispatcher implements AutoCloseable {
    /** A bundle that is replaced more often than this under one question is not going to settle. */
    private static final int MOST_SWAPS = 10;
    /** A solver that hangs on being asked for its options must not hold up the list of solvers. */
    private static final Run INQUIRY = Run.DEFAULT.withTimeout(Duration.ofSeconds(2));

    private final SolverRegistry registry;
    private final CallGuard guard = new CallGuard();
    private final Supplier<List<Features.Feature>> features;
    private volatile EngineSettings settings = new EngineSettings(Map.of());

    Dispatcher(SolverRegistry registry, Supplier<List<Features.Feature>> features) {
        this.registry = registry;
        this.features = features;
    }

    void configure(Map<String, ?> configuration) {
        settings = new EngineSettings(configuration);
    }

    List<SolverInfo> solvers() {
        EngineSettings current = settings;
        return registry.now().stream()
                .sorted(current.order())
                .map(solver -> {
                    try {
                        return new SolverSession(solver, guard, current, INQUIRY).info();
                    } catch (SolverFailedException | CallGuard.Withdrawn broken) {
                        // It is still listed; the failure is reported when it is asked something.
                        return new SolverInfo(
                                solver.name, solver.bundle, solver.version, current.ranking(solver), List.of());
                    }
                })
                .toList();
    }

    List<String> configurationProblems() {
        EngineSettings current = settings;
        List<String> problems = problems(current);
        solvers().forEach(solver -> problems.addAll(current.misspeltOptions(solver.name(), solver.options())));
        return problems.stream().distinct().toList();
    }

    /** Has the best capable solver do the task. If its bundle is replaced meanwhile, its successor starts again. */
    <R> Result<R> dispatch(Task<?, R> task, Run run) {
        Run attempt = run;
        for (int swaps = 0; swaps <= MOST_SWAPS; swaps++) {
            try {
                Optional<Result<R>> result = tryInOrder(task, attempt);
                if (result.isPresent()) {
                    return result.get();
                }
            } catch (CallGuard.Withdrawn withdrawn) {
                attempt = run.solver().isPresent() ? run : run.withSolver(withdrawn.solver());
            }
        }
        throw new SolverFailedException("solvers kept being withdrawn while they were computing; ask again", null);
    }

    /** Empty if a solver went before its turn came, so that the order must be drawn up again. */
    private <R> Optional<Result<R>> tryInOrder(Task<?, R> task, Run run) {
        EngineSettings current = settings;
        List<String> reasons = new ArrayList<>();
        List<String> notes = problems(current);
        for (RegisteredSolver candidate : inOrder(current, run)) {
            if (!candidate.enter()) {
                return Optional.empty();
            }
            try {
                SolverSession session = new SolverSession(candidate, guard, current, run);
                String reason = "it states no error, so it answers only when named with --solver";
                if (session.statesError() || run.solver().isPresent()) {
                    session.note(notes);
                    session.noteIgnoredOptions(task);
                    Optional<Result<R>> result = session.attempt(task);
                    if (result.isPresent()) {
                        return result;
                    }
                    reason = session.reason();
                }
                reasons.add(candidate.name + ": " + reason);
                // Whoever gave a solver's own option expected that solver, and is told why it did not answer.
                if (session.isAddressedBy(task.question().options())) {
                    notes.add(candidate.name + " declined: " + reason);
                }
            } finally {
                candidate.leave();
            }
        }
        throw noSolver(run.solver(), reasons);
    }

    /** Lets every solver, or the named one in all its versions, try the work. */
    void forEach(Run run, Consumer<SolverSession> work, Consumer<String> failed) {
        EngineSettings current = settings;
        List<String> problems = problems(current);
        for (RegisteredSolver solver : inOrder(current, run)) {
            if (solver.enter()) {
                try {
                    SolverSession session = new SolverSession(solver, guard, current, run);
                    session.note(problems);
                    work.accept(session);
                } catch (SolverFailedException | CallGuard.Withdrawn failure) {
                    failed.accept(String.valueOf(failure.getMessage()));
                } finally {
                    solver.leave();
                }
            }
        }
    }

    private List<RegisteredSolver> inOrder(EngineSettings current, Run run) {
        List<RegisteredSolver> solvers = new ArrayList<>(registry.settled(run.solver(), run.control()));
        solvers.sort(current.order());
        return solvers;
    }

    private List<String> problems(EngineSettings current) {
        List<String> problems = new ArrayList<>(current.problems());
        problems.addAll(current.misspeltSolvers(
                this::registeredNames,
                () -> features.get().stream()
                        .flatMap(feature -> feature.solvers().stream())
                        .collect(Collectors.toSet())));
        return problems;
    }

    private Set<String> registeredNames() {
        return registry.now().stream().map(solver -> solver.name).collect(Collectors.toCollection(TreeSet::new));
    }

    NoSolverException noSolver(Optional<String> wanted, List<String> reasons) {
        List<String> lines = grouped(reasons);
        for (Features.Feature feature : features.get()) {
            for (String name : feature.solvers()) {
                if (!feature.installed() && wanted.orElse(name).equals(name)) {
                    lines.add(name + ": it comes with the feature " + feature.name() + ", which is not installed; add"
                            + " --feature " + feature.name() + ", or run ruin:features install " + feature.name());
                }
            }
        }
        if (lines.isEmpty()) {
            Set<String> names = registeredNames();
            return new NoSolverException(wanted.map(name -> "there is no solver " + name + "; ")
                            .orElse("")
                    + (names.isEmpty() ? "no solver is registered" : "choose from " + String.join(", ", names)));
        }
        return new NoSolverException("no solver can answer this question:\n  " + String.join("\n  ", lines));
    }

    /** Solvers that give one reason share a line, after the reasons that are a solver's own and so say more. */
    private static List<String> grouped(List<String> reasons) {
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        for (String line : reasons) {
            int colon = line.indexOf(": ");
            byReason.computeIfAbsent(line.substring(colon), reason -> new ArrayList<>())
                    .add(line.substring(0, colon));
        }
        return byReason.entrySet().stream()
                .sorted(Comparator.comparingInt(group -> group.getValue().size()))
                .map(group -> String.join(", ", group.getValue()) + group.getKey())
                .collect(Collectors.toCollection(ArrayList::new));
    }

    @Override
    public void close() {
        guard.close();
    }
}
