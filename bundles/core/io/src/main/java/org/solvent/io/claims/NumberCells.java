package org.solvent.io.claims;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.solvent.api.BadInputException;
import org.solvent.api.claims.Reading;
import org.solvent.api.claims.Setting;
import org.solvent.io.Words;
import org.solvent.io.table.Cell;
import org.solvent.io.table.Numeral;

/** The numbers of one column. Those that a workbook holds as numbers are never read again under a decimal mark. */
final class NumberCells {
    private static final Pattern SEPARATORS = Pattern.compile("[;|\\s]+|,(?!\\d{1,3}(\\D|$))");

    private final ClaimsTable table;
    private final TableColumn column;
    private final char mark;
    private final double[] values;
    private boolean showsCurrency;

    NumberCells(ClaimsTable table, TableColumn column) {
        this.table = table;
        this.column = column;
        double[] withPoint = new double[table.grid.size()];
        double[] withComma = new double[withPoint.length];
        DecimalMark evidence = new DecimalMark();
        for (int row : table.account.open()) {
            Cell cell = column.cell(row);
            Numeral numeral = cell.numeral();
            // A sheet's few cells of text may have been typed by different hands, so each keeps the mark that it shows.
            boolean alone = numeral != null
                    && numeral.showsMark()
                    && table.grid.origin().isWorkbook();
            withPoint[row] = numeral == null ? Double.NaN : alone ? numeral.likely() : numeral.withPoint();
            withComma[row] = numeral == null ? Double.NaN : alone ? numeral.likely() : numeral.withComma();
            showsCurrency |= numeral != null && !numeral.currency().isEmpty();
            if (numeral != null && cell.isText()) {
                evidence.add(numeral, row);
            }
        }
        mark = table.request
                .get(Setting.DECIMAL)
                .map(stated -> stated == Setting.Decimal.POINT ? '.' : ',')
                .orElseGet(() -> mark(evidence));
        values = mark == '.' ? withPoint : withComma;
    }

    private char mark(DecimalMark evidence) {
        if (evidence.firstDoubtful().isEmpty() || (evidence.shown() != 0 && !evidence.restsOnSlip())) {
            return evidence.shown() == 0 ? '.' : evidence.shown();
        }
        int row = evidence.firstDoubtful().getAsInt();
        String text = column.cell(row).text();
        char found = evidence.shown() == 0 ? fromOtherCells(evidence) : 0;
        boolean usualPoint = !text.contains(",") && table.grid.origin().delimiter() != ';' && evidence.shown() == 0;
        if (found == 0 && !usualPoint) {
            throw column.ambiguity(
                    row,
                    "whose separator may mark decimals or thousands; give --decimal point or --decimal comma",
                    List.of(reading(row, '.', "point"), reading(row, ',', "comma")));
        }
        boolean plain =
                table.grid.origin().delimiter() == ',' || table.grid.origin().isWorkbook();
        if (usualPoint && found != ',') {
            if (!plain) {
                table.grid.note("the point in " + Words.quoted(text)
                        + " was read as a decimal mark; if it marks thousands, give --decimal comma");
            }
            return '.';
        }
        table.grid.note(Words.quoted(text) + " was read as " + value(row, found) + ", going by the other cells; if"
                + " that is wrong, give --decimal " + (found == '.' ? "comma" : "point"));
        return found;
    }

    /** From the numbers that a workbook holds in this column, from where separators appear, or from other columns. */
    private char fromOtherCells(DecimalMark evidence) {
        double[] typed = column.sample.stream()
                .filter(cell -> cell.kind() == Cell.Kind.NUMBER && cell.number() > 0)
                .mapToDouble(cell -> Math.log(cell.number()))
                .toArray();
        if (typed.length > 0 && evidence.nearest(Arrays.stream(typed).average().orElseThrow()) != 0) {
            return evidence.nearest(Arrays.stream(typed).average().orElseThrow());
        }
        if (evidence.groupsThousands('.') || evidence.groupsThousands(',')) {
            return evidence.groupsThousands('.') ? '.' : ',';
        }
        DecimalMark others = new DecimalMark();
        table.columns.stream()
                .filter(other -> other.content == TableColumn.Content.NUMBERS)
                .flatMap(other -> other.sample.stream())
                .filter(Cell::isText)
                .forEach(cell -> Optional.ofNullable(cell.numeral()).ifPresent(numeral -> others.add(numeral, 0)));
        return others.shown();
    }

    private String value(int row, char under) {
        Numeral numeral = column.cell(row).numeral();
        return Words.number(numeral == null ? Double.NaN : numeral.under(under));
    }

    private Reading reading(int row, char under, String name) {
        return Reading.of(Words.quoted(column.cell(row).text()) + " is " + value(row, under), Setting.DECIMAL, name);
    }

    boolean showsCurrency() {
        return showsCurrency;
    }

    /** NaN if the cell is missing, or is no number. */
    double orNaN(int row) {
        return values[row];
    }

    /** NaN if the cell is missing. */
    double get(int row) {
        if (Double.isNaN(values[row])) {
            if (!column.cell(row).isMissing()) {
                throw unreadable(row);
            }
            refuseJoinedCells(row);
        }
        return values[row];
    }

    private BadInputException unreadable(int row) {
        Cell cell = column.cell(row);
        if (cell.isNumber()) {
            return column.problem(
                    row, "which does not have the decimal mark '" + mark + "' of the others; write them all alike");
        }
        if (cell.isDate()) {
            return column.problem(row, "which is a date among the numbers; type the number again, formatted as one");
        }
        if (cell.text().startsWith("=") && table.grid.origin().isWorkbook()) {
            return column.problem(
                    row, "a formula with no saved value; open the workbook in a spreadsheet, and save it");
        }
        return column.problem(
                row,
                "which is not a finite number; correct it, leave the cell empty, or give --skip-lines "
                        + table.grid.line(row) + TableLayout.encodingHint(table.grid));
    }

    // A row that was not cut into cells would pass for one without an amount.
    private void refuseJoinedCells(int row) {
        Cell first = table.grid.cell(row, 0);
        if (table.grid.width(row) == 1 && !first.isValue()) {
            String[] parts = SEPARATORS.split(first.text(), -1);
            long values =
                    Arrays.stream(parts).filter(part -> Cell.of(part).isValue()).count();
            if (values >= 2 && 2 * values > parts.length) {
                throw table.grid.problem(
                        table.grid.line(row),
                        "this row has several values in one cell; use one separator throughout, or give --delimiter");
            }
        }
    }
}
