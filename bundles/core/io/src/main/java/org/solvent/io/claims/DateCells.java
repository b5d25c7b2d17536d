package org.solvent.io.claims;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvent.api.claims.Setting;
import org.solvent.api.claims.Setting.DateOrder;
import org.solvent.io.Words;
import org.solvent.io.table.Cell;
import org.solvent.io.table.Dates;
import org.solvent.io.table.Dates.Day;
import org.solvent.io.table.Dates.Grain;
import org.solvent.io.table.Numeral;

/** The dates of one column, for some of its rows. */
final class DateCells {
    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2100;
    /** A spreadsheet's day numbers from 1927 to 2119. */
    private static final int FIRST_SERIAL = 10_000;

    private static final int LAST_SERIAL = 80_000;
    private static final int SERIAL_OF_9999 = 2_958_465;
    private static final double SECONDS_IN_DAY = 86_400;
    /** What systems write where they have no date, besides any in the year 9999 or before 1900. */
    private static final Set<LocalDate> PLACEHOLDERS = Set.of(
            LocalDate.of(1900, 1, 1), LocalDate.of(1904, 1, 1), LocalDate.of(2099, 12, 31), LocalDate.of(2999, 12, 31));

    private static final Pattern NO_DATE = Pattern.compile("[0\\W]+|[9\\W]{4,}|00?\\W0?[01]\\W1900|1900\\W01\\W00|#+");
    private static final Pattern SIX_DIGITS = Pattern.compile("(\\d\\d)(\\d\\d)(\\d\\d)");
    /** The months that a file leaves empty at its ends tell of a part year if this many claims were due in them. */
    private static final double CLAIMS_DUE = 7;
    /** So many dates all fall in the first twelve days of their months by a chance of one in a hundred. */
    private static final int FEWEST_SWAPPED = 5;

    final TableColumn column;
    final List<String> notes = new ArrayList<>();

    private final ClaimsTable table;
    /** By row, since 1970; NaN where there is none. */
    private final double[] days;

    /** How many of the dates are vaguer than a day. */
    private final Map<Grain, Integer> ofGrain = new EnumMap<>(Grain.class);

    private int dated;
    private final List<Integer> placeholders = new ArrayList<>();

    DateCells(ClaimsTable table, TableColumn column, int[] rows) {
        this.table = table;
        this.column = column;
        days = new double[table.grid.size()];
        Arrays.fill(days, Double.NaN);
        // A million rows have a few thousand dates, so each text is read once.
        Map<String, Integer> places = new HashMap<>();
        List<DateOrders.Written> texts = new ArrayList<>();
        int[] placeOf = new int[rows.length];
        // 210315 is a day, unless all can be months like 202103.
        boolean shortDays = column.sample.stream()
                                .filter(DateCells::isSixDigits)
                                .filter(cell -> !isDate(cell, false))
                                .count()
                        * 3
                > column.sample.size();
        for (int k = 0; k < rows.length; k++) {
            Cell cell = column.label(rows[k]);
            if (shortDays && isSixDigits(cell)) {
                cell = Cell.of(SIX_DIGITS.matcher(cell.shown()).replaceFirst("$1/$2/$3"));
            }
            String text = Dates.withoutClock(cell.text());
            Integer place = cell.isText() ? places.get(text) : null;
            if (place == null && !readAlone(cell, text, rows[k])) {
                place = texts.size();
                places.put(text, place);
                texts.add(new DateOrders.Written(text, rows[k]));
            }
            placeOf[k] = place == null ? -1 : place;
        }
        List<Day> read = new DateOrders(column, texts, placeOf, notes).read(table.request.get(Setting.DATE_ORDER));
        for (int k = 0; k < rows.length; k++) {
            int place = placeOf[k];
            if (place >= 0) {
                set(rows[k], read.get(place));
            }
        }
        if (!placeholders.isEmpty()) {
            int[] found = placeholders.stream().mapToInt(row -> row).sorted().toArray();
            notes.add(Words.quoted(column.label(found[0]).shown()) + " in " + column.quoted() + " ("
                    + table.account.lines(found) + ") stands for no date, and was set aside; give the true date");
        }
        noteSwap(rows, placeOf, read);
        if (grain() == Grain.YEAR) {
            table.unused(other -> other.heading.isMonth()).stream()
                    .findFirst()
                    .ifPresent(months -> addMonths(months, rows));
        } else if (ofGrain.containsKey(Grain.YEAR)) {
            notes.add(
                    ofGrain.get(Grain.YEAR) + " of the cells in " + column.quoted() + " give only a year, and count as"
                            + " its first day; check that their rows are claims, and give the dates");
        }
    }

