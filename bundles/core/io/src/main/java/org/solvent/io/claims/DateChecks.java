package org.solvent.io.claims;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Optional;
import org.solvent.io.Words;
import org.solvent.io.table.Dates.Grain;

/** Looks at the claims' dates for what steady arrivals would not give. */
final class DateChecks {
    /** The chance below which a gap is not put down to luck. */
    private static final double UNLIKELY = 1e-4;
    /** One claim in this many, at either end, may be a stray. */
    private static final int STRAYS = 20;
    /** A stray lies more than a year from the rest, and more than this share of their span. */
    private static final double FAR = 0.25;
    /** Up to a third may be strays if they lie this many times the middle third's span away, as placeholders do. */
    private static final double VERY_FAR = 12;
    /** With fewer dates there is no "rest" to be far from. */
    private static final int FEWEST = 6;
    /** Holidays and batches leave shorter gaps than this, in days. */
    private static final int SHORTEST_GAP = 60;
    /** A gap shorter than a year must be this many times the next, or it may be a season's. */
    private static final int LONE_GAP = 2;
    /** An end year is thin if it lacks this many standard deviations, and the share below, of its claims. */
    private static final double DEVIATIONS = 3;

    private static final double SHORTFALL = 0.3;
    private static final int DAYS_IN_YEAR = 365;
    private static final int DAYS_IN_MONTH = 28;

    private final double[] sorted;
    /** The places at which the day changes. */
    private final int[] changes;

    private final Grain grain;
    /** The step of the calendar in use, such as a month; zero if the dates are all one. */
    private final double step;
    /** Claims of one day may come from one event, so days are counted, unless the calendar is coarse. */
    private final int arrivals;

    /** For one or more days since 1970, in order. */
    DateChecks(double[] sorted, Grain grain) {
        this.sorted = sorted;
        this.grain = grain;
        changes = Places.where(sorted.length, k -> k > 0 && sorted[k] > sorted[k - 1]);
        step = Arrays.stream(changes).mapToDouble(this::gap).min().orElse(0);
        arrivals = grain != Grain.DAY || step >= DAYS_IN_MONTH ? sorted.length : 1 + changes.length;
    }

    double step() {
        return step;
    }

    private double gap(int k) {
        return sorted[k] - sorted[k - 1];
    }

    /** The days in a gap on which a claim could have been recorded. */
    private double empty(int k) {
        return gap(k) - (grain == Grain.YEAR ? DAYS_IN_YEAR + 1 : Math.min(step, DAYS_IN_YEAR + 1));
    }

    /** The chance that all other arrivals miss a gap, were they spread evenly over it and a further length. */
    private double chance(double gap, double rest) {
        return Math.pow(rest / (rest + gap), arrivals - 1.0);
    }

    /** The first and the last day that are not strays. */
    double[] core() {
        int count = sorted.length;
        if (count < FEWEST) {
            return new double[] {sorted[0], sorted[count - 1]};
        }
        double[] few = core(Math.max(count >= STRAYS ? 2 : 1, count / STRAYS), FAR);
        double[] many = core(count / 3, VERY_FAR);
        return new double[] {Math.max(few[0], many[0]), Math.min(few[1], many[1])};
    }

    /** Without up to so many claims at each end, beyond a gap of so many times the span of the others. */
    private double[] core(int most, double spans) {
        int count = sorted.length;
        double span = sorted[count - 1 - most] - sorted[most] + (grain == Grain.YEAR ? DAYS_IN_YEAR : step);
        // Claims that all share a date or a season have no span to measure by.
        double far = spans * Math.max(span, DAYS_IN_YEAR);
        int first = 0;
        int last = count - 1;
        for (int k : changes) {
            if (isFar(empty(k), span, far)) {
                first = k <= most ? k : first;
                last = count - k <= most ? Math.min(last, k - 1) : last;
            }
        }
        return new double[] {sorted[first], sorted[last]};
    }

