package org.solvent.engine;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.solvent.api.engine.Result;
import org.solvent.api.engine.Run;
import org.solvent.api.engine.SolverInfo;
import org.solvent.api.model.Fact;
import org.solvent.api.model.Model;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Solver;

/** One solver at work on one request: it is given its own options, its calls are guarded, and its notes are kept. */
final class SolverSession {
    private final RegisteredSolver registered;
    private final CallGuard guard;
    private final EngineSettings settings;
    private final Run run;
    private final RegisteredSolver.Traits traits;
    private final Set<String> notes = new LinkedHashSet<>();
    private String reason = "";

    SolverSession(RegisteredSolver registered, CallGuard guard, EngineSettings settings, Run run) {
        this.registered = registered;
        this.guard = guard;
        this.settings = settings;
        this.run = run;
        RegisteredSolver.Traits known = registered.traits;
        if (known == null) {
            Solver solver = registered.solver;
            known = guard.call(
                    registered,
                    run,
                    control -> new RegisteredSolver.Traits(
                            List.copyOf(solver.options()), solver.statesError(), solver.isCooperative()));
            registered.traits = known;
        }
        traits = known;
    }

    SolverInfo info() {
        return new SolverInfo(
                registered.name, registered.bundle, registered.version, settings.ranking(registered), traits.options());
    }

    boolean statesError() {
        return traits.statesError();
    }

    /** Whether one of the options is this solver's own. */
    boolean isAddressedBy(Options options) {
        return traits.options().stream().anyMatch(option -> options.has(option.name()));
    }

    /** Why the solver declined its task. */
    String reason() {
        return reason;
    }

    void note(List<String> texts) {
        notes.addAll(texts);
    }

    void noteIgnoredOptions(Task<?, ?> task) {
        Set<String> asked = task.question().options().asMap().keySet();
        String ignored = asked.isEmpty()
                ? ""
                : asked.stream()
                        .filter(name -> !takes(name, task))
                        .map(name -> "--" + name)
                        .collect(Collectors.joining(", "));
        if (!ignored.isEmpty()) {
            notes.add("the solver " + registered.name + " has no use for " + ignored
                    + "; name the solver that you meant with --solver");
        }
    }

    private boolean takes(String option, Task<?, ?> task) {
        return option.equals(Options.TOLERANCE)
                || task.forms().options().contains(option)
                || traits.options().stream().anyMatch(known -> known.name().equals(option));
    }

    /** The configured defaults and the user's options, as far as this solver takes them. */
    private Options optionsFor(Task<?, ?> task) {
        Options own = Options.NONE;
        for (Map.Entry<String, String> option :
                settings.defaults(registered.name).asMap().entrySet()) {
            own = takes(option.getKey(), task) ? own.with(option.getKey(), option.getValue()) : own;
        }
        for (Map.Entry<String, String> option :
                task.question().options().asMap().entrySet()) {
            own = takes(option.getKey(), task) ? own.with(option.getKey(), option.getValue()) : own;
        }
        return own;
    }

    List<Fact> describe(Model model) {
        return guard.call(registered, run, control -> List.copyOf(registered.solver.describe(model)));
    }

    /** The solver's result, or else empty with a {@link #reason()}. */
    <R> Optional<Result<R>> attempt(Task<?, R> task) {
        notes.addAll(settings.misspeltOptions(registered.name, traits.options()));
        Options options = optionsFor(task);
        long started = System.nanoTime();
        Task.Outcome<R> outcome =
                guard.call(registered, run, control -> task.putTo(registered.solver, options, control));
        double seconds = (System.nanoTime() - started) / 1e9;
        reason = outcome.reason();
        return outcome.answer().map(answer -> {
            notes.addAll(answer.notes());
            if (statesError()) {
                // A solver's default tolerance is no promise about a model that it saw only a stand-in for.
                double fallback = outcome.bracketed() ? 1 : answer.options().tolerance(1);
                noteMissedTolerance(task, answer, options.tolerance(fallback));
            } else {
                notes.add(registered.name + " is an approximation: its error is not known");
            }
            return new Result<>(answer.rows(), List.copyOf(notes), info(), inForce(options, answer.options()), seconds);
        });
    }

    private <R> void noteMissedTolerance(Task<?, R> task, Answer<R> answer, double tolerance) {
        double worst = 0;
        for (R row : answer.rows()) {
            worst = Math.max(worst, task.measure().errorAgainstTolerance(row));
        }
        if (worst > tolerance) {
            notes.add(String.format(
                    Locale.ROOT,
                    "%s missed the tolerance of %.1e: its error is up to %.1e",
                    registered.name,
                    tolerance,
                    worst));
        }
    }

    private static Options inForce(Options given, Options recorded) {
        Options all = recorded;
        for (Map.Entry<String, String> option : given.asMap().entrySet()) {
            all = all.with(option.getKey(), option.getValue());
        }
        return all;
    }
}
