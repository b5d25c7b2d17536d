package org.solvent.io.claims;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.solvent.api.claims.Setting;
import org.solvent.api.claims.Timing;
import org.solvent.io.Words;
import org.solvent.io.table.Dates.Grain;

/**
 * The period that some claims cover.
 *
 * @param days since 1970, for each claim; NaN where it is missing or was set aside
 */
record ObservedPeriod(
        Optional<String> column,
        double[] days,
        boolean byYear,
        LocalDate from,
        LocalDate to,
        double years,
        double frequency,
        List<String> notes)
        implements Timing {
    static final double DAYS_IN_YEAR = 365.25;
    /** If one claim in this many has no date, and they stand together, they may well be of another time. */
    private static final int MANY_UNDATED = 3;

    private static final int FEWEST_UNDATED = 5;

    @Override
    public Optional<LocalDate> date(int claim) {
        return Double.isNaN(days[claim])
                ? Optional.empty()
                : Optional.of(DateChecks.day(Math.max(days[claim], (double) from.toEpochDay())));
    }

    /** A period that was stated, for claims without dates. */
    static Timing stated(LocalDate from, LocalDate to, int claims, double count) {
        double[] days = new double[claims];
        Arrays.fill(days, Double.NaN);
        double years = length(from, to);
        return new ObservedPeriod(Optional.empty(), days, false, from, to, years, count / years, List.of());
    }

    private static double length(LocalDate from, LocalDate to) {
        LocalDate after = to.plusDays(1);
        long whole = ChronoUnit.YEARS.between(from, after);
        return whole + ChronoUnit.DAYS.between(from.plusYears(whole), after) / DAYS_IN_YEAR;
    }

    /** The period of the claims, whose weights add up to the count; empty if their dates are too few to tell it. */
    static Optional<Timing> of(ClaimsTable table, DateCells dates, Entries claims, double count, List<String> earlier) {
        List<String> notes = new ArrayList<>(earlier);
        Optional<LocalDate> from = table.request.get(Setting.FROM);
        Optional<LocalDate> to = table.request.get(Setting.TO);
        boolean stated = from.isPresent() && to.isPresent();
        Grain grain = dates.grain();
        double[] days = claims.days(dates);
        if (Arrays.stream(days).allMatch(Double::isNaN)) {
            return stated ? Optional.of(stated(from.get(), to.get(), days.length, count)) : Optional.empty();
        }
        noteUndated(table, dates, days, stated, notes);
        double[] core = new DateChecks(sorted(days), grain).core();
        double earliest = from.isPresent() ? Double.NEGATIVE_INFINITY : core[0];
        double latest = to.isPresent() ? Double.POSITIVE_INFINITY : core[1];
        int[] strays = IntStream.range(0, days.length)
                .filter(k -> days[k] < earliest || days[k] > latest)
                .toArray();
        if (strays.length > 0) {
            int[] rows = ClaimsTable.select(claims.rows(), strays);
            notes.add(Words.quoted(dates.column.label(rows[0]).shown()) + " in " + dates.column.quoted() + " ("
                    + table.account.lines(rows) + ") is far from the other dates, so "
                    + (rows.length == 1 ? "its claim counts" : "these claims count")
                    + " as falling among them; correct it, or state the period with --from and --to");
            Arrays.stream(strays).forEach(k -> days[k] = Double.NaN);
        }
        double[] sorted = sorted(days);
        DateChecks checks = new DateChecks(sorted, grain);
        boolean byYear = grain == Grain.YEAR;
        LocalDate lastClaim = DateChecks.day(sorted[sorted.length - 1]);
        LocalDate first = from.orElse(byYear ? DateChecks.day(sorted[0]).withDayOfYear(1) : DateChecks.day(sorted[0]));
        LocalDate last = to.orElse(byYear ? grain.end(lastClaim.withDayOfYear(1)) : lastClaim);
        double span = (double) ChronoUnit.DAYS.between(first, last);
        if (!byYear && !stated && span <= 0) {
            return Optional.empty();
        }
        double years = byYear || stated || (to.isPresent() && grain != Grain.DAY)
                ? length(first, last)
                : (span + Math.max(checks.step(), span / Math.max(1, count - 1))) / DAYS_IN_YEAR;
        LocalDate end = to.orElse(byYear ? last : grain.end(last));
        checks.longGap(first, end).ifPresent(notes::add);
        if (from.isEmpty()) {
            checks.partYear(first, end, false).ifPresent(notes::add);
        }
        if (to.isEmpty()) {
            checks.partYear(first, end, true).ifPresent(notes::add);
        }
        return Optional.of(new ObservedPeriod(
                Optional.of(dates.column.name),
                days,
                byYear,
                first,
                last,
                years,
                count / years,
                notes.stream().map(note -> table.grid.name() + ": " + note).toList()));
    }

    static double[] sorted(double[] days) {
        double[] dated = Arrays.stream(days).filter(Double::isFinite).toArray();
        Arrays.sort(dated);
        return dated;
    }

    private static void noteUndated(
            ClaimsTable table, DateCells dates, double[] days, boolean stated, List<String> notes) {
        long undated = Arrays.stream(days).filter(Double::isNaN).count();
        long changes = IntStream.range(1, days.length)
                .filter(k -> Double.isNaN(days[k]) != Double.isNaN(days[k - 1]))
                .count();
        if (!stated && undated >= FEWEST_UNDATED && MANY_UNDATED * undated > days.length && changes <= 2) {
            throw table.atHeader(undated + " claims in a row, of " + days.length + ", have no date in "
                    + dates.column.quoted() + ", and may or may not fall within the dates of the others; state the"
                    + " period with --from and --to, or give --frequency or another --date-column");
        }
        if (undated > 0) {
            notes.add(
                    undated + " of the claims " + (undated == 1 ? "has no date; it counts" : "have no date; they count")
                            + " as falling within " + (stated ? "the period" : "the dates of the others"));
        }
    }
}
