package org.solvent.commands.assess;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.solvent.api.analysis.Assessment;

/** Amounts for people, with no more digits than a range supports. */
record Amounts(int digits) {
    private static final int FEWEST_DIGITS = 2;
    /** The ruin curves behind a recommendation are good to 1%, so the last of these is already rough. */
    private static final int MOST_DIGITS = 3;

    static final Amounts PLAIN = new Amounts(MOST_DIGITS);

    /** The last digit of the range's top stands for at most a tenth of its width. */
    static Amounts within(Assessment.Range range) {
        double needed = Math.floor(Math.log10(range.high())) - Math.floor(Math.log10(range.high() - range.low())) + 2;
        return new Amounts(
                Double.isFinite(needed) ? (int) Math.max(FEWEST_DIGITS, Math.min(MOST_DIGITS, needed)) : FEWEST_DIGITS);
    }

    String nearest(double amount) {
        return text(amount, RoundingMode.HALF_UP);
    }

    /** A capital is never rounded down, or it would miss its target. */
    String atLeast(double amount) {
        return text(amount, RoundingMode.UP);
    }

    String of(Assessment.Range range) {
        return Double.isInfinite(range.high())
                ? Double.isInfinite(range.low()) ? "no bound" : nearest(range.low()) + " or more"
                : nearest(range.low()) + " to " + nearest(range.high());
    }

    private String text(double amount, RoundingMode mode) {
        if (!Double.isFinite(amount)) {
            return Double.isNaN(amount) ? "unknown" : "no bound";
        }
        BigDecimal rounded =
                BigDecimal.valueOf(amount).round(new MathContext(digits, mode)).stripTrailingZeros();
        return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
    }

    /** A chance to two digits. The draws cannot tell a small one from none. */
    static String chance(double share, double least) {
        return share < least ? "under " + chance(least, 0) : new Amounts(FEWEST_DIGITS).nearest(100 * share) + "%";
    }
}