    static boolean isSixDigits(Cell cell) {
        return SIX_DIGITS.matcher(cell.shown()).matches();
    }

    /** Takes the months from a column of their own, if they show that the first or last year is not whole. */
    private void addMonths(TableColumn months, int[] rows) {
        int[] dated =
                Arrays.stream(rows).filter(row -> !Double.isNaN(days[row])).toArray();
        int[] numbers = Arrays.stream(dated)
                .map(row -> Dates.month(months.label(row).shown()))
                .toArray();
        if (Arrays.stream(numbers).anyMatch(month -> month == 0)) {
            return;
        }
        IntSummaryStatistics range = IntStream.range(0, dated.length)
                .map(k -> 12 * DateChecks.day(days[dated[k]]).getYear() + numbers[k] - 1)
                .summaryStatistics();
        int empty = range.getMin() % 12 + 11 - range.getMax() % 12;
        long occupied = Arrays.stream(numbers).distinct().count();
        // A book with a season leaves the same months empty in every year.
        boolean seasonal = occupied < 12 && range.getMax() - range.getMin() >= 12;
        if (!seasonal && (double) empty * dated.length / (range.getMax() - range.getMin() + 1) >= CLAIMS_DUE) {
            table.use(months, "month");
            ofGrain.clear();
            this.dated = 0;
            for (int k = 0; k < dated.length; k++) {
                set(
                        dated[k],
                        new Day(DateChecks.day(days[dated[k]]).withDayOfYear(1).withMonth(numbers[k]), Grain.MONTH));
            }
            notes.add("the months in " + months.quoted() + " show a part year, so the period runs by them; if the"
                    + " years were observed in full, give --from and --to");
        }
    }

    /** Reads a cell whose meaning does not depend on the column's order of day and month, if this is one. */
    private boolean readAlone(Cell cell, String text, int row) {
        if (cell.isMissing()) {
            return true;
        }
        Day day = cell.kind() == Cell.Kind.DATE
                ? new Day(LocalDate.ofEpochDay((long) cell.number()), Grain.DAY)
                : ofNumber(cell, true, column.grid.origin().dayZero());
        Numeral numeral = day == null && column.content != TableColumn.Content.DATES ? cell.numeral() : null;
        boolean years = column.content == TableColumn.Content.YEARS || column.heading.isYear();
        if (numeral != null && years && cell.shown().matches("[1-9]\\d{0,3}|0[0-9]")) {
            // A year of two digits, or a mistyped one, which will be seen to lie far from the rest.
            day = Dates.ofYear(Dates.year(cell.shown()));
        }
        if (day != null) {
            set(row, day);
        } else if (NO_DATE.matcher(cell.isText() ? text : cell.shown()).matches()) {
            placeholders.add(row);
        } else if (!cell.isText()
                || Stream.of(DateOrder.values()).allMatch(order -> DateOrders.parse(text, order) == null)) {
            throw column.problem(row, "which is not a date like the others; correct it, or give --frequency");
        } else {
            return false;
        }
        return true;
    }

    private void set(int row, Day day) {
        int year = day.first().getYear();
        boolean ancient = year <= 1
                || year == 1753
                || year == 1899
                || (year == 1903 && day.first().getDayOfYear() == 365);
        if (year >= 9999 || ancient || ((year <= 1904 || year >= 2099) && PLACEHOLDERS.contains(day.first()))) {
            placeholders.add(row);
        } else {
            days[row] = (double) day.first().toEpochDay();
            dated++;
            if (day.grain() != Grain.DAY) {
                ofGrain.merge(day.grain(), 1, Integer::sum);
            }
        }
    }

