package org.solvent.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Helps to word messages about what a user typed. */
public final class Words {
    private static final int LONGEST_QUOTE = 40;
    private static final int DIGITS = 7;

    private Words() {}

    /** The candidate with the fewest edits from a word. */
    public static String nearest(String word, Collection<String> candidates) {
        String typed = word.substring(0, Math.min(word.length(), LONGEST_QUOTE)).toLowerCase(Locale.ROOT);
        return candidates.stream()
                .min(Comparator.comparingInt(candidate -> edits(typed, candidate.toLowerCase(Locale.ROOT))))
                .orElse("");
    }

    private static int edits(String a, String b) {
        int[] previous = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int[] current = new int[previous.length];
            current[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int change = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                current[j] = Math.min(change, 1 + Math.min(previous[j], current[j - 1]));
            }
            previous = current;
        }
        return previous[b.length()];
    }

    /** A number to seven digits, or to the unit if it has more. */
    public static String number(double value) {
        if (!(Math.abs(value) < 1e15)) {
            return String.valueOf(value);
        }
        int digits = Math.max(DIGITS, (int) Math.log10(Math.max(1, Math.abs(value))) + 1);
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        return Math.abs(value) < 1e-4 ? rounded.toString() : rounded.toPlainString();
    }

    /** A count with the words that agree with it. */
    public static String count(long count, String one, String several) {
        return count + " " + (count == 1 ? one : several);
    }

    /** The user's text in quotes, shortened, and with nothing in it that a terminal would obey. */
    public static String quoted(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
    }
}
