package org.solvent.io.claims;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
        double[] sorted = sorted(days);
        DateChecks checks = new DateChecks(sorted, grain);
        double[] core = checks.core();
        double earliest = from.isPresent() ? Double.NEGATIVE_INFINITY : core[0];
        double latest = to.isPresent() ? Double.POSITIVE_INFINITY : core[1];
        int[] strays = Places.where(days.length, k -> days[k] < earliest || days[k] > latest);
        if (strays.length > 0) {
            int[] rows = Places.select(claims.rows(), strays);
            notes.add(Words.quoted(dates.column.label(rows[0]).shown()) + " in " + dates.column.quoted() + " ("
                    + table.account.lines(rows) + ") is far from the other dates, so "
                    + (rows.length == 1 ? "its claim counts" : "these claims count")
                    + " as falling among them; correct it, or state the period with --from and --to");
            Arrays.stream(strays).forEach(k -> days[k] = Double.NaN);
            sorted = sorted(days);
            checks = new DateChecks(sorted, grain);
        }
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

    /** Those that are not NaN, in order. They are counted, since few days differ. */
    static double[] sorted(double[] days) {
        int first = Integer.MAX_VALUE;
        int last = Integer.MIN_VALUE;
        int dated = 0;
        for (double day : days) {
            if (!Double.isNaN(day)) {
                first = Math.min(first, (int) day);
                last = Math.max(last, (int) day);
                dated++;
            }
        }
        int[] counts = new int[dated == 0 ? 0 : last - first + 1];
        for (double day : days) {
            if (!Double.isNaN(day)) {
                counts[(int) day - first]++;
            }
        }
        double[] sorted = new double[dated];
        for (int k = 0, at = 0; k < counts.length; at += counts[k++]) {
            Arrays.fill(sorted, at, at + counts[k], first + k);
        }
        return sorted;
    }

    private static void noteUndated(
            ClaimsTable table, DateCells dates, double[] days, boolean stated, List<String> notes) {
        int undated = Places.count(days.length, k -> Double.isNaN(days[k]));
        if (undated == 0) {
            return;
        }
        int changes = Places.count(days.length, k -> k > 0 && Double.isNaN(days[k]) != Double.isNaN(days[k - 1]));
        boolean together = undated >= FEWEST_UNDATED && changes <= 2;
        if (!stated && together && MANY_UNDATED * undated > days.length) {
            throw table.atHeader(undated + " claims in a row, of " + days.length + ", have no date in "
                    + dates.column.quoted() + ", and may or may not fall within the dates of the others; state the"
                    + " period with --from and --to, or give --frequency or another --date-column");
        }
        notes.add(undated + " of the claims " + (undated == 1 ? "has no date; it counts" : "have no date; they count")
                + " as falling within " + (stated ? "the period" : "the dates of the others")
                + (together && !stated
                        ? "; they stand together, so if they are earlier or later, give --from and --to"
                        : ""));
    }
}
