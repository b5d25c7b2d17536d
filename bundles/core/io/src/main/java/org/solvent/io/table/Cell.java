package org.solvent.io.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One cell, with the type that its file gave it. In delimited text every cell is text.
 *
 * @param text for a number, the currency that its format shows, if any
 * @param number for a date, days since 1970
 */
public record Cell(Kind kind, String text, double number) {
    public static final Cell EMPTY = of("");

    private static final Set<String> MISSING = Set.of(
            "", "na", "n/a", "n.a.", "#n/a", "#nv", "<na>", "nat", "null", "(null)", "\\n", "nil", "none", "missing",
            "unknown", "(blank)", "k.a.", "-", "--", "\u2013", "\u2014", ".", "?");
    private static final int LONGEST_MISSING = 7;

    /** The types. */
    public enum Kind {
        TEXT,
        NUMBER,
        /** A formula over the rows of its own column; NaN if it was never calculated. */
        TOTAL,
        DATE
    }

    public static Cell of(String text) {
        return new Cell(Kind.TEXT, text, Double.NaN);
    }

    public boolean isText() {
        return kind == Kind.TEXT;
    }

    public boolean isEmpty() {
        return isText() && text.isEmpty();
    }

    /** Whether it is empty, or one of the ways to say so. */
    public boolean isMissing() {
        return isText() && text.length() <= LONGEST_MISSING && MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    /** The number that it is, or that its text may stand for; null if none. */
    public @Nullable Numeral numeral() {
        if (isText()) {
            return Numeral.parse(text);
        }
        return kind == Kind.DATE || Double.isNaN(number) ? null : new Numeral(number, number, text);
    }

    public boolean isNumber() {
        return numeral() != null;
    }

    /** Whether it is a date, or text that is one whatever its column is called. */
    public boolean isDate() {
        return kind == Kind.DATE || (isText() && Dates.isDate(text));
    }

    public boolean isValue() {
        return !isText() || isNumber() || isDate();
    }

    /** For messages, names and comparisons; never to be parsed. */
    public String shown() {
        if (isText()) {
            return text;
        }
        if (kind == Kind.DATE) {
            return LocalDate.ofEpochDay((long) number).toString();
        }
        return Double.isNaN(number)
                ? "a formula with no saved value"
                : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
