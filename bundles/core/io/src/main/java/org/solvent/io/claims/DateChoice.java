package org.solvent.io.claims;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.solvent.api.claims.Setting;
import org.solvent.io.claims.Heading.Dating;
import org.solvent.io.claims.TableColumn.Content;
import org.solvent.io.table.Grid;

/** Finds the column that says when the claims occurred. */
final class DateChoice {
    /** Two columns tell the same story if this share of the rows has them within a year of each other. */
    private static final double CONSISTENT = 0.9;
    /** A column may lack this share of the dates that another has, and still be preferred for its precision. */
    private static final double FEW_MISSING = 0.1;

    private final ClaimsTable table;
    private final int[] sample;
    private final List<String> notes;

    DateChoice(ClaimsTable table, int[] rows, List<String> notes) {
        this.table = table;
        this.sample = Grid.sample(rows);
        this.notes = notes;
    }

    Optional<TableColumn> choose(boolean periodIsStated) {
        List<TableColumn> all = table.unused(TableColumn::isTime);
        List<TableColumn> usable =
                all.stream().filter(column -> rank(column) != Dating.UNRELATED).toList();
        if (usable.isEmpty()) {
            if (all.isEmpty() || periodIsStated) {
                return Optional.empty();
            }
            throw table.choice(
                    "the only dates are in " + ClaimsTable.names(all) + ", and do not seem to be those of the losses;"
                            + " give --frequency, the period with --from and --to, or --date-column to take them",
                    Setting.DATE_COLUMN,
                    all);
        }
        List<TableColumn> dates = leaders(usable, Content.DATES);
        List<TableColumn> years = leaders(usable, Content.YEARS);
        TableColumn chosen;
        if (dates.isEmpty() || (!years.isEmpty() && dates.size() > 1 && outranks(years.get(0), dates.get(0)))) {
            chosen = single(years);
        } else {
            chosen = years.size() == 1 ? dateOrYear(single(dates), years.get(0)) : single(dates);
        }
        for (TableColumn other : usable) {
            if (!other.equals(chosen) && !periodIsStated && reachesFurther(other, chosen)) {
                throw refusal(List.of(other, chosen));
            }
        }
        if (all.stream()
                .anyMatch(other ->
                        !other.equals(chosen) && (other.content == chosen.content || other.content == Content.DATES))) {
            notes.add("the dates were taken from " + chosen.quoted() + ", out of " + ClaimsTable.names(all)
                    + "; choose another with --date-column");
        }
        return Optional.of(chosen);
    }

    private static Dating rank(TableColumn column) {
        return column.heading.dating();
    }

    private static boolean outranks(TableColumn one, TableColumn other) {
        return rank(one).compareTo(rank(other)) > 0;
    }

    /** The best named of one content. A name that is not understood has no lead over the others. */
    private static List<TableColumn> leaders(List<TableColumn> usable, Content content) {
        List<TableColumn> ranked = usable.stream()
                .filter(column -> column.content == content)
                .sorted(Comparator.comparing(DateChoice::rank).reversed())
                .toList();
        if (ranked.isEmpty()
                || (rank(ranked.get(0)) == Dating.UNSPECIFIED
                        && !ranked.get(0).heading.isPlainDate())) {
            return ranked;
        }
        return ranked.stream()
                .filter(column -> rank(column) == rank(ranked.get(0)))
                .toList();
    }

    private TableColumn single(List<TableColumn> leaders) {
        TableColumn first = leaders.get(0);
        for (TableColumn other : leaders) {
            if (Arrays.stream(sample).anyMatch(row -> !other.cell(row).equals(first.cell(row)))) {
                throw refusal(leaders);
            }
        }
        return first;
    }

    private RuntimeException refusal(List<TableColumn> candidates) {
        return table.choice(
                "the dates may be in " + ClaimsTable.names(candidates) + "; choose one with --date-column",
                Setting.DATE_COLUMN,
                candidates);
    }

    private double[] years(TableColumn column) {
        return Arrays.stream(sample)
                .mapToDouble(row -> Math.floor(DateCells.roughTime(column, row)))
                .toArray();
    }

    private TableColumn dateOrYear(TableColumn date, TableColumn year) {
        double[] ofDate = years(date);
        double[] ofYear = years(year);
        double[] apart = IntStream.range(0, sample.length)
                .mapToDouble(k -> Math.abs(ofDate[k] - ofYear[k]))
                .filter(Double::isFinite)
                .toArray();
        boolean consistent = Arrays.stream(apart).filter(years -> years <= 1).count() >= CONSISTENT * apart.length;
        boolean same = Arrays.stream(apart).allMatch(years -> years == 0);
        if (outranks(year, date) && !same && !(consistent && rank(date) == Dating.UNSPECIFIED)) {
            return year;
        }
        if (rank(year) == rank(date) && !consistent) {
            throw refusal(List.of(date, year));
        }
        long lacking = IntStream.range(0, sample.length)
                .filter(k -> Double.isNaN(ofDate[k]) && !Double.isNaN(ofYear[k]))
                .count();
        boolean gappy = lacking > FEW_MISSING * sample.length || reachesFurther(year, date);
        return consistent && gappy && (same || rank(year).compareTo(Dating.REPORTED) >= 0) ? year : date;
    }

    /** Whether one column puts most of the rows that another leaves undated outside the other's period. */
    private boolean reachesFurther(TableColumn one, TableColumn other) {
        int[] undated = Arrays.stream(sample)
                .filter(row -> other.label(row).isMissing())
                .toArray();
        if (undated.length < 2) {
            return false;
        }
        // Its own dates for the dated rows, since a report or a payment comes later than the loss.
        DoubleSummaryStatistics covered = Arrays.stream(sample)
                .filter(row -> !other.label(row).isMissing())
                .mapToDouble(row -> DateCells.roughTime(one.label(row).isMissing() ? other : one, row))
                .filter(Double::isFinite)
                .summaryStatistics();
        long outside = Arrays.stream(undated)
                .mapToDouble(row -> DateCells.roughTime(one, row))
                .filter(time -> time < covered.getMin() || time > covered.getMax())
                .count();
        return 2 * outside > undated.length;
    }
}
