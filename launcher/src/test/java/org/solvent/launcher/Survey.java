package org.solvent.launcher;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.solvent.api.BadInputException;
import org.solvent.api.engine.Engine;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.engine.Result;
import org.solvent.api.engine.Run;
import org.solvent.api.engine.SolverFailedException;
import org.solvent.api.engine.SolverInfo;
import org.solvent.api.model.ModelReader;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;

/** Puts drawn models to every capable solver, and keeps what went wrong. */
final class Survey {
    private static final String SIMULATION = "simulation";
    private static final double SIMULATED_CLAIMS = 2e6;

    final Map<String, Integer> counts = new TreeMap<>();
    final List<String> faults = new ArrayList<>();
    private final Engine engine;
    private final ModelReader reader;
    private final Run run;
    /** Whether any solver but the simulator took on the present model. */
    private boolean capable;

    Survey(Solvent solvent, Duration patience) {
        engine = solvent.service(Engine.class);
        reader = solvent.service(ModelReader.class);
        run = Run.DEFAULT.withTimeout(patience);
    }

    private void count(String what) {
        counts.merge(what, 1, Integer::sum);
    }

    private void fault(long number, String what) {
        faults.add("model " + number + " (" + WideModels.kindOf(number) + "): " + what);
    }

    void put(long number) {
        WideModels.Drawn drawn = WideModels.draw(number);
        Question question;
        try {
            question = Question.of(reader.of(drawn.definition()).build().model(), drawn.capitals(), drawn.horizons())
                    .withDiscount(drawn.discount());
        } catch (BadInputException e) {
            fault(number, "refused: " + e.getMessage());
            return;
        }
        capable = false;
        List<Result<Estimate>> results = new ArrayList<>();
        for (SolverInfo solver : engine.solvers()) {
            if (!solver.name().equals(SIMULATION)) {
                // A rough answer beside a fine one tests the stated error even where one solver stands alone.
                boolean lattice = solver.name().equals("lattice")
                        || !question.model().kind().equals("treaty")
                                && solver.name().equals("bivariate");
                Options fine = lattice
                        ? Options.NONE.with("tolerance", solver.name().equals("lattice") ? 1e-6 : 3e-3)
                        : Options.NONE;
                Options rough =
                        Options.NONE.with("tolerance", lattice && !solver.name().equals("lattice") ? 3e-2 : 1e-4);
                ask(number, question.withOptions(rough), solver.name()).ifPresent(first -> {
                    results.add(first);
                    ask(number, question.withOptions(fine), solver.name()).ifPresent(results::add);
                });
            }
        }
        for (int a = 0; a < results.size(); a++) {
            for (int b = a + 1; b < results.size(); b++) {
                count("pairs compared");
                gap(results.get(a), results.get(b)).ifPresent(gap -> fault(number, gap));
            }
        }
        int answers = results.size() + (simulate(number, question, results) ? 1 : 0);
        count(
                answers > 1
                        ? "checked " + WideModels.kindOf(number)
                        : capable ? "unchecked, too slow" : "unchecked, no exact solver");
    }

    /** One interval in a thousand misses by design, so a miss counts only if a fresh, longer run misses too. */
    private boolean simulate(long number, Question question, List<Result<Estimate>> others) {
        double claims =
                question.model() instanceof RenewalModel model ? question.horizons()[0] * model.frequency() : 100;
        long paths = (long) Math.max(500, Math.min(20_000, SIMULATED_CLAIMS / Math.min(1000, claims)));
        Options options = Options.NONE.with("paths", paths).with("seed", number);
        Optional<Result<Estimate>> first = ask(number, question.withOptions(options), SIMULATION);
        for (Result<Estimate> other : others) {
            first.ifPresent(simulated -> count("pairs compared"));
            first.flatMap(simulated -> gap(simulated, other))
                    .flatMap(missed -> {
                        Optional<Result<Estimate>> again = ask(
                                number,
                                question.withOptions(
                                        options.with("seed", ~number).with("paths", 3 * paths)),
                                SIMULATION);
                        count(again.isPresent() ? "misses run again" : "misses too slow to run again");
                        return again;
                    })
                    .flatMap(again -> gap(again, other))
                    .ifPresent(gap -> fault(number, gap));
        }
        return first.isPresent();
    }

    private Optional<Result<Estimate>> ask(long number, Question question, String solver) {
        try {
            Result<Estimate> result = engine.ruin(question, run.withSolver(solver));
            count("answers " + solver);
            capable |= !solver.equals(SIMULATION);
            return Optional.of(result);
        } catch (NoSolverException declined) {
            return Optional.empty();
        } catch (SolverFailedException | BadInputException e) {
            if (e.getMessage().contains("within the timeout")) {
                count("too slow " + solver);
                capable |= !solver.equals(SIMULATION);
            } else {
                fault(number, e.getMessage());
            }
            return Optional.empty();
        }
    }

    private static Optional<String> gap(Result<Estimate> first, Result<Estimate> second) {
        for (int k = 0; k < first.rows().size(); k++) {
            Estimate a = first.rows().get(k);
            Estimate b = second.rows().get(k);
            if (!(Math.abs(a.probability() - b.probability()) <= a.error() + b.error())) {
                return Optional.of(String.format(
                        Locale.ROOT,
                        "row %d: %s %s gives %s ± %.1e, and %s %s gives %s ± %.1e",
                        k,
                        first.solver().name(),
                        first.options(),
                        a.probability(),
                        a.error(),
                        second.solver().name(),
                        second.options(),
                        b.probability(),
                        b.error()));
            }
        }
        return Optional.empty();
    }
}
