package org.solvent.commands.verbs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solvent.api.fit.Observations;
import org.solvent.api.law.Law;
import org.solvent.api.model.Model;
import org.solvent.api.solver.Question;
import org.solvent.commands.output.Cells;
import org.solvent.commands.output.Report;
import org.solvent.report.Chart;
import org.solvent.report.Page;

/** The report of {@code assess}. {@code law} is the fitted law from zero up. */
record AssessPage(
        Context context,
        Solving solving,
        Assessment assessment,
        ClaimsInput.Data data,
        Law law,
        FittedModel.Arrivals arrivals,
        Optional<Resampling.Bands> bands) {
    private static final int BINS = 40;
    private static final int DOTS = 300;

    Page page(Model model, List<Fitting.Fitted> fits, List<String> assumptions) {
        List<Map<String, Object>> needed = basis(assessment.required, "fitted");
        String amounts = needed.stream()
                .map(row -> (Double.isFinite(Rows.number(row, "capital"))
                                ? Cells.rounded(Rows.number(row, "capital"), 4)
                                : "more than any amount")
                        + " for ruin "
                        + Charts.within(
                                Rows.number(row, "horizon"), Rows.number(row, "horizon") == 1 ? " year" : " years"))
                .collect(Collectors.joining("; "));
        Question question =
                Question.of(model, assessment.capitals(), assessment.horizons).withOptions(solving.options(context));
        double top = Math.max(
                1.25 * assessment.largestNeeded().orElse(0),
                Arrays.stream(assessment.capitals()).reduce(model.typicalAmount(), Math::max));
        Chart curves = Charts.againstCapital(
                Charts.capitalCurves(context, question, top, solving.run(context)),
                "Ruin against capital (dots: observed" + (bands.isPresent() ? "; dashes: 90% band)" : ")"));
        Charts.lines(
                curves,
                basis(assessment.ruin, "observed"),
                row -> Rows.number(row, "capital"),
                "probability",
                List.of("horizon"),
                Chart.Style.DOTS);
        bands.ifPresent(own -> IntStream.range(0, own.horizons().length <= 5 ? 2 * own.horizons().length : 0)
                .forEach(k -> curves.add(
                        "",
                        Chart.Style.DASHES,
                        k / 2,
                        Arrays.stream(own.capitals())
                                .mapToObj(capital ->
                                        new double[] {capital, own.ruin(capital, own.horizons()[k / 2])[k % 2]})
                                .filter(point -> point[0] <= top && point[1] > assessment.target / 50))));
        double first = Rows.number(needed.get(0), "capital");
        return new Page(
                        "Capital assessment of " + Path.of(data.file().name()).getFileName(),
                        "To hold the probability of ruin to " + Cells.brief(100 * assessment.target)
                                + "%, the capital must be " + amounts + ".")
                .table(Report.cells(assessment.required))
                .paragraph(
                        "Fitted rows use the fitted law. Observed rows use the claims as they are, at the same premium.")
                .charts(
                        "Ruin",
                        List.of(
                                curves,
                                Charts.againstHorizon(Charts.horizonCurves(context, question, solving.run(context)))))
                .table(Report.cells(assessment.ruin.subList(0, Math.min(120, assessment.ruin.size()))))
                .charts("The fit", fitCharts())
                .table(Report.cells(fits.stream().map(Fitting.Fitted::figures).toList()))
                .charts(
                        "Over time",
                        List.of(
                                overTime(),
                                Charts.paths(
                                        model,
                                        Double.isFinite(first) ? first : top,
                                        Arrays.stream(assessment.horizons)
                                                .filter(Double::isFinite)
                                                .reduce(0, Math::max))))
                .list(
                        "The model",
                        assumptions.stream()
                                .map(line -> line.substring(0, 11).strip() + ": " + line.substring(11))
                                .toList());
    }

    private static List<Map<String, Object>> basis(List<Map<String, Object>> rows, String basis) {
        return rows.stream().filter(row -> basis.equals(row.get("basis"))).toList();
    }

    private List<Chart> fitCharts() {
        Observations claims = data.observations();
        int[] order = IntStream.range(0, claims.size())
                .filter(row -> claims.amount(row) >= data.level() && claims.threshold(row) <= data.level())
                .boxed()
                .sorted(Comparator.comparingDouble(claims::amount))
                .mapToInt(Integer::intValue)
                .toArray();
        Law given = context.services().laws().above(law, data.level());
        double total = Arrays.stream(order).mapToDouble(claims::weight).sum();
        // Amounts with their Kaplan-Meier tail, thinned in the body and kept whole at the top.
        List<double[]> tails = new ArrayList<>();
        double atRisk = total;
        double tail = 1;
        for (int k = 0; k < order.length; k++) {
            double after =
                    claims.isCensored(order[k]) ? tail : tail * Math.max(0, 1 - claims.weight(order[k]) / atRisk);
            if (after < tail && (k % (1 + order.length / DOTS) == 0 || k >= order.length - DOTS / 3)) {
                tails.add(new double[] {claims.amount(order[k]), (tail + after) / 2});
            }
            tail = after;
            atRisk -= claims.weight(order[k]);
        }
        double low = data.level();
        double width = (claims.amount(order[(int) (0.97 * order.length)]) - low) / BINS;
        double[] heights = new double[BINS + 1];
        Arrays.stream(order)
                .forEach(row -> heights[(int) Math.min(BINS, (claims.amount(row) - low) / width)] +=
                        claims.weight(row) / total / width);
        double[] ends = {claims.amount(order[0]), claims.amount(order[order.length - 1])};
        return List.of(
                new Chart("The smallest 97% of claims, with the fitted density", "amount", "density")
                        .add(
                                "observed",
                                Chart.Style.AREA,
                                0,
                                IntStream.range(0, 2 * BINS).mapToObj(k ->
                                        new double[] {low + ((k + 1) >> 1) * width, heights[k / 2]}))
                        .add(
                                "fitted",
                                Chart.Style.LINE,
                                1,
                                IntStream.rangeClosed(1, 5 * BINS)
                                        .mapToDouble(k -> low + k * width / 5)
                                        .mapToObj(x -> new double[] {x, given.density(x)})),
                new Chart("The tail", "amount", "chance of a larger claim")
                        .log(true, true)
                        .add("observed", Chart.Style.DOTS, 0, tails.stream())
                        .add(
                                "fitted",
                                Chart.Style.LINE,
                                1,
                                IntStream.rangeClosed(0, 150)
                                        .mapToDouble(k -> ends[0] * Math.pow(ends[1] / ends[0], k / 150.0))
                                        .mapToObj(x -> new double[] {x, given.survival(x)})
                                        .filter(point -> point[1] > 0.01 / total)),
                new Chart("PP plot", "fitted probability", "observed probability")
                        .add("", Chart.Style.DOTS, 0, tails.stream().map(point ->
                                new double[] {given.cdf(point[0]), 1 - point[1]}))
                        .add("", Chart.Style.DASHES, 5, Stream.of(new double[] {0, 0}, new double[] {1, 1})),
                new Chart("QQ plot", "fitted quantile", "observed amount")
                        .log(true, true)
                        .add("", Chart.Style.DOTS, 0, tails.stream().map(point ->
                                new double[] {given.quantile(1 - point[1]), point[0]}))
                        .add("", Chart.Style.DASHES, 5, Arrays.stream(ends).mapToObj(end -> new double[] {end, end})));
    }

    private Chart overTime() {
        Chart chart = new Chart(
                "Claims over time, with the fitted intensity", "years before the end of the record", "claims so far");
        arrivals.record()
                .ifPresent(trend -> chart.add("observed", Chart.Style.DOTS, 0, trend.runningCount())
                        .add("fitted", Chart.Style.LINE, 1, trend.expectedCount(arrivals.intensity())));
        return chart;
    }
}
