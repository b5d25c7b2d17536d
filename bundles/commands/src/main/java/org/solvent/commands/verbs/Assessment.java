package org.solvent.commands.verbs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.solvent.api.BadInputException;
import org.solvent.api.engine.Engine;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.engine.RequiredCapital;
import org.solvent.api.engine.Result;
import org.solvent.api.engine.Run;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.commands.output.Cells;
import org.solvent.commands.output.Report;

/** The figures of {@code assess}: ruin and required capital, under the fitted law and under the observed claims. */
final class Assessment {
    private static final double OBSERVED_TOLERANCE = 1e-5;

    private final Context context;
    private final Solving solving;
    private final double target;
    private final double[] horizons;
    private final Optional<double[]> capitals;
    private final List<Map<String, Object>> required = new ArrayList<>();
    private final List<Map<String, Object>> ruin = new ArrayList<>();

    Assessment(Context context, Solving solving, double target, double[] horizons, Optional<double[]> capitals) {
        this.context = context;
        this.solving = solving;
        this.target = target;
        this.horizons = horizons;
        this.capitals = capitals;
    }

    void report(RenewalModel fitted, RenewalModel observed) {
        Engine engine = context.engine();
        Options options = solving.options(context);
        Result<RequiredCapital> needed = engine.capital(
                Question.of(fitted, new double[1], horizons).withOptions(options), target, solving.run(context));
        double[] amounts = capitals.orElseGet(() -> range(needed, fitted));
        keep(Rows.table(needed, Rows::of), "fitted", required);
        Question question = Question.of(fitted, amounts, horizons).withOptions(options);
        keep(Rows.table(engine.ruin(question, solving.run(context)), Rows::of), "fitted", ruin);
        double[] finite = Arrays.stream(horizons).filter(Double::isFinite).toArray();
        if (finite.length > 0) {
            observe(Question.of(observed, amounts, finite).withOptions(context.solverOptions()));
        }
        Comparator<Map<String, Object>> byHorizon = Comparator.comparingDouble(row -> Rows.number(row, "horizon"));
        required.sort(byHorizon);
        ruin.sort(byHorizon.thenComparingDouble(row -> Rows.number(row, "capital")));

        Report report = context.report();
        report.put("requiredCapital", required);
        report.line("\nRuin probability (fitted: under the fitted law; observed: under the claims as they are)");
        report.table(ruin);
        report.line("\nCapital needed for a ruin probability of " + Cells.brief(100 * target) + "%");
        report.table(required);
        ruin.forEach(report::add);
    }

    private void observe(Question plain) {
        Question question =
                plain.withOptions(plain.options().with(Options.TOLERANCE, Math.min(OBSERVED_TOLERANCE, target / 100)));
        Run run = solving.anySolver(context);
        try {
            keep(Rows.table(context.engine().ruin(question, run), Rows::of), "observed", ruin);
            keep(Rows.table(context.engine().capital(question, target, run), Rows::of), "observed", required);
        } catch (NoSolverException | BadInputException e) {
            context.report().note("some figures for the observed claims are missing: " + e.getMessage());
        }
    }

    private void keep(Rows.Table table, String basis, List<Map<String, Object>> rows) {
        table.with("basis", basis).account(context.report());
        rows.addAll(table.rows());
    }

    /** Round capitals from zero to just past the largest one needed. */
    private static double[] range(Result<RequiredCapital> needed, RenewalModel model) {
        double top = needed.rows().stream()
                .mapToDouble(RequiredCapital::capital)
                .filter(capital -> capital > 0 && Double.isFinite(capital))
                .max()
                .orElse(50 * model.typicalAmount());
        int exponent = (int) Math.floor(Math.log10(top / 6));
        BigDecimal step = IntStream.of(1, 2, 5, 10)
                .mapToObj(multiple -> BigDecimal.valueOf(multiple, -exponent))
                .filter(candidate -> candidate.doubleValue() >= top / 6)
                .findFirst()
                .orElse(BigDecimal.valueOf(10, -exponent));
        return IntStream.rangeClosed(0, (int) Math.ceil(top / step.doubleValue()))
                .mapToDouble(k -> step.multiply(BigDecimal.valueOf(k)).doubleValue())
                .toArray();
    }
}
