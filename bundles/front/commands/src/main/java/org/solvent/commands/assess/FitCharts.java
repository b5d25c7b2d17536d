package org.solvent.commands.assess;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solvent.api.analysis.Assessment;
import org.solvent.api.claims.Claims;
import org.solvent.api.claims.Timing;
import org.solvent.api.command.Chart;
import org.solvent.api.fit.Observations;
import org.solvent.api.law.Law;
import org.solvent.api.model.TrendModel;

/**
 * The fitted model against the claims.
 *
 * @param law the fitted law above the claims' threshold
 */
record FitCharts(Claims claims, Assessment assessment, Law law) {
    private static final int BINS = 40;
    private static final int STEPS = 200;
    /** The histogram leaves out this share of the largest claims, which would squeeze the rest into one bar. */
    private static final double LEFT_OUT = 0.03;

    private static final double DAYS_IN_YEAR = 365.25;
    private static final int GREY = 5;

    List<Chart> ofLaw() {
        List<Assessment.TailPoint> tail = assessment.tail();
        return List.of(
                histogram(),
                Chart.of("PP plot", "fitted probability", "observed probability")
                        .with("", Chart.Style.DOTS, 0, tail.stream().map(point ->
                                new double[] {law.cdf(point.amount()), 1 - point.survival()}))
                        .with("", Chart.Style.DASHES, GREY, Stream.of(new double[] {0, 0}, new double[] {1, 1})),
                Chart.of("QQ plot", "fitted quantile", "observed amount")
                        .log(true, true)
                        .with("", Chart.Style.DOTS, 0, tail.stream().map(point ->
                                new double[] {law.quantile(1 - point.survival()), point.amount()}))
                        .with("", Chart.Style.DASHES, GREY, tail.stream().map(point ->
                                new double[] {point.amount(), point.amount()})));
    }

    private Chart histogram() {
        Observations observations = claims.observations();
        double low = claims.threshold();
        double high = assessment.tail().stream()
                .filter(point -> point.survival() <= LEFT_OUT)
                .mapToDouble(Assessment.TailPoint::amount)
                .findFirst()
                .orElse(FitRows.largest(observations));
        double width = (high - low) / BINS;
        int[] rows = IntStream.range(0, observations.size())
                .filter(row -> observations.amount(row) >= low && observations.threshold(row) <= low)
                .toArray();
        double total = IntStream.of(rows).mapToDouble(observations::weight).sum();
        double[] heights = new double[BINS + 1];
        for (int row : rows) {
            heights[(int) Math.min(BINS, (observations.amount(row) - low) / width)] +=
                    observations.weight(row) / total / width;
        }
        return Chart.of("The smallest 97% of claims, with the fitted density", "amount", "density")
                .with(
                        "observed",
                        Chart.Style.AREA,
                        0,
                        IntStream.range(0, 2 * BINS).mapToObj(k ->
                                new double[] {low + ((k + 1) >> 1) * width, heights[k / 2]}))
                .with(
                        "fitted",
                        Chart.Style.LINE,
                        1,
                        IntStream.rangeClosed(1, STEPS)
                                .mapToDouble(k -> low + (high - low) * k / STEPS)
                                .mapToObj(x -> new double[] {x, law.density(x)}));
    }

    /** The running count of the dated claims; an empty chart if there are none. */
    Chart overTime() {
        Chart chart = Chart.of(
                "Claims over time, with the fitted intensity", "years before the end of the record", "claims so far");
        return assessment
                .fitted()
                .timing()
                .filter(timing -> timing.column().isPresent())
                .map(timing -> withRecord(chart, timing))
                .orElse(chart);
    }

    private Chart withRecord(Chart chart, Timing timing) {
        Observations observations = claims.observations();
        int cells = timing.byYear() ? (int) Math.rint(timing.years()) : BINS;
        double step = timing.years() / cells;
        double[] running = new double[cells + 1];
        for (int row = 0; row < observations.size(); row++) {
            double weight = observations.weight(row);
            timing.date(row).ifPresent(date -> {
                double time = (double) ChronoUnit.DAYS.between(timing.from(), date) / DAYS_IN_YEAR;
                running[1 + (int) Math.max(0, Math.min(cells - 1, time / step + (timing.byYear() ? 0.5 : 0)))] +=
                        weight;
            });
        }
        for (int k = 1; k <= cells; k++) {
            running[k] += running[k - 1];
        }
        TrendModel.Intensity intensity = assessment.fitted().intensity().orElseThrow();
        return chart.with(
                        "observed",
                        Chart.Style.DOTS,
                        0,
                        IntStream.rangeClosed(0, cells).mapToObj(k ->
                                new double[] {(k - cells) * step, running[k] * observations.count() / running[cells]}))
                .with(
                        "fitted",
                        Chart.Style.LINE,
                        1,
                        IntStream.rangeClosed(0, cells)
                                .mapToDouble(k -> (k - cells) * step)
                                .mapToObj(time -> new double[] {
                                    time, intensity.cumulated(time) - intensity.cumulated(-timing.years())
                                }));
    }
}
