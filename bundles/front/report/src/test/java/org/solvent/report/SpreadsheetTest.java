package org.solvent.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;

class SpreadsheetTest {
    private static ReadableWorkbook read(Spreadsheet spreadsheet) throws IOException {
        return new ReadableWorkbook(new ByteArrayInputStream(spreadsheet.finish()));
    }

    @Test
    void numbersAreNumbersAndTextIsNeverAFormula() throws IOException {
        Spreadsheet spreadsheet = new Spreadsheet();
        spreadsheet.table("results", List.of("a", "b", "c", "d", "e"));
        spreadsheet.row(List.of(1.2345678901234567e-9, true, "=1+1", "007 <&>", "x".repeat(40_000)));
        try (ReadableWorkbook workbook = read(spreadsheet)) {
            Row row = workbook.getFirstSheet().read().get(1);
            assertThat(row.stream().map(Cell::getType))
                    .containsExactly(
                            CellType.NUMBER, CellType.BOOLEAN, CellType.STRING, CellType.STRING, CellType.STRING);
            assertThat(row.getCell(0).asNumber().doubleValue()).isEqualTo(1.2345678901234567e-9);
            assertThat(row.getCellText(2) + row.getCellText(3)).isEqualTo("=1+1007 <&>");
            assertThat(row.getCellText(4)).hasSize(32_767).endsWith("...");
        }
    }

    @Test
    void aTableTooLongForASheetGoesOnInTheNext() throws IOException {
        Spreadsheet spreadsheet = new Spreadsheet(5001);
        spreadsheet.table("results", List.of("k"));
        for (int k = 0; k < 10_000; k++) {
            spreadsheet.row(List.of(k));
        }
        spreadsheet.table("about", List.of("name"));
        try (ReadableWorkbook workbook = read(spreadsheet)) {
            assertThat(workbook.getSheets().map(Sheet::getName)).containsExactly("results", "results 2", "about");
            assertThat(workbook.getSheet(1).orElseThrow().read().stream().map(row -> row.getCellText(0)))
                    .hasSize(5001)
                    .startsWith("k", "5000")
                    .endsWith("9999");
        }
    }
}