    private boolean isFar(double gap, double span, double far) {
        return gap >= DAYS_IN_YEAR - 1 && gap > far && chance(gap, span) < UNLIKELY;
    }

    /** A stretch of the period without claims. */
    Optional<String> longGap(LocalDate from, LocalDate to) {
        int longest = 0;
        double next = 0;
        for (int k : changes) {
            if (longest == 0 || empty(k) > empty(longest)) {
                next = longest == 0 ? 0 : empty(longest);
                longest = k;
            } else {
                next = Math.max(next, empty(k));
            }
        }
        double length = (double) ChronoUnit.DAYS.between(from, to) + 1;
        LocalDate first = day(sorted[0]);
        LocalDate last = grain.end(day(sorted[sorted.length - 1]));
        if (longest > 0 && isLong(empty(longest), next, length)) {
            return Optional.of(gapNote(grain.end(day(sorted[longest - 1])), day(sorted[longest])));
        }
        if (isLong((double) ChronoUnit.DAYS.between(from, first), next, length)) {
            return Optional.of(gapNote(from, first));
        }
        return isLong((double) ChronoUnit.DAYS.between(last, to), next, length)
                ? Optional.of(gapNote(last, to))
                : Optional.empty();
    }

    private boolean isLong(double gap, double next, double length) {
        return gap >= SHORTEST_GAP
                && (gap >= DAYS_IN_YEAR - 1 || gap > LONE_GAP * next)
                && Math.min(arrivals, length / Math.max(1, step)) * chance(gap, length - gap) < 10 * UNLIKELY;
    }

    private static String gapNote(LocalDate after, LocalDate before) {
        return "there is a gap with no claims between " + after + " and " + before + "; if records are missing, the"
                + " frequency is too low, so keep to a complete period with --from and --to, or give --frequency";
    }

    /** A first or last year with far fewer claims than its length in the period would lead one to expect. */
    Optional<String> partYear(LocalDate from, LocalDate to, boolean atEnd) {
        int years = to.getYear() - from.getYear() + 1;
        if (years < 2) {
            return Optional.empty();
        }
        double[] counts = new double[years];
        for (int y = 0, k = 0; y < years; y++) {
            long end = LocalDate.of(from.getYear() + y + 1, 1, 1).toEpochDay();
            for (; k < sorted.length && sorted[k] < (double) end; k++) {
                counts[y]++;
            }
        }
        int own = atEnd ? years - 1 : 0;
        double[] others = years == 2 ? new double[] {counts[1 - own]} : Arrays.copyOfRange(counts, 1, years - 1);
        double mean = Arrays.stream(others).average().orElseThrow();
        double variance = Arrays.stream(others)
                        .map(count -> (count - mean) * (count - mean))
                        .sum()
                / Math.max(1, others.length - 1);
        double share = (atEnd ? to.getDayOfYear() : DAYS_IN_YEAR + 1.0 - from.getDayOfYear()) / DAYS_IN_YEAR;
        double expected = mean * share;
        // The second term is the doubt in the mean itself.
        double deviation = Math.sqrt(Math.max(mean, variance) * share * (1 + share / others.length));
        if (expected - counts[own] <= Math.max(DEVIATIONS * deviation, SHORTFALL * expected)) {
            return Optional.empty();
        }
        int year = from.getYear() + own;
        return Optional.of(year + " has " + Words.count((long) counts[own], "claim", "claims")
                + " where the other years suggest "
                + Math.round(expected) + "; if it is a part year"
                + (atEnd ? ", or claims are still to be reported" : "")
                + ", the frequency is too low, so give " + (atEnd ? "--to " + (year - 1) : "--from " + (year + 1))
                + ", or the day on which the record " + (atEnd ? "ends" : "begins"));
    }

    static LocalDate day(double since1970) {
        return LocalDate.ofEpochDay((long) since1970);
    }
}
