package org.solvent.commands.verbs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.solvent.api.BadInputException;
import org.solvent.api.engine.Engine;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.engine.Run;
import org.solvent.api.model.Model;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.commands.output.Cells;
import org.solvent.commands.output.Report;

/** The figures of {@code assess}: ruin and required capital, under the fitted law and under the observed claims. */
final class Assessment {
    private static final double OBSERVED_TOLERANCE = 1e-5;

    final double target;
    final double[] horizons;
    final List<Map<String, Object>> required = new ArrayList<>();
    final List<Map<String, Object>> ruin = new ArrayList<>();
    private final Context context;
    private final Solving solving;
    private final Options options;

    Assessment(Context context, Solving solving, Options options, double target, double[] horizons) {
        this.context = context;
        this.solving = solving;
        this.options = options;
        this.target = target;
        this.horizons = Arrays.stream(horizons).sorted().distinct().toArray();
    }

    void compute(Model fitted, Model observed, Optional<double[]> capitals) {
        Engine engine = context.engine();
        Question question =
                Question.of(fitted, capitals.orElse(new double[1]), horizons).withOptions(options);
        keep(Rows.table(engine.capital(question, target, solving.run(context)), Rows::of), "fitted", required);
        double[] amounts = capitals.orElseGet(() -> range(largestNeeded().orElse(50 * fitted.typicalAmount())));
        keep(Rows.table(engine.ruin(question.at(amounts, horizons), solving.run(context)), Rows::of), "fitted", ruin);
        double[] finite = Arrays.stream(horizons).filter(Double::isFinite).toArray();
        if (finite.length > 0) {
            observe(Question.of(observed, amounts, finite)
                    .withOptions(context.solverOptions()
                            .with(Options.TOLERANCE, Math.min(OBSERVED_TOLERANCE, target / 100))));
        }
        Comparator<Map<String, Object>> byHorizon = Comparator.comparingDouble(row -> Rows.number(row, "horizon"));
        required.sort(byHorizon);
        ruin.sort(byHorizon.thenComparingDouble(row -> Rows.number(row, "capital")));
    }

    private void observe(Question question) {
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

    OptionalDouble largestNeeded() {
        return required.stream()
                .mapToDouble(row -> Rows.number(row, "capital"))
                .filter(capital -> capital > 0 && Double.isFinite(capital))
                .max();
    }

    double[] capitals() {
        return ruin.stream()
                .mapToDouble(row -> Rows.number(row, "capital"))
                .distinct()
                .toArray();
    }

    void add(Resampling.Bands bands) {
        BiConsumer<Map<String, Object>, double[]> put =
                (row, band) -> row.putAll(Report.row("bandLow", band[0], "bandHigh", band[1]));
        ruin.forEach(row -> put.accept(row, bands.ruin(Rows.number(row, "capital"), Rows.number(row, "horizon"))));
        required.forEach(row -> put.accept(row, bands.capital(target, Rows.number(row, "horizon"))));
        context.report()
                .close("The bands hold 90% of " + bands.curves().size()
                        + " resamples of the observed claims, each priced at the same loading.");
    }

    void show() {
        Report report = context.report();
        report.put("requiredCapital", required);
        report.line("\nRuin probability (fitted: under the fitted law; observed: under the claims as they are)");
        report.table(ruin);
        report.line("\nCapital needed for a ruin probability of " + Cells.brief(100 * target) + "%");
        report.table(required);
        ruin.forEach(report::add);
    }

    /** Round capitals from zero to just past a top. */
    private static double[] range(double top) {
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
