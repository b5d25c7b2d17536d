package org.solvent.fitting.quality;

import java.time.LocalDate;
import java.util.Optional;
import org.solvent.numerics.Vectors;

/**
 * How often claims came.
 *
 * @param perYear the claims in a year of 365.25 days
 * @param years the length of time that the claims are taken to cover
 */
public record Frequency(double perYear, double years, LocalDate first, LocalDate last) {
    private static final double DAYS_IN_YEAR = 365.25;

    /**
     * Estimates a constant frequency. The record began before its first claim and ended after its last, so the span
     * between them is lengthened by one mean wait, or by one step of the calendar in use if that is longer.
     *
     * @param days since 1970, for the claims that have a date
     * @param count all the claims, dated or not
     * @param byYear whether only years are known
     */
    public static Optional<Frequency> of(double[] days, double count, boolean byYear) {
        double[] distinct = Vectors.distinct(days);
        if (distinct.length < (byYear ? 1 : 2)) {
            return Optional.empty();
        }
        LocalDate first = LocalDate.ofEpochDay((long) distinct[0]);
        LocalDate last = LocalDate.ofEpochDay((long) distinct[distinct.length - 1]);
        double years = last.getYear() - first.getYear() + 1.0;
        if (!byYear) {
            double span = distinct[distinct.length - 1] - distinct[0];
            double step = span;
            for (int k = 1; k < distinct.length; k++) {
                step = Math.min(step, distinct[k] - distinct[k - 1]);
            }
            years = (span + Math.max(step, span / Math.max(1, count - 1))) / DAYS_IN_YEAR;
        }
        return Optional.of(new Frequency(
                count / years, years, first, byYear ? last.withMonth(12).withDayOfMonth(31) : last));
    }
}
