package org.solvent.company.model;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.special.Gamma;
import org.solvent.api.claims.Timing;

/** Whether a file's yearly counts suit a steady Poisson frequency. In a large book, a swing in it outweighs the claims' luck. */
final class YearlyCounts {
    /** A record that falls short of a whole year by less than this many days has it. */
    private static final int DAYS_OF_GRACE = 7;

    private static final int FEWEST_YEARS = 3;

    /** The share of steady books that get the note by chance. */
    private static final double FALSE_ALARMS = 0.01;

    /** From this many claims a year, Poisson counts vary by under 3%, which real ones rarely keep to. */
    private static final double LARGE_BOOK = 1_000;

    private YearlyCounts() {}

    /** What to tell a user who gave no {@code frequency-cv}. */
    static Optional<String> doubt(Timing timing, int claims) {
        double[] counts = byYear(timing, claims);
        double mean = Arrays.stream(counts).average().orElse(0);
        if (counts.length < FEWEST_YEARS || mean == 0) {
            return timing.frequency() < LARGE_BOOK
                    ? Optional.empty()
                    : Optional.of("the dates cannot show how much one year's frequency differs from another's, which"
                            + " can decide the capital of so large a book; state it with `frequency-cv`");
        }
        int freedom = counts.length - 1;
        double squares = Arrays.stream(counts)
                .map(count -> (count - mean) * (count - mean))
                .sum();
        if (Gamma.regularizedGammaQ(freedom / 2.0, squares / mean / 2) >= FALSE_ALARMS) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "the yearly counts, from %,.0f to %,.0f, vary more than Poisson counts would, so the capital is too low; add"
                        + " `frequency-cv: %.2g`, or if the book is growing or shrinking, next year's `frequency` (the last"
                        + " year had %,.0f)",
                Arrays.stream(counts).min().orElseThrow(),
                Arrays.stream(counts).max().orElseThrow(),
                Math.sqrt(squares / freedom - mean) / mean,
                counts[0]));
    }

    /** Whole years, back from the end of the record, so that seasons do not pass for variation between years. */
    private static double[] byYear(Timing timing, int claims) {
        LocalDate end = timing.to();
        double[] counts = new double[(int) ChronoUnit.YEARS.between(timing.from(), end.plusDays(DAYS_OF_GRACE))];
        for (int claim = 0; claim < claims; claim++) {
            long back = timing.date(claim)
                    .map(date -> ChronoUnit.YEARS.between(date, end))
                    .orElse(-1L);
            if (back >= 0 && back < counts.length) {
                counts[(int) back]++;
            }
        }
        return counts;
    }
}
