package org.solvent.io.claims;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.solvent.api.BadInputException;
import org.solvent.io.Words;

/** One column of a claims table, and what it seems to hold. */
final class Column {
    private static final Pattern ID_NAME = Pattern.compile(
            "\\b(id|no|nr|num|number|nummer|numero|ref|reference|index|idx|row"
                    + "|key|code|zip|postcode|policy|claimid|claimno|policyid|policyno|month|day|quarter|week|age|count)\\b|nummer$|#");
    private static final Pattern AMOUNT_NAME = Pattern.compile("\\b(loss(es)?|amounts?|amt|size|paid|incurred|severity"
            + "|costs?|total|value|indemnity|payments?|ultimate|montant|importe|importo|schaden)\\b|betrag|aufwand");
    private static final Pattern TERMS_NAME =
            Pattern.compile("\\b(limit|deductible|excess|retention|premium|exposure|insured|weight)\\b");
    private static final Pattern DATE_NAME =
            Pattern.compile("date|datum|fecha|\\b(dato|dt|dol|occurred|reported|when)\\b");
    private static final Pattern YEAR_NAME = Pattern.compile("year|jahr|ann[e\u00E9]e|\\b(yr|ay|uy|anno|a\u00F1o)\\b");

    private final Grid grid;
    private final List<Grid.Row> rows;
    final int index;
    final String name;
    final Role role;
    private final String words;

    /** What a column is taken for, unless the user says otherwise. */
    enum Role {
        AMOUNT,
        DATE,
        YEAR,
        OTHER
    }

    Column(Grid grid, Layout layout, int index) {
        this.grid = grid;
        this.rows = layout.body;
        this.index = index;
        String title = layout.header.map(row -> row.cell(index)).orElse("");
        name = title.isEmpty() ? String.valueOf(index + 1) : title;
        words = title.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|[_.]", " ").toLowerCase(Locale.ROOT);
        role = Arrays.binarySearch(layout.valueColumns, index) < 0 ? Role.OTHER : guessRole();
    }

    boolean isNamedLikeAnAmount() {
        return AMOUNT_NAME.matcher(words).find() && !TERMS_NAME.matcher(words).find();
    }

    boolean isNamedLikeOccurrence() {
        return words.matches(".*(loss|occur|accident|event|schaden).*");
    }

    private Role guessRole() {
        List<String> cells = Layout.sample(rows).stream()
                .map(row -> row.cell(index))
                .filter(cell -> Numbers.isNumber(cell) || Dates.isDate(cell))
                .toList();
        boolean dateName = DATE_NAME.matcher(words).find();
        boolean idName = ID_NAME.matcher(words).find();
        boolean amountName = isNamedLikeAnAmount();
        if (cells.stream().allMatch(Dates::isDate)
                && (dateName || !(idName || amountName) || cells.stream().noneMatch(Numbers::isNumber))) {
            return cells.isEmpty() ? Role.OTHER : Role.DATE;
        }
        double[] values = cells.stream()
                .mapToDouble(cell -> Numbers.parse(cell, Double.isNaN(Numbers.parse(cell, '.')) ? ',' : '.'))
                .toArray();
        boolean whole = Arrays.stream(values).allMatch(value -> value == Math.rint(value));
        boolean yearName = YEAR_NAME.matcher(words).find();
        if (whole && Arrays.stream(values).allMatch(value -> value >= 1900 && value <= 2100)) {
            if (yearName || dateName || !(idName || amountName || counts(values))) {
                return Role.YEAR;
            }
        }
        if (dateName || Arrays.stream(values).anyMatch(Double::isNaN)) {
            return Role.DATE;
        }
        boolean flags = Arrays.stream(values).allMatch(value -> value == 0 || value == 1);
        boolean padded = cells.stream().anyMatch(cell -> cell.matches("0\\d+"));
        boolean other = (whole && (idName || (yearName && !amountName)))
                || (!amountName && (flags || padded || (whole && counts(values))));
        return other && !(amountName && words.contains("amount")) ? Role.OTHER : Role.AMOUNT;
    }

    /** Whether the values run in even steps, as row and claim numbers do. */
    private boolean counts(double[] values) {
        if (values.length < 3 || values[0] == values[1]) {
            return false;
        }
        double[] sorted = Arrays.stream(values).sorted().distinct().toArray();
        return sorted.length == values.length && sorted[sorted.length - 1] - sorted[0] < 1.5 * rows.size();
    }

