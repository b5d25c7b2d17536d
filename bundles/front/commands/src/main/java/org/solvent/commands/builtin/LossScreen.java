package org.solvent.commands.builtin;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.solvent.api.command.Output;
import org.solvent.api.loss.LossFigure;
import org.solvent.api.loss.LossRequest;
import org.solvent.commands.output.Cells;

/** A year's loss as people read it: a row for each subject, and a column for each statistic. */
final class LossScreen {
    /** With more levels or amounts, the columns would not fit on a screen. */
    private static final int MOST_POINTS = 3;

    private static final Set<String> OF_THE_YEAR =
            Set.of(LossFigure.MEAN, LossFigure.SD, LossFigure.VAR, LossFigure.TVAR);

    private static final Map<String, String> OF_LAYERS = Map.of(
            LossFigure.PURE_PREMIUM, "pure premium",
            LossFigure.PREMIUM, "premium",
            LossFigure.REINSTATEMENT_PREMIUM, "reinstatements",
            LossFigure.HIT_PROBABILITY, "chance hit",
            LossFigure.EXHAUSTION_PROBABILITY, "chance used up");

    private LossScreen() {}

    static boolean suits(LossRequest request) {
        return request.levels().size() <= MOST_POINTS && request.amounts().size() <= MOST_POINTS;
    }

    static void show(List<LossFigure> figures, Output output) {
        String gap = "";
        for (Map.Entry<String, List<Map<String, Object>>> table :
                tables(figures).entrySet()) {
            output.line(gap + table.getKey());
            output.show(table.getValue());
            gap = "\n";
        }
        if (figures.stream().anyMatch(figure -> figure.subject().equals(LossRequest.OUTGO))) {
            output.footer("outgo is the net loss plus reinstatement premiums.");
        }
        output.footer("Figures are rounded to what their errors support; --format csv gives each error.");
    }

    /** The tables that have rows, by their titles. */
    static Map<String, List<Map<String, Object>>> tables(List<LossFigure> figures) {
        Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>();
        tables.put("The year's amounts", table("subject", figures, OF_THE_YEAR::contains));
        tables.put("Chance of exceeding", table("subject", figures, LossFigure.EXCEEDANCE::equals));
        tables.put("Each line's share of the net TVaR", table("line", figures, LossFigure.ALLOCATED_TVAR::equals));
        tables.put("Layers (reinstatements: their expected premiums)", table("layer", figures, OF_LAYERS::containsKey));
        tables.values().removeIf(List::isEmpty);
        return tables;
    }

    private static List<Map<String, Object>> table(String what, List<LossFigure> all, Predicate<String> statistics) {
        List<LossFigure> figures = all.stream()
                .filter(figure -> statistics.test(figure.statistic()))
                .toList();
        Map<String, Integer> widths = new LinkedHashMap<>();
        for (LossFigure figure : figures) {
            widths.merge(
                    heading(figure),
                    Math.max(heading(figure).length(), cell(figure).length()),
                    Math::max);
        }
        Map<String, Map<String, Object>> rows = new LinkedHashMap<>();
        for (LossFigure figure : figures) {
            Map<String, Object> row =
                    rows.computeIfAbsent(figure.subject(), subject -> blankRow(what, subject, widths));
            int width = widths.getOrDefault(heading(figure), 0);
            row.put(rightAligned(heading(figure), width), rightAligned(cell(figure), width));
        }
        return List.copyOf(rows.values());
    }

    private static Map<String, Object> blankRow(String what, String subject, Map<String, Integer> widths) {
        Map<String, Object> row = new LinkedHashMap<>(Map.of(what, subject));
        widths.forEach((heading, width) -> row.put(rightAligned(heading, width), ""));
        return row;
    }

    private static String rightAligned(String text, int width) {
        return " ".repeat(width - text.length()) + text;
    }

    private static String heading(LossFigure figure) {
        if (figure.amount().isPresent()) {
            return Cells.exact(figure.amount().getAsDouble());
        }
        if (figure.level().isEmpty()) {
            return OF_LAYERS.getOrDefault(figure.statistic(), figure.statistic());
        }
        String name = figure.statistic().equals(LossFigure.VAR) ? LossFigure.VAR : LossFigure.TVAR;
        return name + " " + Cells.rounded(100 * figure.level().getAsDouble(), 14) + "%";
    }

    /** More than seven digits are more than anyone reads. */
    private static String cell(LossFigure figure) {
        if (Double.isInfinite(figure.error())) {
            return "unknown";
        }
        double value = figure.value();
        return Cells.grouped(
                figure.error() <= 1e-7 * value ? Cells.rounded(value, 7) : Cells.measured(value, figure.error()));
    }
}
