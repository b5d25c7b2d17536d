package org.solvent.commands.builtin;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.solvent.api.claims.Claims;
import org.solvent.api.claims.Timing;
import org.solvent.api.command.Row;
import org.solvent.api.fit.Observations;
import org.solvent.commands.output.CsvText;

/** The tables of the command {@code claims}. */
final class ClaimsTables {
    private static final int LARGEST_SHOWN = 10;

    private final Claims claims;
    private final Observations read;
    private final Optional<Timing> timing;
    private final boolean numbered;
    private final boolean dated;

    /** Some claims, added up. */
    private static final class Tally {
        private double count;
        private double total;
        private double largest;

        void add(Observations claims, int claim) {
            count += claims.weight(claim);
            total += claims.weight(claim) * claims.amount(claim);
            largest = Math.max(largest, claims.amount(claim));
        }

        Row row(Object year, double months) {
            return Row.of("year", year, "months", months, "count", count)
                    .with("total", total, "mean", total / count, "largest", count > 0 ? largest : Double.NaN);
        }
    }

    ClaimsTables(Claims claims, Optional<Timing> timing) {
        this.claims = claims;
        this.read = claims.observations();
        this.timing = timing;
        numbered = any(claim -> claims.id(claim).isPresent());
        dated = any(claim -> date(claim).isPresent());
    }

    private boolean any(IntPredicate test) {
        return IntStream.range(0, read.size()).anyMatch(test);
    }

    private Optional<LocalDate> date(int claim) {
        return timing.flatMap(own -> own.date(claim));
    }

    List<Row> columns() {
        return IntStream.range(0, claims.columns().size())
                .mapToObj(k -> {
                    Claims.Column column = claims.columns().get(k);
                    return Row.of("column", k + 1, "name", column.name())
                            .with(
                                    "holds",
                                    column.content(),
                                    "role",
                                    column.role().orElse(""));
                })
                .toList();
    }

    /** Every year of the period has a row, with the months of it that the period covers. */
    List<Row> byYear() {
        Map<Integer, Tally> years = new TreeMap<>();
        Tally undated = new Tally();
        for (int claim = 0; claim < read.size(); claim++) {
            date(claim)
                    .map(day -> years.computeIfAbsent(day.getYear(), year -> new Tally()))
                    .orElse(undated)
                    .add(read, claim);
        }
        List<Row> rows = new ArrayList<>();
        if (dated) {
            LocalDate from = timing.orElseThrow().from();
            LocalDate to = timing.orElseThrow().to();
            for (int year = from.getYear(); year <= to.getYear(); year++) {
                int months = (year == to.getYear() ? to.getMonthValue() : 12)
                        - (year == from.getYear() ? from.getMonthValue() - 1 : 0);
                rows.add(years.getOrDefault(year, new Tally()).row(year, months));
            }
        }
        if (undated.count > 0) {
            rows.add(undated.row("undated", Double.NaN));
        }
        return rows;
    }

    List<Row> largest() {
        Comparator<Integer> bySize =
                Comparator.<Integer>comparingDouble(read::amount).thenComparing(Comparator.reverseOrder());
        PriorityQueue<Integer> top = new PriorityQueue<>(bySize);
        for (int claim = 0; claim < read.size(); claim++) {
            top.add(claim);
            if (top.size() > LARGEST_SHOWN) {
                top.remove();
            }
        }
        return top.stream()
                .sorted(bySize.reversed())
                .map(claim -> Row.of("line", claims.line(claim)).withAll(row(claim)))
                .toList();
    }

    private Row row(int claim) {
        Row row = numbered ? Row.of("claimId", claims.id(claim).orElse("")) : Row.of();
        if (dated && timing.orElseThrow().byYear()) {
            row = row.with("year", date(claim).<Object>map(LocalDate::getYear).orElse(""));
        } else if (dated) {
            row = row.with("date", date(claim).map(LocalDate::toString).orElse(""));
        }
        return row.with("amount", read.amount(claim));
    }

    List<Row> account() {
        return claims.account().stream()
                .map(rows -> Row.of("rows", rows.count(), "taken", rows.taken() ? "yes" : "no", "what", rows.reason())
                        .with("lines", lines(rows)))
                .toList();
    }

    private static String lines(Claims.Rows rows) {
        return rows.firstLines().stream().map(String::valueOf).collect(Collectors.joining(", "))
                + (rows.firstLines().isEmpty() || rows.firstLines().size() == rows.count() ? "" : ", ...");
    }

    /** A row for each claim, with its threshold, censoring and weight if any claim has one. */
    String clean() {
        boolean thresholds = any(claim -> read.threshold(claim) > 0);
        boolean censored = any(read::isCensored);
        boolean weighted = any(claim -> read.weight(claim) != 1);
        return CsvText.of(read.size(), claim -> {
            Row row = thresholds ? row(claim).with("threshold", read.threshold(claim)) : row(claim);
            row = censored ? row.with("censored", read.isCensored(claim) ? 1 : 0) : row;
            return weighted ? row.with("weight", read.weight(claim)) : row;
        });
    }
}
