package org.solvent.io.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvent.api.BadInputException;
import org.solvent.api.claims.Claims;

class DelimitedTextTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Date,Loss\n2020-01-02,1234.5\n2020-02-13,20\n2021-03-04,3000000.25\n",
                "2020-01-02,1234.5\r2020-02-13,20\r2021-03-04,3000000.25",
                "Datum;H\u00F6he\r\n02.01.2020;1.234,50 \u20AC\r\n13.02.2020;20,00 \u20AC\r\n04.03.2021;3.000.000,25 \u20AC\r\n",
                "sep=;\nDate;Paid\n02/01/2020;1 234,5\n13/02/2020;20\n04/03/2021;3 000 000,25\n",
                "Fire claims,\nRun on,2022-01-01\n,\nDate,Paid\n1/2/20,\"$1,234.50\"\n\n2/13/20,$20\n3/4/21,\"$3,000,000.25\"\nTotal,\"$3,001,254.75\"\n",
                "Claim No\tYear\tLoss date\tGross\n7001\t2020\t43832\t1'234.50\n9417\t2020\t43874\t20\n8003\t2021\t44259\t3'000'000.25\n",
                "id,cause,when,x\n1,Total loss,2 Jan 2020,1.2345e3\n2,\"a, b\",\"February 13, 2020\",20\n3,Total,04-Mar-21,3000000.25\n",
                "date,amount\n20200102, 1234.5 \n20200213,20\n2021-03-04T10:00:00Z,EUR 3000000.25\nSource: our books\n",
                "| Date | Amount |\n|---|---:|\n| 2020-01-02 | 1234.5 |\n| 2020-02-13 | 20 |\n| 2021-03-04 | 3000000.25 |\n",
                "Loss date   Cause             Amount\n2020-01-02  Burst pipe        1234.5\n2020-02-13                        20\n2021-03-04  Fire          3000000.25\n\n(3 rows affected)\n",
                "time,amount\n1577959200,1234.5\n1581588000,20\n1614852000,3000000.25\n"
            })
    void filesAsPeopleSaveThemGiveTheCleanResult(String text) {
        for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
            Claims claims = Books.read(Books.write(folder, text, encoding), "");
            assertThat(Books.amounts(claims)).containsExactly(1234.5, 20, 3000000.25);
            assertThat(Books.dates(claims)).map(LocalDate::toEpochDay).containsExactly(18263L, 18305L, 18690L);
        }
    }

    @Test
    void aSingleColumnMayHaveDecimalCommasAndAnUnlabelledTotal() {
        String text = "\uFEFFLoss\n1,5\n2,25\n3\n4,25\n11\n";
        assertThat(Books.amounts(Books.read(folder, text, ""))).containsExactly(1.5, 2.25, 3, 4.25);
        assertThat(Books.amounts(Books.read(folder, text, "accept totals"))).endsWith(11);
    }

    @Test
    void countsWhatItLeavesOut() {
        Claims claims =
                Books.read(folder, "year,size\n1990,NA\n1990,5\n1991,0\n1991,(7)\n1992,-1\n1992,\n\n1993,6\n", "");
        assertThat(Books.amounts(claims)).containsExactly(5, 6);
        assertThat(Books.notes(claims))
                .contains("2 rows have a missing", "first on line 2", "1 row has a zero", "2 rows have a negative");
        assertThat(claims.sentence())
                .endsWith(
                        "2 of 9 rows taken (header: 1, missing amount: 2, zero amount: 1, negative amount: 2, empty: 1)");
        assertThat(claims.line(1)).isEqualTo(9);
        assertThat(claims.timing().orElseThrow().byYear()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            name/a/b                                  | :1: no column holds numbers
            claim no,year/5512,2001/9310,2002         | :1: no column holds amounts
            building,contents/1.5,2.5/3.5,0.5         | 'building', 'contents'; choose one with --column
            paid,reserve,gross/1.5,2,3.5/4,0.5,4.5    | 'gross', 'paid'; choose one with --column
            loss/1.5/NaN/2.5                          | :3: the column 'loss' has 'NaN'
            loss/1.5/abc/2.5/3.5                      | :3: the column 'loss' has 'abc'
            loss/1.5/2020-01-02/2.5/3.5               | :3: the column 'loss' has '2020-01-02', which is a date
            d;loss/x;1,234/y;5,678                    | --decimal
            loss/1.125/1.375/2.625/1.875/2.125/"1,5"  | --decimal
            d;loss/x;1,5/y;2.25                       | :3: the column 'loss' has '2.25', which does not have the decimal mark
            d,loss/x,10.5/y,1,234.5/z,3.5             | :3: this row has 3 cells
            loss,d/10.5,x/1,234.5,y/3.5,z/4.5,z       | :3: this row has 3 cells
            d,loss/x,10.5/"y,2.5/z,3.5/w,4.5          | :3: a quote opens here
            a b loss/1 2 3.5/4 5.5/6 7 8.5/2 3 4.5    | :3: this row has 2 cells
            12,5/7,25/3,5                             | --decimal comma or --delimiter
            loss/0/-1                                 | no amount above zero
            d,loss/x,$1.5/y,£2.5                      | several currencies ('$', '£')
            AY,12,24,36,48/2019,5,7,8,9/2020,4,6,7/2021,5,8/2022,6 | run-off triangle
            <html><table>                             | web page
            """)
    void refusesWhatItCannotReadSafely(String rows, String message) {
        assertThatThrownBy(() -> Books.read(folder, rows.replace('/', '\n'), ""))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void optionsSettleWhatIsAmbiguous() {
        String text = "date;loss\n03/04/2020;1,234\n05/04/2020;5,678\n";
        assertThatThrownBy(Books.read(folder, text, "decimal point")::timing)
                .hasMessageContaining("--date-order dmy for 2020-04-03, or --date-order mdy for 2020-03-04");
        Claims claims = Books.read(folder, text, "decimal point date-order mdy");
        assertThat(Books.amounts(claims)).containsExactly(1234, 5678);
        assertThat(Books.dates(claims)).containsExactly(LocalDate.of(2020, 3, 4), LocalDate.of(2020, 5, 4));
    }

    @Test
    void aCodePageIsNamedOrAskedFor() {
        Path file = Books.write(folder, "Wysokość;Opis\n12,5 zł;a\n7,25 zł;b\n", "windows-1250");
        assertThatThrownBy(() -> Books.read(file, "")).hasMessageContaining("--encoding");
        assertThatThrownBy(() -> Books.read(file, "encoding UTF-8")).hasMessageContaining("not text in UTF-8");
        assertThatThrownBy(() -> Books.read(file, "encoding polish")).hasMessageContaining("such as UTF-8");
        assertThat(Books.amounts(Books.read(file, "encoding 1250 column Wysokość")))
                .containsExactly(12.5, 7.25);
    }

    @Test
    void refusesAFilePastTheLimits() {
        assertThatThrownBy(() -> Books.read(folder, "1.5,".repeat(1_001), "")).hasMessageContaining("1000 columns");
        assertThatThrownBy(() -> Books.read(folder, "1\n".repeat(2_000_200), ""))
                .hasMessageContaining("2000000 rows");
    }

    @Test
    void aScenarioTableMayHaveRowNumbersButNoCellThatRescalesTheOthers() {
        ScenarioFile table = ScenarioFile.read(Books.write(folder, ",loading\n0,10%\n1,0.25\n", "UTF-8"));
        assertThat(table.paths()).containsExactly("loading");
        assertThat(table.rows()).containsExactly(List.of(0.1), List.of(0.25));
        Path slip = Books.write(folder, "loading\n1.125\n1.375\n1.625\n1.875\n2.125\n\"2,5\"\n", "UTF-8");
        assertThatThrownBy(() -> ScenarioFile.read(slip)).hasMessageContaining("decimals or thousands");
    }
}
