package org.solvent.io.claims;

import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Amounts as people write them: with a decimal point or comma, thousands separators, and a currency. */
final class Numbers {
    private static final String CURRENCY =
            "(?:\\p{Sc}|[A-Z]{1,2}\\$|(?i:EUR|USD|GBP|CHF|DKK|SEK|NOK|PLN|CZK|HUF|JPY|CNY|INR"
                    + "|AUD|CAD|NZD|ZAR|BRL|MXN|HKD|SGD|kr\\.?|fr\\.|z\u0142|K\u010D))";
    private static final Pattern DRESSED = Pattern.compile("(\\(?)([-+]?)\\h*" + CURRENCY + "?\\h*([-+]?)"
            + "([\\d.,][\\d.,'\u2019\\h]*?)([eE][-+]?\\d{1,3})?(?:[.,]-)?\\h*" + CURRENCY + "?\\h*([-)]?)");
    private static final Pattern WITH_POINT = digits("\\.", ",");
    private static final Pattern WITH_COMMA = digits(",", "\\.");
    private static final Set<String> MISSING =
            Set.of("", "na", "n/a", "n.a.", "#n/a", "null", "none", "missing", "-", "--", "\u2013", "\u2014", ".", "?");
    private static final int LONGEST = 64;

    private Numbers() {}

    private static Pattern digits(String mark, String group) {
        String separator = "[" + group + "'\u2019\\h]";
        // The last group has three digits; in India the earlier ones have two.
        return Pattern.compile("(?:\\d+|[1-9]\\d{0,2}(?:" + separator + "\\d{2,3})*" + separator + "\\d{3})(?:" + mark
                + "\\d*)?|" + mark + "\\d+");
    }

    static boolean isMissing(String cell) {
        return cell.length() < 8 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    static boolean isNumber(String cell) {
        return !Double.isNaN(parse(cell, '.')) || !Double.isNaN(parse(cell, ','));
    }

    /** The cell's value under a decimal mark; NaN if it is no finite number under that mark. */
    static double parse(String cell, char mark) {
        if (cell.isEmpty() || cell.length() > LONGEST) {
            return Double.NaN;
        }
        if (isPlain(cell, mark)) {
            return Double.parseDouble(mark == '.' ? cell : cell.replace(',', '.'));
        }
        Matcher parts = DRESSED.matcher(cell.replace('\u2212', '-').replace('\u2009', ' '));
        if (!parts.matches()
                || parts.group(1).isEmpty() == parts.group(6).equals(")")
                || !(mark == '.' ? WITH_POINT : WITH_COMMA)
                        .matcher(parts.group(4))
                        .matches()) {
            return Double.NaN;
        }
        StringBuilder plain = new StringBuilder();
        parts.group(4).chars().forEach(c -> {
            if (c == mark || (c >= '0' && c <= '9')) {
                plain.append(c == mark ? '.' : (char) c);
            }
        });
        double value = Double.parseDouble(plain + Objects.toString(parts.group(5), ""));
        boolean negative = (parts.group(2) + parts.group(3)).contains("-")
                || !parts.group(6).isEmpty();
        return Double.isInfinite(value) ? Double.NaN : negative ? -value : value;
    }

    private static boolean isPlain(String cell, char mark) {
        int marks = 0;
        for (int k = 0; k < cell.length(); k++) {
            char c = cell.charAt(k);
            if (c == mark) {
                marks++;
            } else if (c < '0' || c > '9') {
                return false;
            }
        }
        return marks < Math.min(2, cell.length());
    }
}
