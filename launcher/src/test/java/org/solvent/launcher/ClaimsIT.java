package org.solvent.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvent.launcher.Installation.number;
import static org.solvent.launcher.Installation.run;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClaimsIT {
    private static final Path FILES =
            Path.of("../bundles/core/io/src/test/resources/claims").toAbsolutePath();

    @TempDir
    Path folder;

    @Test
    void showsTheYearsWithTheTotalsThatTheFileItselfGives() {
        Path file = FILES.resolve("yearly-subtotals.csv");
        assertThat(run("claims", file, "--format json").rows())
                .extracting(row -> Math.round(100 * number(row, "total")))
                .containsExactly(17865855L, 14787525L, 12943774L);
        assertThat(run("claims", file, "").out()).contains("60 of 64 rows taken", "Largest claims", "23, 44, 64");
        assertThat(run("claims", file, "--format csv --table columns").out()).contains("2,Amount,numbers,amount");
    }

    @Test
    void theCleanTableNeedsNoOptionAndGivesTheSameClaims() {
        Path clean = folder.resolve("clean.csv");
        JsonObject summed = run(
                        "claims", FILES.resolve("payments-summed.csv"), "--claim-id 1 --format json --save " + clean)
                .json()
                .getJsonObject("data");
        Installation.Output again = run("claims", clean, "--format json");
        assertThat(again.json().getJsonArray("notes")).isEmpty();
        for (String field : new String[] {"count", "mean", "largest", "from", "to", "frequency"}) {
            assertThat(again.json().getJsonObject("data").get(field)).isEqualTo(summed.get(field));
        }
    }

    @Test
    void aClaimNumberLikeAFormulaStaysText() throws IOException {
        Path file = Files.writeString(folder.resolve("claims.csv"), "claim no,loss\n=1+1,2.5\nB,4\n");
        run("claims", file, "--save " + folder.resolve("clean.csv"));
        assertThat(folder.resolve("clean.csv")).content().contains("'=1+1").doesNotContain("\n=");
    }

    @Test
    void fitReadsAWorkbookAndAStatedPeriod() {
        JsonObject data = run(
                        "fit",
                        FILES.resolve("strict.xlsx"),
                        "--family exponential --loading 0.1 --from 2019 --to 2022 --format json")
                .json()
                .getJsonObject("data");
        assertThat(number(data, "frequency")).isEqualTo(15);
    }
}
