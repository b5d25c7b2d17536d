package org.solvent.io.claims;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.api.claims.Reading;
import org.solvent.api.claims.Setting;
import org.solvent.api.claims.Setting.DateOrder;
import org.solvent.io.Words;
import org.solvent.io.table.Dates;
import org.solvent.io.table.Dates.Day;
import org.solvent.io.table.Dates.Grain;

/** Decides in which order a column writes the parts of its dates. */
final class DateOrders {
    private static final Pattern PACKED_YEAR_LAST = Pattern.compile("([0-3]?\\d)([0-3]\\d)((?:19|20)\\d\\d)");
    private static final Pattern FULL_YEAR = Pattern.compile("\\d{4}");
    /** An order stays in the running if no more than one date in this many is impossible in it, which may be a slip. */
    private static final int SLIPS = 20;
    /** The log-likelihood by which the year must seem to come first, before that is believed. */
    private static final double CONVINCING = 12;
    /** Up to this much, the year is taken to come last, as it mostly does. */
    private static final double NEGLIGIBLE = 2;
    /** The log-likelihood that it costs to suppose that all claims were booked on one day of the month. */
    private static final double FIXED_DAY = 5;
    /** A year of two digits that was read as earlier than this may lie ahead instead. */
    private static final int MID_CENTURY = 1950;

    private static final double DAYS_IN_MONTH = 30.44;
    private static final int DAYS_IN_YEAR = 365;

    private final TableColumn column;
    private final List<Written> texts;
    private final int[] sequence;
    private final List<String> notes;
    private final Map<DateOrder, List<@Nullable Day>> readings = new EnumMap<>(DateOrder.class);

    /** A text, and the first row that has it. */
    record Written(String text, int row) {}

    /** The sequence gives, row by row, a place among the texts, or less than zero. */
    DateOrders(TableColumn column, List<Written> texts, int[] sequence, List<String> notes) {
        this.column = column;
        this.texts = texts;
        this.sequence = sequence;
        this.notes = notes;
    }

    static boolean isPackedYearLast(String text) {
        return PACKED_YEAR_LAST.matcher(text).matches();
    }

    static @Nullable Day parse(String text, DateOrder order) {
        Matcher packed = PACKED_YEAR_LAST.matcher(text);
        return Dates.parse(packed.matches() ? packed.replaceFirst("$1/$2/$3") : text, order);
    }

    /** The date of each text. */
    List<Day> read(Optional<DateOrder> stated) {
        for (DateOrder order : DateOrder.values()) {
            List<@Nullable Day> days = new ArrayList<>();
            texts.forEach(written -> days.add(parse(written.text(), order)));
            if (stated.isPresent() ? order == stated.get() : !readings.containsValue(days)) {
                readings.put(order, days);
            }
        }
        DateOrder order = stated.orElseGet(this::choose);
        List<Day> days = new ArrayList<>();
        for (Day day : days(order)) {
            if (day == null) {
                throw column.problem(
                        texts.get(days.size()).row(),
                        "which is not a date like the others (in the order " + name(order)
                                + "); correct it, or give --frequency");
            }
            days.add(day);
        }
        return inNearestCentury(days);
    }

    private List<@Nullable Day> days(DateOrder order) {
        return Objects.requireNonNull(readings.get(order));
    }

    private long failures(DateOrder order) {
        return days(order).stream().filter(Objects::isNull).count();
    }

    private DateOrder choose() {
        List<DateOrder> ranked = readings.keySet().stream()
                .sorted(Comparator.comparingLong(this::failures))
                .toList();
        long fewest = failures(ranked.get(0));
        List<DateOrder> best = new ArrayList<>(
                ranked.stream().filter(order -> failures(order) == fewest).toList());
        if (best.contains(DateOrder.FISCAL) && best.size() > 1 && fewest == 0) {
            return fiscalOrMonths();
        }
        Optional<DateOrder> yearLast = ranked.stream()
                .filter(order -> order == DateOrder.DMY || order == DateOrder.MDY)
                .filter(order -> failures(order) <= fewest + texts.size() / SLIPS)
                .findFirst();
        if (best.contains(DateOrder.YMD) && yearLast.isPresent()) {
            double evidence = plausibility(DateOrder.YMD) - plausibility(yearLast.get());
            if (evidence >= CONVINCING) {
                notes.add(example(DateOrder.YMD) + ", since with the year last the dates would be scattered; if that is"
                        + " wrong, give --date-order " + name(yearLast.get()));
                return DateOrder.YMD;
            }
            if (evidence > NEGLIGIBLE) {
                throw refusal("the year first or last", List.of(DateOrder.YMD, yearLast.get()));
            }
        }
        // Nobody puts the month first between points.
        if (best.containsAll(List.of(DateOrder.DMY, DateOrder.MDY))
                && fewest == 0
                && !texts.get(differing(DateOrder.DMY, DateOrder.MDY)).text().contains(".")) {
            throw refusal("the day or the month first", List.of(DateOrder.DMY, DateOrder.MDY));
        }
        return best.contains(DateOrder.YMD) ? yearLast.orElse(DateOrder.YMD) : ranked.get(0);
    }

