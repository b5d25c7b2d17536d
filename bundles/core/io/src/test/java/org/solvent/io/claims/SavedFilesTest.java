package org.solvent.io.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvent.api.BadInputException;
import org.solvent.api.claims.AmbiguousFileException;
import org.solvent.api.claims.Claims;
import org.solvent.api.claims.Reading;

/** The reference files, each of which was once misread or refused. */
class SavedFilesTest {
    private static final double MEAN = 7599.5256666666655;
    private static final double FREQUENCY = 20.291666666666668;

    private static Path file(String name) {
        return Path.of("src/test/resources/claims", name);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            row-names.txt          | column Loss                    |
            spaces.txt             |                                |
            amount-to-date.csv     |                                | taken from 'Incurred to Date'
            separator-changes.txt  |                                | the separator changes: 25
            quoted-line-break.csv  |                                |
            payments-summed.csv    | claim-id 1                     |
            payments.csv           | claim-id claim_id              |
            stray-date.csv         |                                | '2002-05-27' in 'loss date' (line 10) is far
            yearly-subtotals.csv   |                                | lines 23, 44, 64
            units-row.csv          |                                |
            code-page.csv          | encoding windows-1250 column 2 |
            other-date.csv         |                                | taken from 'accident_year'
            half-dated.csv         |                                | taken from 'year'
            short-year-first.csv   |                                | '20/01/04' was read as 2020-01-04
            fiscal-years.csv       |                                | financial years
            placeholder-date.csv   |                                | '9999-12-31' in 'loss date' (line 31)
            total-loss.csv         | from 2020 to 2022              |
            negative-ledger.csv    | sign negative                  | 5 rows have a positive amount
            formula-dates.xlsx     |                                |
            formula-date-1904.xlsx |                                |
            filtered.xlsx          |                                | 28 rows are hidden
            unlabelled-total.xlsx  |                                | line 62
            local-date-format.xlsx |                                |
            currency-format.xlsx   |                                |
            strict.xlsx            |                                |
            no-styles.xlsx         |                                |
            iso-dates.xlsx         |                                |
            """)
    void givesTheSixtyClaims(String name, String options, String note) {
        Claims claims = Books.read(file(name), options);
        assertThat(claims.observations().count()).isEqualTo(60);
        assertThat(claims.observations().mean()).isCloseTo(MEAN, withinPercentage(1e-4));
        assertThat(claims.timing().orElseThrow().frequency())
                .isCloseTo(claims.timing().orElseThrow().years() == 3 ? 20 : FREQUENCY, within(1e-9));
        if (note == null) {
            assertThat(Books.notes(claims)).isEmpty();
        } else {
            assertThat(Books.notes(claims)).contains(note);
        }
    }

    @Test
    void oneCellAsTextChangesNoOther() {
        assertThat(Books.read(file("one-cell-as-text.xlsx"), "decimal comma")
                        .observations()
                        .mean())
                .isEqualTo(Books.read(file("one-cell-as-text.xlsx"), "")
                        .observations()
                        .mean())
                .isCloseTo(1.759816666666667, within(1e-12));
    }

    @Test
    void paymentsAreNotedAndHiddenRowsCanBeSkipped() {
        assertThat(Books.notes(Books.read(file("payments.csv"), ""))).contains("180 rows have 60", "--claim-id");
        assertThat(Books.read(file("payments.csv"), "accept repeats").notes()).isEmpty();
        assertThat(Books.read(file("filtered.xlsx"), "hidden-rows skip").sentence())
                .endsWith("32 of 61 rows taken (header: 1, hidden: 28)");
    }

    @ParameterizedTest
    @CsvSource({
        "two-currencies.csv, several currencies, 3",
        "negative-ledger.csv, negative, 2",
        "triangle.csv, triangle, 1"
    })
    void eachReadingOfARefusalSettlesItAndGivesOtherClaims(String name, String message, int count) {
        assertThatThrownBy(() -> Books.read(file(name), ""))
                .hasMessageContaining(message)
                .isInstanceOfSatisfying(AmbiguousFileException.class, refusal -> {
                    List<Reading> readings = refusal.readings();
                    assertThat(readings.stream()
                                    .map(own -> Books.read(file(name), own.option() + " " + own.value()))
                                    .map(claims -> claims.observations().mean()))
                            .hasSize(count)
                            .doesNotHaveDuplicates();
                });
    }

    @Test
    void aModelFileGetsTheSameClaimsAndRemediesOfItsOwn() {
        assertThat(ModelData.amounts(file("yearly-subtotals.csv"), Optional.empty())
                        .rows()[0])
                .containsExactly(Books.amounts(Books.read(file("strict.xlsx"), "")));
        assertThat(ModelData.events(file("unlabelled-total.xlsx"), List.of("2")).rows().length)
                .isEqualTo(60);
        assertThatThrownBy(() -> ModelData.events(file("negative-ledger.csv"), List.of("amount")))
                .isExactlyInstanceOf(BadInputException.class)
                .hasMessageContaining("solvent claims --save");
    }
}
