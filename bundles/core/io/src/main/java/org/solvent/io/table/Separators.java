package org.solvent.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.solvent.api.claims.AmbiguousFileException;
import org.solvent.api.claims.ClaimsRequest;
import org.solvent.api.claims.Reading;
import org.solvent.api.claims.Setting;
import org.solvent.io.Words;

/** Finds out what separates the cells of a text file, from its first lines. */
final class Separators {
    /** A separator that no file has, for a file of one column. */
    static final char NONE = 0x1F;

    static final char BLANKS = ' ';
    /** The share of lines that must be numbers for a file to be one column; the rest may be totals and remarks. */
    private static final double MOSTLY = 0.8;

    /** Titles, a header and enough rows to tell their width. */
    private static final int TOP_ROWS = 60;

    private final List<String> lines;
    private final Function<Character, List<List<String>>> records;

    /** The function parses the first lines with a given separator. */
    Separators(List<String> lines, Function<Character, List<List<String>>> records) {
        this.lines = lines.stream().filter(line -> !line.isBlank()).toList();
        this.records = records;
    }

    char detect(ClaimsRequest request) {
        List<List<String>> byComma = records.apply(',');

        char otherwise = ',';
        for (char candidate : new char[] {'\t', ';', '|'}) {
            List<List<String>> rows = records.apply(candidate);
            if (splits(rows)) {
                // Every remark may have a semicolon, but that sets no name or value apart.
                if (hasHeader(rows) || 2 * RowPattern.of(rows).rows() > rows.size()) {
                    return candidate;
                }
                otherwise = otherwise == ',' ? candidate : otherwise;
            }
        }
        List<String> whole = lines.stream().map(TableFile::trim).toList();
        int first = 0;
        while (first < whole.size() && !Cell.of(whole.get(first)).isNumber()) {
            first++;
        }
        List<String> body = whole.subList(first, whole.size());
        if (body.isEmpty()
                || body.stream().filter(line -> Cell.of(line).isNumber()).count() < MOSTLY * body.size()) {
            if (splits(byComma) && hasHeader(byComma)) {
                return ',';
            }
            RowPattern commas = RowPattern.of(byComma);
            List<List<String>> byBlank = split(blanks());
            RowPattern blanks = RowPattern.of(byBlank);
            long lead = blanks.values() - commas.values() + (hasHeader(byBlank) ? 1 : 0);
            boolean byBlanks = blanks.width() > 1
                    && blanks.kinds().contains("n")
                    && 2 * blanks.rows() > lines.size()
                    && !(splits(byComma) && lead <= 0 && 2 * commas.rows() > lines.size());
            return byBlanks ? BLANKS : commas.values() > 1 ? ',' : otherwise;
        }
        // Every row reads as one number, such as 12,50. The header says whether it is one cell or two.
        boolean yearFirst = body.stream().allMatch(cell -> cell.matches("(19|20)\\d\\d,.*"));
        if (yearFirst || (first > 0 && whole.get(first - 1).contains(",") && splits(byComma))) {
            return ',';
        }
        if (first == 0
                && request.get(Setting.DECIMAL).isEmpty()
                && splits(byComma)
                && body.stream().allMatch(cell -> cell.matches("\\d+,[1-9]\\d*"))) {
            throw new AmbiguousFileException(
                    request.name() + ":1: " + Words.quoted(body.get(0))
                            + " may be one amount or two cells; give --decimal comma or --delimiter ,",
                    List.of(
                            Reading.of("One amount, with a decimal comma", Setting.DECIMAL, "comma"),
                            Reading.of("Two cells", Setting.DELIMITER, ",")));
        }
        return NONE;
    }

    /** Whether most rows have several cells. */
    private static boolean splits(List<List<String>> rows) {
        long filled = rows.stream().filter(row -> filledWidth(row) > 0).count();
        return 2 * rows.stream().filter(row -> filledWidth(row) > 1).count() > filled;
    }

    private static int filledWidth(List<String> row) {
        int width = row.size();
        while (width > 0 && row.get(width - 1).isBlank()) {
            width--;
        }
        return width;
    }

    /** Whether a row of several names stands before the first row with a value. */
    private static boolean hasHeader(List<List<String>> rows) {
        int width =
                RowPattern.of(rows.subList(0, Math.min(rows.size(), TOP_ROWS))).width();
        return width > 1
                && rows.stream()
                        .takeWhile(row -> RowPattern.values(RowPattern.kinds(row)) == 0)
                        .filter(row -> row.stream().noneMatch(cell -> cell.contains("\"")))
                        .anyMatch(row -> filledWidth(row) > 1 && row.size() >= width - 1);
    }

    /** How to cut lines whose cells are set apart by blanks: the way that gives every row the same number of cells. */
    Splitter blanks() {
        Splitter words = Splitter.atBlanks(1);
        RowPattern byWords = RowPattern.of(split(words));
        if (lines.stream().noneMatch(line -> line.contains("  "))
                || lines.stream().anyMatch(line -> line.contains("\""))) {
            return words;
        }
        for (Splitter candidate : List.of(Splitter.atBlanks(2), aligned(words))) {
            List<List<String>> rows = split(candidate);
            RowPattern pattern = RowPattern.of(rows);
            boolean even = pattern.width() > 1 && pattern.rowsOfWidth() >= byWords.rowsOfWidth();
            boolean joinsCells = rows.stream()
                    .filter(row -> row.size() == pattern.width())
                    .flatMap(List::stream)
                    .anyMatch(cell -> isSeveralValues(cell, words));
            if (even && !joinsCells && pattern.rowsOfWidth() == pattern.rows()) {
                return candidate;
            }
        }
        return words;
    }

    private static boolean isSeveralValues(String cell, Splitter words) {
        String kinds = RowPattern.kinds(words.split(cell));
        return kinds.length() > 1
                && !kinds.contains("t")
                && !Cell.of(TableFile.trim(cell)).isValue();
    }

    /** Cuts where every row of values, and the line above the first, has a blank. */
    private Splitter aligned(Splitter words) {
        List<String> table = new ArrayList<>();
        for (int k = 0; k < lines.size(); k++) {
            List<String> cells = words.split(lines.get(k));
            if (cells.size() > 1 && RowPattern.values(RowPattern.kinds(cells)) > 0) {
                table.addAll(lines.subList(table.isEmpty() ? Math.max(0, k - 1) : k, k + 1));
            }
        }
        BitSet used = new BitSet();
        table.forEach(line -> IntStream.range(0, line.length())
                .filter(at -> line.charAt(at) != ' ')
                .forEach(used::set));
        // In the middle of each gap, so that a longer cell further down has room on either side.
        return Splitter.atPlaces(used.stream()
                .filter(at -> !used.get(at + 1) && at + 1 < used.length())
                .map(at -> (at + 1 + used.nextSetBit(at + 1)) / 2)
                .toArray());
    }

    List<List<String>> split(Splitter splitter) {
        return lines.stream().map(splitter::split).toList();
    }
}
