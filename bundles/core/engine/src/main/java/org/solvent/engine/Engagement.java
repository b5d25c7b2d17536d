package org.solvent.engine;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.solvent.api.engine.Result;
import org.solvent.api.engine.Run;
import org.solvent.api.engine.SolverFailedException;
import org.solvent.api.engine.SolverInfo;
import org.solvent.api.law.Laws;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;

/** One solver at work on one request: it is given its own options, its calls are guarded, and its notes are kept. */
final class Engagement {
    private final Registered registered;
    private final Solver solver;
    private final Guard guard;
    private final Run run;
    private final SolverInfo info;
    private final boolean statesError;
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<String> ignored = new ArrayList<>();
    private final Options options;
    private Options recorded = Options.NONE;
    private long nanos;

    Engagement(Registered registered, Guard guard, Settings settings, Options asked, Run run, Supplier<Laws> laws) {
        this.registered = registered;
        this.guard = guard;
        this.run = run;
        Solver plain = registered.solver;
        solver = asked.has(Approximating.OPTION)
                ? new Approximating(plain, laws.get(), asked.number(Approximating.OPTION, 0))
                : plain;
        Registered.Traits traits = registered.traits;
        if (traits == null) {
            traits = guard.call(
                    registered,
                    run,
                    control -> new Registered.Traits(List.copyOf(plain.options()), plain.statesError()));
            registered.traits = traits;
        }
        statesError = traits.statesError();
        info = new SolverInfo(
                registered.name, registered.bundle, registered.version, settings.ranking(registered), traits.options());
        Map<String, String> given =
                new TreeMap<>(settings.defaults(registered.name).asMap());
        given.putAll(asked.asMap());
        Options own = Options.NONE;
        for (Map.Entry<String, String> option : given.entrySet()) {
            String name = option.getKey();
            if (name.equals(Options.TOLERANCE)
                    || name.equals(Approximating.OPTION)
                    || traits.options().stream().anyMatch(known -> known.name().equals(name))) {
                own = own.with(name, option.getValue());
            } else {
                ignored.add("--" + name);
            }
        }
        options = own;
        notes.addAll(settings.problems());
    }

    SolverInfo info() {
        return info;
    }

    boolean statesError() {
        return statesError;
    }

    /** The configured defaults and the user's options, as far as this solver takes them. */
    Options options() {
        return options;
    }

    void noteIgnoredOptions() {
        if (!ignored.isEmpty()) {
            note("the solver " + info.name() + " has no use for " + String.join(", ", ignored)
                    + "; name the solver that you meant with --solver");
        }
    }

    void note(String text) {
        notes.add(text);
    }

    Optional<String> declines(Function<Solver, Optional<String>> question) {
        return guard.call(registered, run, control -> Objects.requireNonNull(question.apply(solver)));
    }

    /** Runs the solver, and keeps its notes and the options that it recorded. */
    <R> List<R> ask(BiFunction<Solver, Control, Answer<R>> question) {
        long started = System.nanoTime();
        Answer<R> answer = guard.call(
                registered, run, control -> Objects.requireNonNull(question.apply(solver, control), "no answer"));
        nanos += System.nanoTime() - started;
        notes.addAll(answer.notes());
        recorded = answer.options();
        return answer.rows();
    }

    /** The checked and ordered answer to a ruin question, whose options are taken as they are. */
    List<Estimate> ruin(Question question) {
        List<Estimate> rows = ask((own, control) -> own.answer(question, control));
        if (!statesError) {
            note(info.name() + " is an approximation: its error is not known");
        }
        return AnswerCheck.ordered(question, rows, this);
    }

    void noteMissedTolerance(DoubleStream errors) {
        double tolerance = options.tolerance(recorded.tolerance(1));
        double worst = errors.max().orElse(0);
        if (statesError && worst > tolerance) {
            note(String.format(
                    Locale.ROOT,
                    "%s missed the tolerance of %.1e: its error is up to %.1e",
                    info.name(),
                    tolerance,
                    worst));
        }
    }

    SolverFailedException impossible(String what) {
        return new SolverFailedException(
                registered + " gave an impossible answer: " + what + "; choose another with --solver", null);
    }

    <R> Result<R> result(List<R> rows) {
        Options inForce = options;
        for (Map.Entry<String, String> option : recorded.asMap().entrySet()) {
            inForce = inForce.has(option.getKey()) ? inForce : inForce.with(option.getKey(), option.getValue());
        }
        return new Result<>(rows, List.copyOf(notes), info, inForce, nanos / 1e9);
    }
}
