package org.solvent.io.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solvent.api.claims.Claims;

class WorkbookTest {
    @TempDir
    Path folder;

    private Path write(String... sheets) throws IOException {
        Path file = folder.resolve("claims.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            book.newWorksheet("Read me").value(0, 0, "Fire claims");
            for (String name : sheets) {
                Worksheet sheet = book.newWorksheet(name);
                sheet.value(0, 0, "Large losses");
                sheet.value(2, 1, "Occ.");
                sheet.value(2, 2, "Gross");
                for (int row = 0; row < 3; row++) {
                    sheet.value(3 + row, 1, LocalDate.of(2020, 1, 2 + row));
                    sheet.style(3 + row, 1).format("dd/mm/yyyy").set();
                    sheet.value(3 + row, 2, 1.125 + row);
                    sheet.style(3 + row, 2).format("#,##0.0 \"USD\"").set();
                }
                sheet.value(6, 1, "Total");
                sheet.formula(6, 2, "SUM(C4:C6)");
            }
        }
        return file;
    }

    /** A workbook with these rows, each given as the XML of its cells, in which style 1 is a date. */
    private Path withRows(String after, String... rows) throws IOException {
        Path file = folder.resolve("rows.xlsx");
        String sheet = "<worksheet><sheetData><row>" + String.join("</row><row>", rows) + "</row></sheetData>" + after
                + "</worksheet>";
        try (ZipFile model = new ZipFile("src/test/resources/claims/formula-dates.xlsx");
                ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (ZipEntry part : Collections.list(model.entries())) {
                zip.putNextEntry(new ZipEntry(part.getName()));
                zip.write(
                        part.getName().endsWith("sheet1.xml")
                                ? sheet.getBytes(StandardCharsets.UTF_8)
                                : model.getInputStream(part).readAllBytes());
            }
        }
        return file;
    }

    private static String text(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    private static String number(double value) {
        return "<c><v>" + value + "</v></c>";
    }

    @Test
    void readsTheSheetThatHoldsTheClaims() throws IOException {
        Claims claims = Books.read(write("2020"), "");
        assertThat(Books.amounts(claims)).containsExactly(1.125, 2.125, 3.125);
        assertThat(Books.dates(claims)).map(LocalDate::toEpochDay).containsExactly(18263L, 18264L, 18265L);
    }

    @Test
    void asksWhichOfSeveralSheets() throws IOException {
        Path file = write("2020", "2021");
        assertThatThrownBy(() -> Books.read(file, "")).hasMessageContaining("--sheet from '2020', '2021'");
        assertThat(Books.amounts(Books.read(file, "sheet 2021"))).hasSize(3);
    }

    @Test
    void mergedYearsDateTheirRowsAndAFormulaMayGiveNothing() throws IOException {
        Claims claims = Books.read(
                withRows(
                        "<mergeCells><mergeCell ref='A2:A4'/><mergeCell ref='A5:A6'/></mergeCells>",
                        text("Year") + text("Gross_x000D_\nloss"),
                        number(2020) + number(1.5),
                        "<c/>" + number(2.5),
                        "<c/><c t='str'><f>IF(C4=0,\"\",C4)</f><v></v></c>",
                        number(2021) + number(7),
                        "<c/>" + number(3)),
                "");
        assertThat(claims.column()).isEqualTo("Gross loss");
        assertThat(Books.amounts(claims)).containsExactly(1.5, 2.5, 7, 3);
        assertThat(Books.dates(claims)).map(LocalDate::getYear).containsExactly(2020, 2020, 2021, 2021);
    }

    @Test
    void aCellThatIsNoAmountIsNamed() throws IOException {
        for (String cell : List.of("<c s='1'><v>43834</v></c>", "<c><f>C3*2</f></c>", "<c t='e'><v>#REF!</v></c>")) {
            Path file = withRows("", text("Loss"), number(1.5), cell, number(2.5), number(7));
            assertThatThrownBy(() -> Books.read(file, "")).hasMessageContaining("in cell A3");
        }
    }

    @Test
    void scenariosKeepTheirNumbers() throws IOException {
        assertThat(ScenarioFile.read(withRows("", text("loading"), number(1.125), text("1,5"), number(2.375)))
                        .rows())
                .containsExactly(List.of(1.125), List.of(1.5), List.of(2.375));
    }

    @Test
    void refusesAWorkbookThatUnpacksPastTheLimitOrIsCutShort() throws IOException {
        Path bomb = folder.resolve("bomb.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(bomb))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            for (int megabyte = 0; megabyte < 260; megabyte++) {
                zip.write(new byte[1 << 20]);
            }
        }
        assertThatThrownBy(() -> Books.read(bomb, "")).hasMessageContaining("limit of 256 MB");
        Path cut = Files.write(bomb, Arrays.copyOf(Files.readAllBytes(write("2020")), 900));
        assertThatThrownBy(() -> Books.read(cut, "")).hasMessageContaining("not a whole xlsx");
    }
}
