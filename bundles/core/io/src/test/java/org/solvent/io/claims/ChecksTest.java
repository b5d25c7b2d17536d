package org.solvent.io.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvent.api.claims.Claims;
import org.solvent.api.claims.Timing;
import org.solvent.io.claims.Books.Claim;

/** What an actuary would see in the claims, and the period that they cover. */
class ChecksTest {
    /** A hundred a year, 2011 to 2015. */
    private static final List<Claim> BOOK = Books.draw(new SplittableRandom(3), 500, 5);

    @TempDir
    Path folder;

    private Claims read(String header, BiFunction<Integer, Claim, String> row, String options) {
        return Books.read(folder, Books.table(header, BOOK, row), options);
    }

    private static String plain(Claim claim) {
        return claim.date() + "," + claim.written();
    }

    private static double frequency(Claims claims) {
        return claims.timing().orElseThrow().frequency();
    }

    @ParameterizedTest
    @ValueSource(strings = {"uuuuMM", "uuuu-MM", "MM/uuuu", "MMM-uu", "uuuu'Q'Q", "'FY'uu", "uuMMdd"})
    void monthsQuartersAndYearsGiveTheFrequency(String pattern) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
        assertThat(frequency(read("date,loss", (k, claim) -> format.format(claim.date()) + "," + claim.written(), "")))
                .isCloseTo(100, within(1.0));
    }

    @Test
    void yearsOfTwoDigitsLieInThePast() {
        Claims claims = Books.read(folder, "date,loss\n25/03/48,1.5\n26/09/49,2.5\n27/01/51,4\n", "");
        assertThat(Books.dates(claims)).map(LocalDate::getYear).containsExactly(1948, 1949, 1951);
    }

    @ParameterizedTest
    @CsvSource({
        "1900-01-01, stands for no date",
        "0000-00-00, stands for no date",
        "1970-01-01, is far",
        "2999-01-01, is far"
    })
    void manyPlaceholdersLeaveThePeriodAlone(String date, String note) {
        Claims claims = read("date,loss", (k, claim) -> k % 10 == 5 ? date + "," + claim.written() : plain(claim), "");
        assertThat(frequency(claims)).isCloseTo(100, within(1.0));
        assertThat(Books.notes(claims)).contains(date, note);
    }

    @Test
    void aStatedPeriodSetsTheFrequencyAndLeavesOutTheRest() {
        Claims claims = read("date,loss", (k, claim) -> plain(claim), "from 2012 to 2013");
        long within = BOOK.stream()
                .filter(claim -> claim.date().getYear() / 2 == 1006)
                .count();
        assertThat(frequency(claims)).isEqualTo(within / 2.0);
        assertThat(claims.sentence()).endsWith("outside the period: " + (500 - within) + ")");
        Claims longer = read("date,loss", (k, claim) -> plain(claim), "from 2006 to 2015");
        assertThat(frequency(longer)).isEqualTo(50);
        assertThat(Books.notes(longer)).contains("no claims between 2006-01-01 and 2011");
        Timing undated = read("loss", (k, claim) -> claim.written(), "from 2020-07-01 to 2022-06-30")
                .timing()
                .orElseThrow();
        assertThat(undated.frequency()).isEqualTo(250);
        assertThat(undated.column()).isEmpty();
        assertThatThrownBy(() -> read("loss", (k, claim) -> claim.written(), "to 2020"))
                .hasMessageContaining("both");
    }

    @Test
    void gapsAndPartYearsAreNoted() {
        assertThat(Books.notes(read("date,loss", (k, claim) -> claim.date().getYear() == 2013 ? "" : plain(claim), "")))
                .contains("no claims between 2012-12", "--from");
        BiFunction<Integer, Claim, String> toApril = (k, claim) -> claim.date().isAfter(LocalDate.of(2015, 4, 30))
                ? ""
                : claim.date().getYear() + "," + claim.date().getMonthValue() + "," + claim.written();
        assertThat(Books.notes(read("year,code,loss", toApril, ""))).contains("2015 has", "part year", "--to 2014");
        assertThat(read("year,code,loss", toApril, "to 2015-04-30")
                        .timing()
                        .orElseThrow()
                        .years())
                .isCloseTo(4 + 1 / 3.0, within(0.01));
        assertThat(read("year,month,loss", toApril, "").timing().orElseThrow().years())
                .isCloseTo(4 + 1 / 3.0, within(0.02));
    }

    @Test
    void datesThatDoNotTellThePeriodStopOnlyTheTiming() {
        Claims born = read("DOB,loss", (k, claim) -> claim.date().minusYears(k % 40) + "," + claim.written(), "");
        assertThat(born.observations().size()).isEqualTo(500);
        assertThatThrownBy(born::timing).hasMessageContaining("--date-column");
        assertThatThrownBy(read("date,loss", (k, claim) -> k < 300 ? "," + claim.written() : plain(claim), "")::timing)
                .hasMessageContaining("300 claims in a row");
    }

    @ParameterizedTest
    @CsvSource({"0, 6000, --limit 6000, limit 6000", "500, 1e9, --threshold 500, threshold 500"})
    void aHeapAtEitherEndIsNotedUntilItIsExplained(double floor, double cap, String remedy, String options) {
        for (List<Claim> book : List.of(BOOK, Books.draw(new SplittableRandom(4), 30_000, 5))) {
            String text = Books.table("loss", book, (k, claim) -> "" + Math.max(floor, Math.min(cap, claim.amount())));
            assertThat(Books.notes(Books.read(folder, text, ""))).contains(remedy);
            assertThat(Books.read(folder, text, options).notes()).isEmpty();
        }
    }

    @Test
    void copiesAndSummariesAreFound() {
        assertThat(Books.notes(read("date,loss", (k, claim) -> plain(claim) + "\n" + plain(claim), "")))
                .contains("500 rows repeat");
        String table =
                Books.table("cause,loss", BOOK, (k, claim) -> (k % 2 == 0 ? "Fire," : "Theft,") + claim.written());
        long all = BOOK.stream().mapToLong(Claim::cents).sum();
        String summary = "Fire,1000.25\nTheft," + new Claim(LocalDate.EPOCH, all - 100_025).written();
        assertThat(Books.amounts(Books.read(folder, table + summary, ""))).containsExactly(Books.amounts(BOOK));
        String stale = Books.table("date,loss", BOOK, (k, claim) -> plain(claim)) + ",654321.5\n";
        assertThatThrownBy(() -> Books.read(folder, stale, ""))
                .hasMessageContaining("--skip-lines 502 if it is a total");
        assertThat(Books.read(folder, stale, "skip-lines 502").observations().size())
                .isEqualTo(500);
    }

    @Test
    void paymentsAreSummedBeforeTheThresholdAndTheLimitApply() {
        String text = "claim,date,paid,line\nA,2020-03-01,4,fire\nB,2020-02-01,1,fire\nA,2020-01-01,8,fire\n"
                + "C,2020-05-01,0.1,fire\nC,2020-05-01,0.2,fire\nC,2020-06-01,-0.3,fire\nD,2021-01-01,6,Fire\nE,2021-01-01,9,motor\n";
        Claims claims = Books.read(folder, text, "claim-id claim threshold 5 limit 10 where line=fire");
        assertThat(Books.amounts(claims)).containsExactly(12, 6);
        assertThat(claims.observations().isCensored(0)).isTrue();
        assertThat(claims.id(1)).contains("D");
        assertThat(Books.dates(claims)).startsWith(LocalDate.of(2020, 1, 1));
        assertThat(claims.sentence())
                .endsWith("3 of 9 rows taken (header: 1, not selected: 1, zero amount: 3, below the threshold: 1)");
    }
}
