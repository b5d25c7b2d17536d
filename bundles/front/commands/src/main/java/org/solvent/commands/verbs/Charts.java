package org.solvent.commands.verbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.engine.Run;
import org.solvent.api.model.Model;
import org.solvent.api.model.PeriodModel;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.commands.output.Cells;
import org.solvent.report.Chart;

/** The charts that several reports share. */
final class Charts {
    private static final int POINTS = 40;
    private static final int PATHS = 12;
    private static final int MOST_PATH_CLAIMS = 3_000;
    private static final int MOST_CURVES = 12;

    private Charts() {}

    /** One line for each combination of some fields. A probability within its own error of zero is left out. */
    static Chart lines(
            Chart chart,
            List<Map<String, Object>> rows,
            ToDoubleFunction<Map<String, Object>> x,
            String y,
            List<String> fields,
            Chart.Style style) {
        List<String> varying = fields.stream()
                .filter(field ->
                        rows.stream().map(row -> row.get(field)).distinct().count() > 1)
                .toList();
        Map<String, List<Map<String, Object>>> groups = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> varying.stream()
                                .map(field -> (field.equals("event") || field.equals("settings") ? "" : field + " ")
                                        + Cells.brief(row.getOrDefault(field, "")))
                                .collect(Collectors.joining(", ")),
                        LinkedHashMap::new,
                        Collectors.toList()));
        int colour = 0;
        for (Map.Entry<String, List<Map<String, Object>>> group :
                groups.entrySet().stream().limit(MOST_CURVES).toList()) {
            chart.add(
                    style == Chart.Style.LINE ? group.getKey() : "",
                    style,
                    colour++,
                    group.getValue().stream()
                            .filter(row -> !(Rows.number(row, y) < Rows.number(row, "error")))
                            .map(row -> new double[] {x.applyAsDouble(row), Rows.number(row, y)}));
        }
        return chart;
    }

    static Chart againstCapital(List<Map<String, Object>> rows, String title) {
        return lines(
                new Chart(title, "capital", "ruin probability").log(false, true),
                rows,
                row -> Rows.number(row, "capital"),
                "probability",
                List.of("horizon", "event"),
                Chart.Style.LINE);
    }

    static Chart againstHorizon(List<Map<String, Object>> rows) {
        return lines(
                new Chart("Ruin against horizon", "horizon", "ruin probability").log(false, true),
                rows,
                row -> Rows.number(row, "horizon"),
                "probability",
                List.of("capital", "event"),
                Chart.Style.LINE);
    }

    /** Rows on a finer grid of capitals than the question's own; none, if no solver takes it. */
    static List<Map<String, Object>> capitalCurves(Context context, Question question, double top, Run run) {
        return rows(
                context,
                question.at(
                        IntStream.rangeClosed(0, POINTS)
                                .mapToDouble(k -> top * k / POINTS)
                                .toArray(),
                        some(question.horizons())),
                run);
    }

    static List<Map<String, Object>> horizonCurves(Context context, Question question, Run run) {
        double longest = Arrays.stream(question.horizons())
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        double[] times = IntStream.rangeClosed(1, 10)
                .mapToDouble(k ->
                        question.model() instanceof PeriodModel ? Math.ceil(longest * k / 10) : longest * k * k / 100)
                .toArray();
        return longest == 0 ? List.of() : rows(context, question.at(some(question.capitals()), times), run);
    }

    private static double[] some(double[] values) {
        return IntStream.range(0, 5)
                .mapToDouble(k -> values[k * (values.length - 1) / 4])
                .toArray();
    }

    private static List<Map<String, Object>> rows(Context context, Question question, Run run) {
        Options options = question.options();
        try {
            // A chart needs fewer digits than a table.
            Question rough = options.has(Options.TOLERANCE)
                            || run.solver().filter("simulation"::equals).isPresent()
                    ? question
                    : question.withOptions(
                            options.with(Options.TOLERANCE, question.model() instanceof PeriodModel ? 2e-3 : 1e-5));
            return Rows.table(context.engine().ruin(rough, run), Rows::of).rows();
        } catch (NoSolverException e) {
            context.report().note("a chart is left out: " + e.getMessage());
            return List.of();
        }
    }

    /** A line against one varied setting, or a heat map against two. */
    static List<Chart> settings(List<Map<String, Object>> rows) {
        Function<Map<String, Object>, List<Object>> values =
                row -> row.get("settings") instanceof Map<?, ?> own ? List.copyOf(own.values()) : List.of();
        if (rows.isEmpty()
                || !(rows.get(0).get("settings") instanceof Map<?, ?> first)
                || first.size() > 2
                || !rows.stream().map(values).flatMap(List::stream).allMatch(Number.class::isInstance)) {
            return List.of();
        }
        List<String> paths = first.keySet().stream().map(String::valueOf).toList();
        BiFunction<Map<String, Object>, Integer, Double> setting =
                (row, k) -> ((Number) values.apply(row).get(k)).doubleValue();
        List<String> point = List.of("capital", "horizon", "event");
        if (paths.size() == 1) {
            return List.of(lines(
                    new Chart("Probability against " + paths.get(0), paths.get(0), "probability"),
                    rows,
                    row -> setting.apply(row, 0),
                    "probability",
                    paths.get(0).endsWith("capital") ? point.subList(1, 3) : point,
                    Chart.Style.LINE));
        }
        return rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.get("event") + " within " + Cells.brief(Rows.number(row, "horizon"))
                                + (paths.stream().anyMatch(path -> path.endsWith("capital"))
                                        ? ""
                                        : " from " + Cells.brief(Rows.number(row, "capital"))),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .entrySet()
                .stream()
                .limit(4)
                .map(group -> new Chart("Probability of " + group.getKey(), paths.get(0), paths.get(1))
                        .add("", Chart.Style.HEAT, 0, group.getValue().stream().map(row -> new double[] {
                            setting.apply(row, 0), setting.apply(row, 1), Rows.number(row, "probability")
                        })))
                .toList();
    }

    /** A few paths of the capital, each up to its ruin. Other kinds of model get an empty chart. */
    static Chart paths(Model model, double capital, double horizon) {
        Chart chart = new Chart("Sample paths from a capital of " + Cells.rounded(capital, 4), "time", "capital");
        if (!(model instanceof RenewalModel business)) {
            return chart;
        }
        double end = Math.min(
                horizon > 0 && Double.isFinite(horizon) ? horizon : 200 / business.frequency(),
                MOST_PATH_CLAIMS / business.frequency());
        SplittableRandom random = new SplittableRandom(1);
        DoubleSupplier waits = business.waits().sampler(random);
        DoubleSupplier claims = business.claims().sampler(random);
        for (int path = 0; path < PATHS; path++) {
            List<double[]> points = new ArrayList<>(List.of(new double[] {0, capital}));
            double level = capital;
            for (double time = 0; time < end && level >= 0 && points.size() < 8 * MOST_PATH_CLAIMS; ) {
                double next = Math.min(end, time + waits.getAsDouble());
                level += business.premium() * (next - time);
                time = next;
                points.add(new double[] {time, level});
                level -= time < end ? claims.getAsDouble() : 0;
                points.add(new double[] {time, level});
            }
            chart.add(level < 0 ? "ruined" : "survives", Chart.Style.THIN, level < 0 ? 1 : 0, points.stream());
        }
        return chart;
    }

    static String within(double horizon, String unit) {
        return Double.isInfinite(horizon) ? "at any time" : "within " + Cells.brief(horizon) + unit;
    }

    /** A row's answer as a sentence. */
    static String sentence(Map<String, Object> row) {
        Object event = row.getOrDefault("event", "ruin");
        return "With a capital of " + Cells.brief(Rows.number(row, "capital"))
                + (row.containsKey("settings") ? " and " + Cells.brief(row.get("settings")) : "")
                + ", the probability of " + (event.equals("ruin") ? "ruin" : "the event '" + event + "'") + " "
                + within(Rows.number(row, "horizon"), "")
                + " is " + Cells.measured(Rows.number(row, "probability"), Rows.number(row, "error")) + ".";
    }
}
