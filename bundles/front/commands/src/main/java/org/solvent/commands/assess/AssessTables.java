package org.solvent.commands.assess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solvent.api.analysis.Assessment;
import org.solvent.api.analysis.RuinTables;
import org.solvent.api.claims.Claims;
import org.solvent.api.command.Output;
import org.solvent.api.command.Row;
import org.solvent.api.law.Law;
import org.solvent.api.solver.Estimate;

/** An assessment as tables, for programs. */
final class AssessTables {
    static final List<String> NAMES =
            List.of("recommendation", "candidates", "candidateCapitals", "requiredCapital", "tail", "candidateTails");

    /** A candidate's curve runs this many times past the largest claim, where the candidates part. */
    private static final double BEYOND_LARGEST = 10;
    /** It stops where a file this many times as long would not be expected to hold so large a claim. */
    private static final double LONGER_FILE = 200;

    private static final int CURVE_STEPS = 60;

    private AssessTables() {}

    static void record(Claims claims, Assessment assessment, RuinTables plain, Output output) {
        output.table(
                "recommendation",
                assessment.recommendations().stream()
                        .map(advice -> Row.of(
                                "horizon", advice.horizon(),
                                "target", advice.target(),
                                "capital", advice.capital(),
                                "bestEstimate", advice.bestEstimate(),
                                "low", advice.low(),
                                "high", advice.high(),
                                "unseenShare", advice.unseenShare()))
                        .toList());
        output.field(
                "business",
                Row.of(
                        "premium", assessment.premium(),
                        "expectedClaimsLow", assessment.expectedClaims().low(),
                        "expectedClaimsHigh", assessment.expectedClaims().high(),
                        "underpricedChance", assessment.underpricedChance(),
                        "frequencyCv", assessment.frequencyCv(),
                        "maxClaim", assessment.maxClaim()));
        output.table(
                "candidates",
                assessment.candidates().stream()
                        .map(candidate -> Row.of(
                                "name", candidate.name(),
                                "family", candidate.family(),
                                "law", candidate.law().definition(),
                                "bic", candidate.bic(),
                                "weight", candidate.weight(),
                                "horizon", assessment.recommendations().get(0).horizon(),
                                "capital", candidate.capitals().get(0)))
                        .toList());
        output.table(
                "candidateCapitals",
                assessment.candidates().stream()
                        .flatMap(candidate -> IntStream.range(
                                        0, candidate.capitals().size())
                                .mapToObj(k -> Row.of(
                                        "name", candidate.name(),
                                        "horizon",
                                                assessment
                                                        .recommendations()
                                                        .get(k)
                                                        .horizon(),
                                        "capital", candidate.capitals().get(k))))
                        .toList());
        output.table(
                "tail",
                assessment.tail().stream()
                        .map(point -> Row.of(
                                "amount", point.amount(),
                                "claimsAbove", point.claimsAbove(),
                                "survival", point.survival(),
                                "meanExcess", point.meanExcess(),
                                "tailIndex", point.tailIndex(),
                                "tailIndexLow", point.low(),
                                "tailIndexHigh", point.high()))
                        .toList());
        output.table(
                "candidateTails",
                assessment.candidates().stream()
                        .flatMap(candidate -> curve(candidate.law(), claims, assessment)
                                .map(point ->
                                        Row.of("name", candidate.name(), "amount", point[0], "survival", point[1])))
                        .toList());
        plain.notes().forEach(output::note);
        for (RuinTables.Part part : plain.parts()) {
            output.credit(part.capital());
            output.credit(part.ruin());
        }
        output.table("requiredCapital", requiredCapital(plain));
        ruin(plain).forEach(output::row);
    }

    /** Amounts, and a law's chance of exceeding them given the claims' threshold. */
    static Stream<double[]> curve(Law law, Claims claims, Assessment assessment) {
        double end = BEYOND_LARGEST * FitRows.largest(claims.observations());
        double start = assessment.tail().isEmpty()
                ? claims.threshold()
                : assessment.tail().get(0).amount();
        double reached = law.survival(claims.threshold());
        return IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToDouble(k -> start * Math.pow(end / start, (double) k / CURVE_STEPS))
                .mapToObj(amount -> new double[] {amount, law.survival(amount) / reached})
                .filter(point -> point[1] * claims.observations().count() * LONGER_FILE > 1);
    }

    static List<Row> requiredCapital(RuinTables plain) {
        return plain.parts().stream()
                .map(part -> {
                    Row row = Row.from(part.capital().rows().get(0))
                            .withSolver(part.capital().solver())
                            .with("basis", basis(part));
                    return part.capitalBand().map(band -> banded(row, band)).orElse(row);
                })
                .toList();
    }

    /** By horizon, then capital, with the fitted law first. */
    static List<Row> ruin(RuinTables plain) {
        List<Map.Entry<Estimate, Row>> rows = new ArrayList<>();
        for (RuinTables.Part part : plain.parts()) {
            for (int k = 0; k < part.ruin().rows().size(); k++) {
                Estimate estimate = part.ruin().rows().get(k);
                Row row = Row.from(estimate).withSolver(part.ruin().solver()).with("basis", basis(part));
                rows.add(Map.entry(
                        estimate,
                        part.ruinBands().isEmpty()
                                ? row
                                : banded(row, part.ruinBands().get(k))));
            }
        }
        return rows.stream()
                .sorted(Map.Entry.comparingByKey(
                        Comparator.comparingDouble(Estimate::horizon).thenComparingDouble(Estimate::capital)))
                .map(Map.Entry::getValue)
                .toList();
    }

    private static String basis(RuinTables.Part part) {
        return part.observed() ? "observed" : "fitted";
    }

    private static Row banded(Row row, Assessment.Range band) {
        return row.with("bandLow", band.low(), "bandHigh", band.high());
    }
}
