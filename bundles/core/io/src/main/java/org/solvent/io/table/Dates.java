package org.solvent.io.table;

import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvent.api.claims.Setting.DateOrder;

/** Dates, months, quarters and years as people write them. */
public final class Dates {
    private static final String YEAR = "(\\d{4}|\\d\\d)";
    private static final String WEEKDAY = "(?:\\p{L}{2,10}\\.?,? )?";
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})[-/.年년] ?(\\d{1,2})[-/.月월] ?(\\d{1,2})[.日일]?(?:Z|[-+]\\d\\d:\\d\\d)?");
    private static final Pattern PACKED = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern THREE_PARTS =
            Pattern.compile(WEEKDAY + "(\\d{1,2})([-/.]) ?(\\d{1,2})\\2 ?" + YEAR + "(?:\\.| ?[rг]\\.?)?");
    private static final Pattern YEAR_AND_PART = Pattern.compile("(\\d{4})([-/\u2013年M])(\\d{1,2}|\\d{4})月?");
    private static final Pattern MONTH_YEAR = Pattern.compile("(\\d{1,2})[-/](\\d{4})");
    private static final Pattern CLOCK_END = Pattern.compile(
            "(?::\\d\\d){1,3}(?:[.,:]\\d{1,9})?(?:\\h?[AaPp]\\.?[Mm]\\.?)? ?[\\p{L}/_]{0,20} ?(?:[-+]\\d\\d?(?::?\\d\\d)?)?");
    private static final Pattern MONTH_NUMBER = Pattern.compile("0?[1-9]|1[0-2]");
    private static final Pattern SHORT_PAIR = Pattern.compile("(\\d\\d)[-/](\\d\\d)");
    private static final Pattern NAMED_YEAR =
            Pattern.compile("(?i)(?:FY|AY|UY|UW|CY|PY|GJ) ?" + YEAR + "(?:[-/]" + YEAR + ")?|(\\d{4})[年년]");
    private static final Pattern QUARTER =
            Pattern.compile("(?i)(\\d{4})[-/ ]?Q([1-4])|(?:Q([1-4])|([1-4])Q)[-/ ]?" + YEAR);
    private static final Pattern DAY_NAME = Pattern.compile(
            WEEKDAY + "(\\d{1,2})(?:st|nd|rd|th|er|\\.)?(?: de)?[-/ ]?(\\p{L}{3,12})\\.?(?: de)?[-/, ]*" + YEAR);
    private static final Pattern NAME_DAY =
            Pattern.compile(WEEKDAY + "(\\p{L}{3,12})\\.?[-/ ]+(?:(\\d{1,2})(?:st|nd|rd|th)?[-/, ]+)?" + YEAR);
    private static final Pattern YEAR_NAME = Pattern.compile("(\\d{4})[-/ ](\\p{L}{3,12})\\.?(?:[-/ ](\\d{1,2}))?");
    /** By their first letters, in the languages of western Europe and Polish. */
    private static final List<Pattern> MONTHS = Stream.of(
                    "jan|jän|ene|gen|sty",
                    "feb|f[eé]v|lut",
                    "m[aä]r|mrz|mrt|maa|mae",
                    "a[pvb]r|kwi",
                    "ma[yigj]|mei",
                    "jun|juin|giu|cze",
                    "jul|juil|lug|lip",
                    "aug|ao|ago|sie",
                    "se[pt]|wrz",
                    "o[cktu]t|paź",
                    "nov|lis",
                    "d[eéi][czs]|gru")
            .map(Pattern::compile)
            .toList();

    private static final int SHORTEST = 4;
    private static final int LONGEST = 48;

    private Dates() {}

    /** How closely a date is known. */
    public enum Grain {
        DAY(0),
        MONTH(1),
        QUARTER(3),
        YEAR(12);

        private final int months;

        Grain(int months) {
            this.months = months;
        }

        /** The last day of the stretch that begins on a day. */
        public LocalDate end(LocalDate start) {
            return months == 0 ? start : start.plusMonths(months).minusDays(1);
        }
    }

    /** A date, or the first day of a longer stretch. */
    public record Day(LocalDate first, Grain grain) {}

    /** Whether the text is a date in some order. Two short numbers, as in 03/21, are too little to go by. */
    public static boolean isDate(String cell) {
        if (cell.length() < SHORTEST || cell.length() > LONGEST) {
            return false;
        }
        String text = withoutClock(cell);
        int digits = 0;
        for (int k = 0; k < text.length(); k++) {
            digits += Numeral.isDigit(text.charAt(k)) ? 1 : 0;
        }
        if (digits < 2) {
            return false;
        }
        if (parse(text, DateOrder.DMY) != null) {
            return text.length() > SHORTEST + 1 || !SHORT_PAIR.matcher(text).matches();
        }
        if (YEAR_AND_PART.matcher(text).matches()) {
            return parse(text, DateOrder.FISCAL) != null;
        }
        return THREE_PARTS.matcher(text).matches()
                && (parse(text, DateOrder.MDY) != null || parse(text, DateOrder.YMD) != null);
    }

    /** The text before any time of day. */
    public static String withoutClock(String cell) {
        int colon = cell.indexOf(':');
        if (colon < SHORTEST
                || !CLOCK_END.matcher(cell).region(colon, cell.length()).matches()) {
            return cell;
        }
        int end = colon;
        while (end > colon - 3 && Numeral.isDigit(cell.charAt(end - 1))) {
            end--;
        }
        // SAS joins the time on with a colon, straight after the year.
        if (end == colon - 3) {
            return cell.substring(0, colon);
        }
        while (end > 0 && "T ,".indexOf(cell.charAt(end - 1)) >= 0) {
            end--;
        }
        return cell.substring(0, end);
    }

    /** The date that text {@linkplain #withoutClock without a clock} stands for in one order; null if none. */
    public static @Nullable Day parse(String text, DateOrder order) {
        if (text.length() > LONGEST) {
            return null;
        }
        if (isIso(text)) {
            return day(text.substring(0, 4), Integer.parseInt(text, 5, 7, 10), text.substring(8));
        }
        Matcher m = YEAR_FIRST.matcher(text);
        if (m.matches() || m.usePattern(PACKED).matches()) {
            return day(m.group(1), Integer.parseInt(m.group(2)), m.group(3));
        }
        if (m.usePattern(THREE_PARTS).matches()) {
            return switch (order) {
                case DMY -> day(m.group(4), Integer.parseInt(m.group(3)), m.group(1));
                case MDY -> day(m.group(4), Integer.parseInt(m.group(1)), m.group(3));
                case YMD -> day(m.group(1), Integer.parseInt(m.group(3)), m.group(4));
                case FISCAL -> null;
            };
        }
        if (m.usePattern(YEAR_AND_PART).matches()) {
            if (order == DateOrder.FISCAL || m.group(3).length() > 2) {
                return fiscalYear(m.group(1), m.group(3));
            }
            return day(m.group(1), Integer.parseInt(m.group(3)), null);
        }
        if (m.usePattern(SHORT_PAIR).matches()) {
            return switch (order) {
                case DMY, MDY -> day(m.group(2), Integer.parseInt(m.group(1)), null);
                case YMD -> day(m.group(1), Integer.parseInt(m.group(2)), null);
                case FISCAL -> fiscalYear(m.group(1), m.group(2));
            };
        }
        return m.usePattern(MONTH_YEAR).matches() ? day(m.group(2), Integer.parseInt(m.group(1)), null) : worded(m);
    }

    /** The commonest form, told without a pattern. */
    private static boolean isIso(String text) {
        boolean fits = text.length() == 10;
        for (int k = 0; fits && k < 10; k++) {
            fits = (k == 4 || k == 7) ? text.charAt(k) == '-' : Numeral.isDigit(text.charAt(k));
        }
        return fits;
    }

    private static @Nullable Day worded(Matcher m) {
        if (m.usePattern(NAMED_YEAR).matches()) {
            return ofYear(year(m.group(m.group(1) == null ? 3 : 1)));
        }
        if (m.usePattern(QUARTER).matches()) {
            int quarter = Integer.parseInt(m.group(m.group(2) != null ? 2 : m.group(3) != null ? 3 : 4));
            int year = year(m.group(m.group(1) == null ? 5 : 1));
            return new Day(LocalDate.of(year, 3 * quarter - 2, 1), Grain.QUARTER);
        }
        if (m.usePattern(DAY_NAME).matches()) {
            return day(m.group(3), month(m.group(2)), m.group(1));
        }
        if (m.usePattern(NAME_DAY).matches()) {
            return day(m.group(3), month(m.group(1)), m.group(2));
        }
        return m.usePattern(YEAR_NAME).matches() ? day(m.group(1), month(m.group(2)), m.group(3)) : null;
    }

    /** The month that digits such as 202103 begin with, or the day of 20210315; null if there is none such. */
    public static @Nullable Day ofDigits(String digits, boolean withDay) {
        return day(
                digits.substring(0, 4),
                Integer.parseInt(digits.substring(4, 6)),
                withDay ? digits.substring(6, 8) : null);
    }

    public static Day ofYear(int year) {
        return new Day(LocalDate.of(year, 1, 1), Grain.YEAR);
    }

    private static @Nullable Day fiscalYear(String first, String second) {
        int next = (year(first) + 1) % (second.length() == 2 ? 100 : 10_000);
        return Integer.parseInt(second) == next ? ofYear(year(first)) : null;
    }

    /** A month's number or name, from 1 to 12; zero if the text is neither. */
    public static int month(String name) {
        if (!name.isEmpty() && Numeral.isDigit(name.charAt(0))) {
            return MONTH_NUMBER.matcher(name).matches() ? Integer.parseInt(name) : 0;
        }
        String lower = name.toLowerCase(Locale.ROOT);
        return 1
                + IntStream.range(0, MONTHS.size())
                        .filter(k -> MONTHS.get(k).matcher(lower).lookingAt())
                        .findFirst()
                        .orElse(-1);
    }

    /** A year of two digits is the latest such that has begun, since claims lie in the past. */
    public static int year(String digits) {
        int year = Integer.parseInt(digits);
        if (digits.length() > 2) {
            return year;
        }
        int now = Year.now(ZoneOffset.MAX).getValue();
        return now - Math.floorMod(now - year, 100);
    }

    private static @Nullable Day day(String yearText, int month, @Nullable String dayText) {
        int year = year(yearText);
        int day = dayText == null ? 1 : Integer.parseInt(dayText);
        if (month < 1 || month > 12 || !YearMonth.of(year, month).isValidDay(day)) {
            return null;
        }
        return new Day(LocalDate.of(year, month, day), dayText == null ? Grain.MONTH : Grain.DAY);
    }
}
