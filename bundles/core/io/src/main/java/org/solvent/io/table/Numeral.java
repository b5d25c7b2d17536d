package org.solvent.io.table;

import org.jspecify.annotations.Nullable;

/**
 * A number as people write it: with a decimal point or comma, thousands separators, and a currency. It is read under
 * both marks at once, since only its column can tell which is meant.
 *
 * @param withPoint its value if the decimal mark is a point; NaN if it cannot be
 * @param withComma likewise for a comma
 * @param currency empty if it shows none
 */
public record Numeral(double withPoint, double withComma, String currency) {
    private static final int LONGEST = 64;
    /** Up to here a whole number and a power of ten are exact doubles, so their quotient is rounded correctly. */
    private static final int EXACT_DIGITS = 15;

    private static final int GROUP = 3;

    /** Its value under a decimal mark; NaN if it has none. */
    public double under(char mark) {
        return mark == '.' ? withPoint : withComma;
    }

    /** Its value under whichever mark suits it, the point first. */
    public double likely() {
        return Double.isNaN(withPoint) ? withComma : withPoint;
    }

    /** Whether only one mark suits it. */
    public boolean showsMark() {
        return Double.isNaN(withPoint) || Double.isNaN(withComma);
    }

    /** Whether both marks suit it and give different values, as with 1,234. */
    public boolean isDoubtful() {
        return !showsMark() && withPoint != withComma;
    }

    /** Null if the text is no finite number under either mark. */
    public static @Nullable Numeral parse(String text) {
        int end = text.length();
        if (end == 0 || end > LONGEST) {
            return null;
        }
        int start = 0;
        while (start < end && !isDigit(text.charAt(start))) {
            start++;
        }
        while (end > start && !isDigit(text.charAt(end - 1))) {
            end--;
        }
        if (start == end) {
            return null;
        }
        // The point of "Fr.5" ends the currency; that of ".5" begins the number.
        if (start > 0
                && isMark(text.charAt(start - 1))
                && (start == 1 || !Character.isLetter(text.charAt(start - 2)))) {
            start--;
        }
        if (end < text.length() && isMark(text.charAt(end))) {
            end++;
        }
        double withPoint = digits(text, start, end, '.');
        double withComma = digits(text, start, end, ',');
        if (Double.isNaN(withPoint) && Double.isNaN(withComma)) {
            return null;
        }
        Numeral bare = new Numeral(withPoint, withComma, "");
        if (start == 0 && end == text.length()) {
            return bare;
        }
        // The dash of "12,-" stands for no cents.
        boolean noCents = isMark(text.charAt(end - 1)) && end < text.length() && isMinus(text.charAt(end));
        return bare.dressed(text.substring(0, start), text.substring(noCents ? end + 1 : end));
    }

    private @Nullable Numeral dressed(String before, String after) {
        boolean bracketed = before.indexOf('(') >= 0;
        if (bracketed != (after.indexOf(')') >= 0)) {
            return null;
        }
        String left = withoutSigns(before);
        String right = withoutSigns(after);
        if (!(left.isEmpty() || Currencies.isCurrency(left)) || !(right.isEmpty() || Currencies.isCurrency(right))) {
            return null;
        }
        int sign = bracketed || hasMinus(before) || hasMinus(after) ? -1 : 1;
        return new Numeral(sign * withPoint, sign * withComma, right.isEmpty() ? left : right);
    }

    private static String withoutSigns(String affix) {
        StringBuilder kept = new StringBuilder();
        for (int k = 0; k < affix.length(); k++) {
            char c = affix.charAt(k);
            if (!(isMinus(c) || c == '+' || c == '(' || c == ')' || isSpace(c))) {
                kept.append(c);
            }
        }
        return kept.toString();
    }

    private static boolean hasMinus(String affix) {
        return affix.indexOf('-') >= 0 || affix.indexOf('\u2212') >= 0 || affix.indexOf('\u2013') >= 0;
    }

    private static double digits(String text, int start, int end, char mark) {
        int at = wholePartEnd(text, start, end, mark);
        if (at < 0) {
            return Double.NaN;
        }
        int decimals = 0;
        if (at < end && text.charAt(at) == mark) {
            for (at++; at < end && isDigit(text.charAt(at)); at++) {
                decimals++;
            }
        }
        boolean exponent = at < end;
        if (exponent && !isExponent(text, at, end)) {
            return Double.NaN;
        }
        long whole = 0;
        int count = 0;
        for (int k = start; k < at; k++) {
            if (isDigit(text.charAt(k))) {
                whole = 10 * whole + (text.charAt(k) - '0');
                count++;
            }
        }
        if (count <= EXACT_DIGITS && !exponent) {
            double power = 1;
            for (int k = 0; k < decimals; k++) {
                power *= 10;
            }
            return whole / power;
        }
        StringBuilder plain = new StringBuilder();
        for (int k = start; k < at; k++) {
            char c = text.charAt(k);
            if (c == mark || isDigit(c)) {
                plain.append(c == mark ? '.' : c);
            }
        }
        double value = Double.parseDouble(plain.append(text, at, end).toString());
        return Double.isInfinite(value) ? Double.NaN : value;
    }

    /** Negative if its groups are wrong. The last group has three digits; in India the earlier ones have two. */
    private static int wholePartEnd(String text, int start, int end, char mark) {
        int run = 0;
        int groups = 0;
        int at = start;
        for (; at < end; at++) {
            char c = text.charAt(at);
            if (isDigit(c)) {
                run++;
            } else if (c != mark && (isMark(c) || c == '\'' || c == '\u2019' || isSpace(c))) {
                if (run > GROUP || run < (groups == 0 ? 1 : 2) || text.charAt(start) == '0') {
                    return -1;
                }
                groups++;
                run = 0;
            } else {
                break;
            }
        }
        return groups > 0 && run != GROUP ? -1 : at;
    }

    private static boolean isExponent(String text, int start, int end) {
        if ((text.charAt(start) != 'e' && text.charAt(start) != 'E') || start + 1 == end) {
            return false;
        }
        int first = start + (text.charAt(start + 1) == '+' || text.charAt(start + 1) == '-' ? 2 : 1);
        return end - first <= GROUP && text.substring(first, end).chars().allMatch(c -> isDigit((char) c));
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isMark(char c) {
        return c == '.' || c == ',';
    }

    private static boolean isMinus(char c) {
        return c == '-' || c == '\u2212' || c == '\u2013';
    }

    private static boolean isSpace(char c) {
        return c == ' ' || (c >= 0xA0 && Character.isSpaceChar(c));
    }
}