    /** The column's numbers, with NaN for missing ones. */
    double[] numbers(Dialect dialect, List<String> notes) {
        char mark = dialect.decimal().orElseGet(() -> decimalMark(notes));
        double[] values = new double[rows.size()];
        for (int k = 0; k < values.length; k++) {
            String cell = rows.get(k).cell(index);
            values[k] = Numbers.parse(cell, mark);
            if (Double.isNaN(values[k]) && !Numbers.isMissing(cell)) {
                throw problem(
                        k,
                        Numbers.isNumber(cell)
                                ? "which does not have the decimal mark '" + mark
                                        + "' of the others; write them all alike"
                                : "which is not a finite number; correct it, or leave the cell empty");
            }
        }
        return values;
    }

    private char decimalMark(List<String> notes) {
        int doubtful = -1;
        for (int k = 0; k < rows.size(); k++) {
            double point = Numbers.parse(rows.get(k).cell(index), '.');
            double comma = Numbers.parse(rows.get(k).cell(index), ',');
            if (Double.isNaN(point) != Double.isNaN(comma)) {
                return Double.isNaN(point) ? ',' : '.';
            }
            doubtful = doubtful < 0 && !Double.isNaN(point) && point != comma ? k : doubtful;
        }
        if (doubtful >= 0) {
            String cell = rows.get(doubtful).cell(index);
            if (cell.contains(",") || grid.delimiter == ';') {
                throw problem(
                        doubtful,
                        "whose separator may mark decimals or thousands; give --decimal point or --decimal comma");
            }
            if (!grid.pointIsDecimal) {
                notes.add(grid.name + ": the point in " + Words.quoted(cell)
                        + " was read as a decimal mark; if it marks thousands, give --decimal comma");
            }
        }
        return '.';
    }

    /** The column's dates as days since 1970, with NaN for missing ones. A year stands for its first day. */
    double[] days(Dialect dialect) {
        boolean dayFirst = dialect.dayFirst().orElseGet(this::isDayFirst);
        double[] days = new double[rows.size()];
        for (int k = 0; k < days.length; k++) {
            String cell = rows.get(k).cell(index);
            if (k > 0 && cell.equals(rows.get(k - 1).cell(index))) {
                days[k] = days[k - 1];
                continue;
            }
            Optional<LocalDate> date = Dates.parse(cell, dayFirst).or(() -> numbered(cell));
            if (date.isEmpty() && !Numbers.isMissing(cell)) {
                throw problem(k, "which is not a date like the others; correct it, or give --frequency");
            }
            days[k] = date.map(day -> (double) day.toEpochDay()).orElse(Double.NaN);
        }
        return days;
    }

    private Optional<LocalDate> numbered(String cell) {
        double value = Numbers.parse(
                cell,
                role == Role.YEAR && cell.matches("\\d[.,]\\d{3}")
                        ? cell.charAt(1) == '.' ? ',' : '.'
                        : cell.contains(",") ? ',' : '.');
        if (role == Role.YEAR) {
            return value >= 1900 && value <= 2100 ? Optional.of(LocalDate.of((int) value, 1, 1)) : Optional.empty();
        }
        return value >= 10_000 && value < 80_000 ? Optional.of(Dates.ofSerial(value)) : Optional.empty();
    }

    private boolean isDayFirst() {
        int doubtful = -1;
        for (int k = 0; k < rows.size(); k++) {
            String cell = rows.get(k).cell(index);
            if (cell.length() > 4 && cell.charAt(4) == '-' && Character.isDigit(cell.charAt(2))) {
                continue;
            }
            Optional<LocalDate> dayFirst = Dates.parse(cell, true);
            Optional<LocalDate> monthFirst = Dates.parse(cell, false);
            if (dayFirst.isPresent() != monthFirst.isPresent()) {
                return dayFirst.isPresent();
            }
            doubtful = doubtful < 0 && !dayFirst.equals(monthFirst) ? k : doubtful;
        }
        if (doubtful >= 0) {
            throw problem(
                    doubtful, "which may have the day or the month first; give --date-order dmy or --date-order mdy");
        }
        return true;
    }

    /** The column's yes-or-no cells. An empty one is no. */
    boolean[] flags() {
        boolean[] flags = new boolean[rows.size()];
        for (int k = 0; k < flags.length; k++) {
            String cell = rows.get(k).cell(index).toLowerCase(Locale.ROOT);
            flags[k] = cell.matches("1([.,]0*)?|true|t|yes|y|x|wahr|vrai|ja|oui");
            if (!flags[k] && !cell.matches("|0([.,]0*)?|false|f|no|n|falsch|faux|nein|non")) {
                throw problem(k, "which is neither yes nor no; write 1 or 0");
            }
        }
        return flags;
    }

    BadInputException problem(int row, String which) {
        return grid.problem(
                rows.get(row).line(),
                "the column " + Words.quoted(name) + " has "
                        + Words.quoted(rows.get(row).cell(index)) + ", " + which);
    }
}
