package org.solvent.api.claims;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.solvent.api.BadInputException;

/**
 * Something that a {@link ClaimsRequest} can say. There is one instance of each. A column is given by its heading, or
 * by its number from 1.
 *
 * @param <T> the type of the value
 */
public final class Setting<T> {
    private static final List<Setting<?>> ALL = new ArrayList<>();
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,40}\\.?\\d{0,40}|\\.\\d{1,40})([eE][-+]?[0-2]?\\d{1,2})?%?");
    private static final int LONGEST_QUOTE = 40;

    /** The column of amounts. */
    public static final Setting<String> COLUMN = text("column");

    /** The column of dates or years. */
    public static final Setting<String> DATE_COLUMN = text("date-column");

    /** The column of claim numbers. Rows with one number are payments, and are summed. */
    public static final Setting<String> CLAIM_ID = text("claim-id");

    /** Only claims of at least this amount, zero or more, were recorded. Smaller ones are left out. */
    public static final Setting<Double> THRESHOLD = amount("threshold");

    /** The column of each claim's threshold, in place of {@link #THRESHOLD}. */
    public static final Setting<String> THRESHOLD_COLUMN = text("threshold-column");

    /** Amounts of this or more, zero or more, are censored. */
    public static final Setting<Double> LIMIT = amount("limit");

    /** The column of each claim's limit, in place of {@link #LIMIT}. */
    public static final Setting<String> LIMIT_COLUMN = text("limit-column");

    /** The column that says yes where the true loss is at least the amount. */
    public static final Setting<String> CENSORED = text("censored");

    /** The column that says how many claims each row stands for. */
    public static final Setting<String> WEIGHTS = text("weights");

    /** The yearly rate, between -1 and 1, at which amounts are brought to one date. */
    public static final Setting<Double> INFLATION = new Setting<>(
            "inflation",
            Double.class,
            Setting::number,
            rate -> rate > -1 && rate < 1,
            "a yearly rate such as 0.03 or 3%");

    /** The date to inflate to, in place of the last claim's. A year in text stands for its last day. */
    public static final Setting<LocalDate> AS_OF = date("as-of", MonthDay.of(12, 31));

    /** The first day of the observation period. Earlier claims are left out. A year in text starts on 1 January. */
    public static final Setting<LocalDate> FROM = date("from", MonthDay.of(1, 1));

    /** The last day of the observation period. Later claims are left out. A year in text ends on 31 December. */
    public static final Setting<LocalDate> TO = date("to", MonthDay.of(12, 31));

    /** The rows to take, as {@code COLUMN=VALUE}. Several conditions, joined by {@code ;}, must all hold. */
    public static final Setting<String> WHERE = matching("where", "(?s)[^=]+=.*", "COLUMN=VALUE, such as line=fire");

    /** The lines, or a sheet's rows, to leave out, as in {@code 62,70-75}. */
    public static final Setting<String> SKIP_LINES =
            matching("skip-lines", "\\d{1,9}(-\\d{1,9})?(?:, ?\\d{1,9}(?:-\\d{1,9})?)*+", "lines such as 62,70-75");

    /** The sign with which the file writes a claim. */
    public static final Setting<Sign> SIGN = choice("sign", Sign.class);

    /** Whether to take the rows that a workbook hides. Unless this is set they are taken, with a note. */
    public static final Setting<HiddenRows> HIDDEN_ROWS = choice("hidden-rows", HiddenRows.class);

    /**
     * The checks to waive, joined by commas: {@code totals} takes as claims the rows that only their amounts mark as
     * totals, {@code currencies} pools amounts whatever their currency, {@code triangle} takes rows that look like
     * a run-off triangle, and {@code repeats} drops the note on rows that repeat.
     */
    public static final Setting<String> ACCEPT = matching(
            "accept",
            "(?:(?:totals|currencies|triangle|repeats)(?:, ?|$))++",
            "totals, currencies, triangle or repeats, or several with commas between");

    /** The name of a workbook's sheet. */
    public static final Setting<String> SHEET = text("sheet");

    /** What separates the cells. A space stands for any run of blanks. */
    public static final Setting<Character> DELIMITER =
            new Setting<>("delimiter", Character.class, Setting::character, any -> true, "one character, tab or space");

    /** The decimal mark of numbers that are written as text. */
    public static final Setting<Decimal> DECIMAL = choice("decimal", Decimal.class);

    /** How to read dates that are written as text. */
    public static final Setting<DateOrder> DATE_ORDER = choice("date-order", DateOrder.class);

    /** The encoding of a text file that has no byte-order mark. */
    public static final Setting<Charset> ENCODING = new Setting<>(
            "encoding",
            Charset.class,
            text -> Charset.forName(text.strip().replaceFirst("^(?=\\d+$)", "cp")),
            any -> true,
            "a name such as UTF-8, windows-1250 or Shift_JIS");

    /** A decimal mark. */
    public enum Decimal {
        POINT,
        COMMA
    }

    /** The order of a date's parts. */
    public enum DateOrder {
        /** 03/04/05 is 3 April 2005. */
        DMY,
        /** 03/04/05 is 4 March 2005. */
        MDY,
        /** 03/04/05 is 5 April 2003, and 2009-10 is October 2009. */
        YMD,
        /** 2009-10 is the financial year that begins in 2009. */
        FISCAL
    }

    /** The sign of a claim. Amounts of the other sign are recoveries. */
    public enum Sign {
        POSITIVE,
        NEGATIVE
    }

    /** What to do with hidden rows. */
    public enum HiddenRows {
        TAKE,
        SKIP
    }

    private final String name;
    private final Class<T> type;
    private final Function<String, T> parser;
    private final Predicate<T> valid;
    private final String expected;

    private Setting(String name, Class<T> type, Function<String, T> parser, Predicate<T> valid, String expected) {
        this.name = name;
        this.type = type;
        this.parser = parser;
        this.valid = valid;
        this.expected = expected;
        ALL.add(this);
    }

    private static Setting<String> text(String name) {
        return matching(name, "(?s).*", "a name");
    }

    private static Setting<String> matching(String name, String pattern, String expected) {
        return new Setting<>(name, String.class, text -> text, text -> text.matches(pattern), expected);
    }

    private static Setting<Double> amount(String name) {
        return new Setting<>(name, Double.class, Setting::number, value -> value >= 0, "zero or more");
    }

    private static Setting<LocalDate> date(String name, MonthDay dayOfBareYear) {
        return new Setting<>(
                name,
                LocalDate.class,
                text -> text.matches("\\d{4}") ? dayOfBareYear.atYear(Integer.parseInt(text)) : LocalDate.parse(text),
                day -> day.getYear() >= 1 && day.getYear() <= 9999,
                "a date such as 2020-12-31, or a year");
    }

    private static <E extends Enum<E>> Setting<E> choice(String name, Class<E> type) {
        return new Setting<>(
                name,
                type,
                text -> Enum.valueOf(type, text.strip().toUpperCase(Locale.ROOT)),
                any -> true,
                Arrays.stream(type.getEnumConstants())
                        .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining(" or ")));
    }

    private static double number(String text) {
        String digits = text.strip();
        if (!NUMBER.matcher(digits).matches()) {
            throw new NumberFormatException(digits);
        }
        return new BigDecimal(digits.replace("%", ""))
                .movePointLeft(digits.endsWith("%") ? 2 : 0)
                .doubleValue();
    }

    private static char character(String text) {
        String single = switch (text) {
            case "tab", "\\t" -> "\t";
            case "space" -> " ";
            default -> text;
        };
        if (single.length() != 1) {
            throw new IllegalArgumentException(text);
        }
        return single.charAt(0);
    }

    /** {@return every setting} */
    public static List<Setting<?>> all() {
        return List.copyOf(ALL);
    }

    /** {@return the setting's name, such as {@code date-column}} */
    public String name() {
        return name;
    }

    static Setting<?> named(String option, String text) {
        boolean namesColumn = (option.equals(THRESHOLD.name) || option.equals(LIMIT.name))
                && !NUMBER.matcher(text.strip()).matches();
        String wanted = namesColumn ? option + "-column" : option;
        return ALL.stream()
                .filter(setting -> setting.name.equals(wanted))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "a claims file has no setting " + quoted(option) + "; give one of " + ALL));
    }

    T parse(String text) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException | DateTimeException e) {
            throw new BadInputException(refusal(text), e);
        }
    }

    T checked(T value) {
        if (!valid.test(value)) {
            throw new BadInputException(refusal(value.toString()));
        }
        return value;
    }

    T cast(Object value) {
        return type.cast(value);
    }

    private String refusal(String text) {
        return "--" + name + " is " + quoted(text) + "; give " + expected;
    }

    private static String quoted(String text) {
        return "'" + text.substring(0, Math.min(text.length(), LONGEST_QUOTE)).replaceAll("\\p{Cc}", " ") + "'";
    }

    @Override
    public String toString() {
        return name;
    }
}
