package org.solvent.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solvent.io.claims.ClaimsFile;
import org.solvent.io.claims.Dialect;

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

    @Test
    void readsTheSheetThatHoldsTheClaims() throws IOException {
        ClaimsFile file = ClaimsFile.read(write("2020"), Dialect.DETECTED);
        assertThat(file.claims(Optional.empty(), List.of()).amounts()).containsExactly(1.125, 2.125, 3.125);
        assertThat(file.timing(Optional.empty()).orElseThrow().days()).containsExactly(18263, 18264, 18265);
    }

    @Test
    void asksWhichOfSeveralSheets() throws IOException {
        Path file = write("2020", "2021");
        assertThatThrownBy(() -> ClaimsFile.read(file, Dialect.DETECTED))
                .hasMessageContaining("--sheet from '2020', '2021'");
        Dialect chosen = new Dialect(Optional.empty(), Optional.empty(), Optional.empty(), Optional.of("2021"));
        assertThat(ClaimsFile.read(file, chosen)
                        .claims(Optional.empty(), List.of())
                        .amounts())
                .hasSize(3);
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
        assertThatThrownBy(() -> ClaimsFile.read(bomb, Dialect.DETECTED)).hasMessageContaining("limit of 256 MB");
        Path cut = Files.write(bomb, Arrays.copyOf(Files.readAllBytes(write("2020")), 900));
        assertThatThrownBy(() -> ClaimsFile.read(cut, Dialect.DETECTED)).hasMessageContaining("not a whole xlsx");
    }
}