    // Months would not all be 2009-10, 2010-11 and 2011-12.
    private DateOrder fiscalOrMonths() {
        if (texts.size() == 1) {
            readings.put(DateOrder.YMD, days(DateOrder.DMY));
            throw refusal("a financial year or a month in it", List.of(DateOrder.FISCAL, DateOrder.YMD));
        }
        notes.add(Words.quoted(texts.get(0).text()) + " and the like were read as financial years; if they are"
                + " months, give --date-order ymd");
        return DateOrder.FISCAL;
    }

    /**
     * The log-likelihood of the dates, were they spread evenly over their period. Read in the wrong order, the days of
     * the month become thirty years, and the file's sequence is broken.
     */
    private double plausibility(DateOrder order) {
        List<LocalDate> dates =
                days(order).stream().filter(Objects::nonNull).map(Day::first).toList();
        long[] sorted = dates.stream().mapToLong(LocalDate::toEpochDay).sorted().toArray();
        int count = sorted.length;
        if (count == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        double span = Math.max(DAYS_IN_YEAR, sorted[count - 1 - count / SLIPS] - sorted[count / SLIPS]);
        double spread = -count * Math.log(span);
        if (dates.stream().map(LocalDate::getDayOfMonth).distinct().count() == 1) {
            boolean yearly = dates.stream().map(LocalDate::getMonth).distinct().count() == 1;
            spread =
                    Math.max(spread, -count * Math.log(span / (yearly ? DAYS_IN_YEAR : DAYS_IN_MONTH) + 1) - FIXED_DAY);
        }
        return spread + (isInSequence(days(order)) ? count : 0);
    }

    private boolean isInSequence(List<@Nullable Day> days) {
        long[] inFile = Arrays.stream(sequence)
                .filter(place -> place >= 0)
                .mapToObj(days::get)
                .filter(Objects::nonNull)
                .mapToLong(day -> day.first().toEpochDay())
                .toArray();
        return IntStream.range(1, inFile.length).allMatch(k -> inFile[k] >= inFile[k - 1])
                || IntStream.range(1, inFile.length).allMatch(k -> inFile[k] <= inFile[k - 1]);
    }

    /** Years of two digits lie in the past, unless that tears apart dates that run on past today. */
    private List<Day> inNearestCentury(List<Day> days) {
        List<Day> ahead = IntStream.range(0, days.size())
                .mapToObj(k -> days.get(k).first().getYear() < MID_CENTURY
                                && !FULL_YEAR.matcher(texts.get(k).text()).find()
                        ? new Day(
                                days.get(k).first().plusYears(100), days.get(k).grain())
                        : days.get(k))
                .toList();
        if (ahead.equals(days) || span(ahead) >= span(days)) {
            return days;
        }
        notes.add("some years of two digits in " + column.quoted() + " were read as lying in the future; write the"
                + " years in full, and check them");
        return ahead;
    }

    private static int span(List<Day> days) {
        int[] years =
                days.stream().mapToInt(day -> day.first().getYear()).sorted().toArray();
        return years[years.length - 1] - years[0];
    }

    private int differing(DateOrder one, DateOrder other) {
        return IntStream.range(0, texts.size())
                .filter(k -> !Objects.equals(days(one).get(k), days(other).get(k)))
                .findFirst()
                .orElse(0);
    }

    private String example(DateOrder order) {
        int place = differing(order, DateOrder.DMY);
        return Words.quoted(texts.get(place).text()) + " was read as " + meaning(order, place);
    }

    private String meaning(DateOrder order, int place) {
        Day day = days(order).get(place);
        if (day == null) {
            return "no date";
        }
        return day.grain() == Grain.DAY
                ? day.first().toString()
                : "the " + day.grain().name().toLowerCase(Locale.ROOT) + " from " + day.first();
    }

    private static String name(DateOrder order) {
        return order.name().toLowerCase(Locale.ROOT);
    }

    private BadInputException refusal(String doubt, List<DateOrder> orders) {
        int place = differing(orders.get(0), orders.get(1));
        return column.ambiguity(
                texts.get(place).row(),
                "which may have " + doubt + "; give "
                        + orders.stream()
                                .map(order -> "--date-order " + name(order) + " for " + meaning(order, place))
                                .collect(Collectors.joining(", or ")),
                orders.stream()
                        .map(order -> Reading.of(
                                Words.quoted(texts.get(place).text()) + " is " + meaning(order, place),
                                Setting.DATE_ORDER,
                                name(order)))
                        .toList());
    }
}
