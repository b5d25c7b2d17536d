package org.solvent.commands.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Values as text. */
public final class Cells {
    /** The solvers aim for 1e-8, and a table with more digits is harder to read. */
    private static final int MOST_DIGITS = 8;

    private static final Pattern WHOLE_DIGITS = Pattern.compile("(?<![\\d.])\\d{5,}");

    private Cells() {}

    /** A value in full, so that it reads back to the same number. Sections and lists are written as YAML. */
    public static String exact(Object value) {
        return text(value, ShortestDecimal::of);
    }

    /** A value to about seven significant digits. */
    public static String brief(Object value) {
        return text(
                value,
                number -> rounded(
                        number,
                        Math.abs(number) >= 1e7 && Math.abs(number) < 1e15
                                ? (int) Math.log10(Math.abs(number)) + 1
                                : 7));
    }

    private static String text(Object value, DoubleFunction<String> finite) {
        if (value instanceof Double number) {
            return number.isNaN() ? "" : number.isInfinite() ? (number > 0 ? "inf" : "-inf") : finite.apply(number);
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> entry.getKey() + ": " + text(entry.getValue(), finite))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(entry -> text(entry, finite)).collect(Collectors.joining(", ", "[", "]"));
        }
        return value.toString();
    }

    /** A number to so many significant digits. */
    public static String rounded(double number, int digits) {
        return Double.isFinite(number) ? plain(new BigDecimal(number, new MathContext(digits))) : exact(number);
    }

    /** A number with no more digits than its error supports. */
    public static String measured(double number, double error) {
        if (!(error > 0 && Double.isFinite(error) && Double.isFinite(number))) {
            return rounded(number, error == 0 ? MOST_DIGITS : 6);
        }
        if (number >= 0 && number < error) {
            return "<" + bound(number + error);
        }
        int supported = (int) (Math.floor(Math.log10(Math.abs(number))) - Math.floor(Math.log10(error))) + 1;
        int whole = (int) Math.log10(Math.max(1, Math.abs(number))) + 1;
        BigDecimal shown =
                new BigDecimal(number, new MathContext(Math.max(2, Math.min(supported, Math.max(MOST_DIGITS, whole)))));
        return Math.abs(number) < 1e-4 ? scientific(shown) : shown.toPlainString();
    }

    /** A number's text with commas between its thousands, if it has five whole digits or more. */
    public static String grouped(String number) {
        return WHOLE_DIGITS.matcher(number).replaceFirst(whole -> whole.group().replaceAll("\\B(?=(\\d{3})+$)", ","));
    }

    /** A probability with no more digits than its error supports. An error that allows any leaves it unknown. */
    public static String probability(double probability, double error) {
        boolean allowsAny = Double.isFinite(error) && probability < error && probability + error >= 1;
        return allowsAny ? "unknown" : measured(probability, error);
    }

    /** An error to two digits, rounded up. */
    static String bound(double error) {
        if (!Double.isFinite(error) || error == 0) {
            return error == 0 ? "0" : "unknown";
        }
        BigDecimal up = BigDecimal.valueOf(error).round(new MathContext(2, RoundingMode.UP));
        return error < 0.01 ? scientific(up) : up.toPlainString();
    }

    private static String plain(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        int exponent = stripped.precision() - stripped.scale() - 1;
        return exponent < ShortestDecimal.LOWEST_PLAIN_EXPONENT || exponent > ShortestDecimal.HIGHEST_PLAIN_EXPONENT
                ? scientific(stripped)
                : stripped.toPlainString();
    }

    private static String scientific(BigDecimal number) {
        int exponent = number.precision() - number.scale() - 1;
        return number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** The text with nothing in it that a terminal would obey. */
    public static String printable(String text) {
        return text.chars().anyMatch(Character::isISOControl) ? text.replaceAll("[\\p{Cc}&&[^\\n]]", " ") : text;
    }
}
