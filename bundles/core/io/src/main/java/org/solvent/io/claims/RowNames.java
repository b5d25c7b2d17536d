package org.solvent.io.claims;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solvent.io.table.Cell;
import org.solvent.io.table.Grid;

/** Puts names over the right columns when the header is not as wide as the rows. R leaves out that of the first. */
final class RowNames {
    private RowNames() {}

    static List<String> aligned(Grid grid, List<String> titles, int[] sample) {
        int width = Arrays.stream(sample).map(grid::width).sorted().toArray()[sample.length / 2];
        if (grid.origin().delimiter() == ' ' && titles.size() > width) {
            if (titles.size() == width + 1 && titles.get(0).equals("#")) {
                return titles.subList(1, titles.size());
            }
            if (Arrays.stream(sample).allMatch(row -> grid.width(row) < titles.size()) && !isFixedWidth(titles)) {
                grid.note("the header has more words than there are columns, so the columns go by their numbers;"
                        + " put quotes around names with blanks in them");
                return List.of();
            }
        }
        if (titles.isEmpty() || titles.get(0).isEmpty() || width != titles.size() + 1) {
            return titles;
        }
        List<Cell> first = column(grid, sample, 0);
        if (first.stream().distinct().count() < first.size() || first.stream().anyMatch(RowNames::isMeasure)) {
            return titles;
        }
        int evidence = agreement(grid, titles, sample, 1) - agreement(grid, titles, sample, 0);
        if (evidence < 0 || (evidence == 0 && !(first.stream().noneMatch(Cell::isNumber) || counts(first)))) {
            return titles;
        }
        if (evidence == 0 && titles.size() > 1) {
            grid.note("the header is one name short, so the first column was taken for row names; if it is not,"
                    + " name every column");
        }
        return Stream.concat(Stream.of("row name"), titles.stream()).toList();
    }

    private static boolean isFixedWidth(List<String> titles) {
        return titles.stream().anyMatch(title -> title.isEmpty() || title.contains(" "));
    }

    private static List<Cell> column(Grid grid, int[] sample, int column) {
        return Arrays.stream(sample).mapToObj(row -> grid.cell(row, column)).toList();
    }

    private static boolean isMeasure(Cell cell) {
        return cell.isDate() || (cell.isNumber() && !cell.shown().matches("\\d+"));
    }

    /** Whether the cells start as row numbers do. */
    private static boolean counts(List<Cell> cells) {
        return cells.stream().allMatch(cell -> cell.shown().matches("\\d{1,7}"));
    }

    /** How many names suit their columns, less how many do not, when the names are moved right by so many places. */
    private static int agreement(Grid grid, List<String> titles, int[] sample, int shift) {
        return IntStream.range(0, titles.size())
                .map(c -> agreement(Heading.of(titles.get(c)), column(grid, sample, c + shift)))
                .sum();
    }

    private static int agreement(Heading heading, List<Cell> cells) {
        boolean dates = 2 * cells.stream().filter(Cell::isDate).count() > cells.size();
        boolean numbers = 2 * cells.stream().filter(Cell::isNumber).count() > cells.size();
        if (heading.isDate()) {
            return dates ? 1 : -1;
        }
        if (heading.isYear()) {
            return cells.stream().allMatch(cell -> cell.shown().matches("(19|20)\\d\\d")) ? 1 : -1;
        }
        if (heading.isLabel()) {
            return cells.stream().anyMatch(RowNames::isMeasure) ? -1 : 1;
        }
        return heading.amountRank() == 0 ? 0 : numbers && !dates ? 1 : -1;
    }
}
