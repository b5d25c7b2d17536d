package org.solvent.commands.assess;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solvent.api.analysis.Assessment;
import org.solvent.api.claims.Claims;
import org.solvent.api.command.Chart;

/** The pictures that a reviewer of a tail asks for. */
record TailCharts(Claims claims, Assessment assessment) {
    /** Curves that can still be told apart, beside the claims. */
    private static final int CURVES = 4;
    /** An estimate from fewer claims than this would only stretch the axis. */
    private static final int FEWEST_ABOVE = 4;

    List<Chart> all() {
        return List.of(survival(), meanExcess(), tailIndex(), capitals());
    }

    private Chart survival() {
        // The smallest claims would take most of a logarithmic axis, and say nothing of the tail.
        double start = assessment.tail().stream()
                .filter(point -> point.survival() > 0.9)
                .mapToDouble(Assessment.TailPoint::amount)
                .max()
                .orElse(0);
        Chart chart = Chart.of("The tail, with the leading candidates", "amount", "chance of a larger claim")
                .log(true, true)
                .with(
                        "observed",
                        Chart.Style.DOTS,
                        0,
                        assessment.tail().stream()
                                .filter(point -> point.amount() >= start)
                                .map(point -> new double[] {point.amount(), point.survival()}));
        for (int k = 0; k < Math.min(CURVES, assessment.candidates().size()); k++) {
            Assessment.Candidate candidate = assessment.candidates().get(k);
            chart = chart.with(
                    candidate.name(),
                    Chart.Style.LINE,
                    k + 1,
                    AssessTables.curve(candidate.law(), claims, assessment).filter(point -> point[0] >= start));
        }
        return chart;
    }

    private Stream<Assessment.TailPoint> thresholds() {
        return assessment.tail().stream().filter(point -> point.claimsAbove() >= FEWEST_ABOVE);
    }

    private Chart meanExcess() {
        return Chart.of("Mean excess (a rising line means a Pareto tail)", "threshold", "mean excess over it")
                .with("", Chart.Style.DOTS, 0, thresholds().map(point ->
                        new double[] {point.amount(), point.meanExcess()}));
    }

    private Chart tailIndex() {
        List<Assessment.TailPoint> upper =
                thresholds().filter(point -> point.survival() <= 0.5).toList();
        return Chart.of("Hill's tail index, with its 90% range (1 or more: no mean)", "threshold", "tail index")
                .log(true, false)
                .with("", Chart.Style.BAND, 0, upper.stream().map(point ->
                        new double[] {point.amount(), point.low(), point.high()}))
                .with("", Chart.Style.LINE, 0, upper.stream().map(point ->
                        new double[] {point.amount(), point.tailIndex()}));
    }

    private Chart capitals() {
        List<Assessment.Candidate> candidates = assessment.candidates();
        Assessment.Recommendation advice = assessment.recommendations().get(0);
        return Chart.of("Capital by candidate", "candidate, by rank in the table below", "capital")
                .withCategories(IntStream.rangeClosed(1, candidates.size())
                        .mapToObj(Integer::toString)
                        .toList())
                .with(
                        "if the candidate were true",
                        Chart.Style.BARS,
                        0,
                        IntStream.range(0, candidates.size()).mapToObj(k ->
                                new double[] {k, candidates.get(k).capitals().get(0)}))
                .with(
                        "recommended",
                        Chart.Style.DASHES,
                        1,
                        IntStream.range(0, candidates.size()).mapToObj(k -> new double[] {k, advice.capital()}));
    }
}