    // A spreadsheet that opens text in the wrong order makes dates of the days up to 12, and leaves the rest as text.
    private void noteSwap(int[] rows, int[] placeOf, List<Day> read) {
        if (!table.grid.origin().isWorkbook() || read.size() < FEWEST_SWAPPED) {
            return;
        }
        int[] typed = IntStream.range(0, rows.length)
                .filter(k -> placeOf[k] < 0 && !Double.isNaN(days[rows[k]]))
                .map(k -> LocalDate.ofEpochDay((long) days[rows[k]]).getDayOfMonth())
                .toArray();
        if (typed.length >= FEWEST_SWAPPED
                && Arrays.stream(typed).allMatch(day -> day <= 12)
                && read.stream().allMatch(day -> day.first().getDayOfMonth() > 12)) {
            notes.add("in " + column.quoted() + " the days up to 12 are dates and the later ones are text, so the"
                    + " spreadsheet may have swapped day and month in the former; read the original text file");
        }
    }

    /** The day since 1970; NaN if the row has none. */
    double day(int row) {
        return days[row];
    }

    /** The coarsest that is common; one cell in ten may be vaguer than the rest. */
    Grain grain() {

        return Stream.of(Grain.values())
                .filter(grain -> 10L * ofGrain.getOrDefault(grain, 0) > dated)
                .reduce(Grain.DAY, (finer, coarser) -> coarser);
    }

    static boolean isYear(Cell cell) {
        Day day = ofNumber(cell, false, 0);
        return day != null && day.grain() == Grain.YEAR;
    }

    /** Whether a cell can be a date; day numbers and seconds count only if the column's name says so. */
    static boolean isDate(Cell cell, boolean named) {
        Day day = ofNumber(cell, named, 0);
        return cell.isDate()
                || (day != null && day.grain() != Grain.YEAR)
                || (named && DateOrders.isPackedYearLast(cell.shown()));
    }

    /** A cell's year and the share of it gone by, in the first order that suits it; NaN if none does. */
    static double roughTime(TableColumn column, int row) {
        Cell cell = column.label(row);
        Stream<LocalDate> readings = cell.kind() == Cell.Kind.DATE
                ? Stream.of(DateChecks.day(cell.number()))
                : Stream.concat(
                                Stream.of(ofNumber(
                                        cell, true, column.grid.origin().dayZero())),
                                Stream.of(DateOrder.values())
                                        .map(order -> DateOrders.parse(Dates.withoutClock(cell.text()), order)))
                        .filter(Objects::nonNull)
                        .map(Day::first);
        return readings.mapToDouble(day -> day.getYear() + (day.getDayOfYear() - 1.0) / day.lengthOfYear())
                .findFirst()
                .orElse(Double.NaN);
    }

    /** A year, 202103, 20210315, 20210315103000, and if counts are allowed, a day number or seconds since 1970. */
    private static @Nullable Day ofNumber(Cell cell, boolean counts, int dayZero) {
        Numeral numeral = cell.numeral();
        if (numeral == null) {
            return null;
        }
        // A spreadsheet may write a year as 2,020 and a day number as 43.834.
        double value =
                numeral.isDoubtful() && counts ? Math.max(numeral.withPoint(), numeral.withComma()) : numeral.likely();
        if (value == Math.rint(value) && value >= FIRST_YEAR && value <= LAST_YEAR) {
            return Dates.ofYear((int) value);
        }
        if (counts && ((value >= FIRST_SERIAL && value < LAST_SERIAL) || value == SERIAL_OF_9999)) {
            return new Day(LocalDate.ofEpochDay((long) value + dayZero), Grain.DAY);
        }
        String digits = value == Math.rint(value) && value > 0 ? Long.toString((long) value) : "";
        boolean century = digits.startsWith("19") || digits.startsWith("20") || digits.startsWith("9999");
        return switch (digits.length()) {
            case 6 -> century ? Dates.ofDigits(digits, false) : null;
            case 8, 12, 14 -> century && (counts || digits.length() == 8) ? Dates.ofDigits(digits, true) : null;
            case 9, 10 -> counts ? new Day(LocalDate.ofEpochDay((long) (value / SECONDS_IN_DAY)), Grain.DAY) : null;
            case 13 -> counts ? new Day(LocalDate.ofEpochDay((long) (value / 1000 / SECONDS_IN_DAY)), Grain.DAY) : null;
            default -> null;
        };
    }
}
