package org.solvent.io.claims;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Dates as people write them. */
final class Dates {
    private static final String CLOCK = "(?:[T ,]+\\d{1,2}:\\d\\d.*)?";
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})[-/.\u5E74](\\d{1,2})(?:[-/.\u6708](\\d{1,2})\u65E5?)?" + CLOCK);
    private static final Pattern PACKED = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern YEAR_LAST =
            Pattern.compile("(\\d{1,2})([-/.]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d\\d)" + CLOCK);
    private static final String WEEKDAY = "(?:\\p{L}{3,9},? )?";
    private static final Pattern DAY_NAME = Pattern.compile(
            WEEKDAY + "(\\d{1,2})(?:st|nd|rd|th|\\.)?[-/ ]?(\\p{L}{3,9})\\.?[-/, ]*(\\d{4}|\\d\\d)" + CLOCK);
    private static final Pattern NAME_DAY =
            Pattern.compile(WEEKDAY + "(\\p{L}{3,9})\\.?[- ](?:(\\d{1,2})(?:st|nd|rd|th)?[-, ]+)?(\\d{4})" + CLOCK);
    /** English, German, French, Spanish and Italian, by their first letters. */
    private static final List<Pattern> MONTHS = Stream.of(
                    "jan|ene|gen",
                    "feb|f[e\u00E9]v",
                    "m[a\u00E4]r|mrz",
                    "a[pvb]r",
                    "ma[yig]",
                    "jun|juin|giu",
                    "jul|juil|lug",
                    "aug|ao|ago",
                    "se[pt]",
                    "o[ckt]t",
                    "nov",
                    "d[e\u00E9i][cz]")
            .map(Pattern::compile)
            .toList();

    private static final int CENTURY_PIVOT = 50;

    private Dates() {}

    static boolean isDate(String cell) {
        return parse(cell, true).isPresent() || parse(cell, false).isPresent();
    }

    /** The date, if the cell is one when 03/04/2020 is read in the given order. */
    static Optional<LocalDate> parse(String cell, boolean dayFirst) {
        if (cell.length() < 6 || cell.length() > 48) {
            return Optional.empty();
        }
        Matcher m = YEAR_FIRST.matcher(cell);
        // 2020.5 is a number, not May.
        if ((m.matches() && (m.group(3) != null || cell.charAt(4) != '.'))
                || m.usePattern(PACKED).matches()) {
            return date(m.group(1), Integer.parseInt(m.group(2)), m.group(3));
        }
        if (m.usePattern(YEAR_LAST).matches()) {
            boolean day = dayFirst || m.group(2).equals(".");
            return date(m.group(4), Integer.parseInt(m.group(day ? 3 : 1)), m.group(day ? 1 : 3));
        }
        if (m.usePattern(DAY_NAME).matches()) {
            return date(m.group(3), month(m.group(2)), m.group(1));
        }
        return m.usePattern(NAME_DAY).matches() ? date(m.group(3), month(m.group(1)), m.group(2)) : Optional.empty();
    }

    /** The date that a spreadsheet's day number stands for. */
    static LocalDate ofSerial(double serial) {
        return LocalDate.of(1899, 12, 30).plusDays((long) serial);
    }

    private static int month(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return 1
                + IntStream.range(0, MONTHS.size())
                        .filter(k -> MONTHS.get(k).matcher(lower).lookingAt())
                        .findFirst()
                        .orElse(-1);
    }

    private static Optional<LocalDate> date(String yearText, int month, @Nullable String day) {
        int year = Integer.parseInt(yearText);
        if (yearText.length() == 2) {
            year += year < CENTURY_PIVOT ? 2000 : 1900;
        }
        try {
            return Optional.of(LocalDate.of(year, month, day == null ? 1 : Integer.parseInt(day)));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }
}
