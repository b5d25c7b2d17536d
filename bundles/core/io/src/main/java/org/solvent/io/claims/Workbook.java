package org.solvent.io.claims;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.io.Words;

/** Reads one sheet of an xlsx workbook. */
final class Workbook {
    private static final int MAX_UNPACKED_MEGABYTES = 256;

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");

    private Workbook() {}

    static Grid read(byte[] bytes, String name, Dialect dialect) {
        try {
            requireModestSize(bytes, name);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                List<Sheet> sheets = book.getSheets().toList();
                List<String> filled = new ArrayList<>();
                Grid found = null;
                for (Sheet sheet : sheets) {
                    if (dialect.sheet()
                            .map(sheet.getName()::equalsIgnoreCase)
                            .orElse(sheet.getVisibility() == SheetVisibility.VISIBLE)) {
                        Grid grid = grid(sheet, name);
                        if (grid.rows.stream()
                                        .filter(row ->
                                                Arrays.stream(row.cells()).anyMatch(Numbers::isNumber))
                                        .limit(2)
                                        .count()
                                == 2) {
                            found = found == null ? grid : found;
                            filled.add(Words.quoted(sheet.getName()));
                        }
                    }
                }
                if (found == null || filled.size() > 1) {
                    throw new BadInputException(name + ": "
                            + (found == null
                                    ? "no sheet"
                                            + dialect.sheet()
                                                    .map(own -> " of that name")
                                                    .orElse("") + " holds numbers"
                                    : "several sheets hold numbers")
                            + "; choose with --sheet from "
                            + String.join(
                                    ", ",
                                    found == null
                                            ? sheets.stream()
                                                    .map(sheet -> Words.quoted(sheet.getName()))
                                                    .toList()
                                            : filled));
                }
                return found;
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new BadInputException(name + ": this is not a whole xlsx workbook; save it again as xlsx or CSV", e);
        }
    }

    // The sizes that a zip file declares can lie, so it is unpacked once just to count.
    private static void requireModestSize(byte[] bytes, String name) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long left = (long) MAX_UNPACKED_MEGABYTES << 20;
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(part)) {
                    for (int count = 0; count >= 0 && left >= 0; count = in.read(buffer)) {
                        left -= count;
                    }
                }
            }
        }
        if (left < 0) {
            throw new BadInputException(name + ": unpacked, the workbook is larger than the limit of "
                    + MAX_UNPACKED_MEGABYTES + " MB; save the sheet as CSV");
        }
    }

    private static Grid grid(Sheet sheet, String name) throws IOException {
        Grid grid = new Grid(name, '\t', true);
        try (Stream<Row> rows = sheet.openStream()) {
            rows.forEach(row ->
                    grid.add(row.getRowNum(), row.stream().map(Workbook::text).toList()));
        }
        return grid;
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null || cell.getValue() == null) {
            // A formula that was never calculated must not pass for an empty cell.
            return cell != null && cell.getFormula() != null ? "=" + cell.getFormula() : "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return isDate(cell) && cell.getType() == CellType.NUMBER
                    ? cell.asDate().toLocalDate().toString()
                    : plain(number);
        }
        return cell.getValue().toString();
    }

    private static String plain(BigDecimal number) {
        return Math.abs(number.scale()) < 30 ? number.toPlainString() : String.valueOf(number.doubleValue());
    }

    private static boolean isDate(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = LITERALS.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), ""))
                .replaceAll("");
        return (id >= 14 && id <= 17) || id == 22 || format.matches("(?i)[^#0]*(yy|d).*");
    }
}
