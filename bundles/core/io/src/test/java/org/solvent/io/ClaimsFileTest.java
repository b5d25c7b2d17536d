package org.solvent.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvent.api.BadInputException;
import org.solvent.io.claims.ClaimsFile;
import org.solvent.io.claims.Dialect;

class ClaimsFileTest {
    private static final double[] AMOUNTS = {1234.5, 20, 3000000.25};
    private static final double[] DAYS = {18263, 18305, 18690};

    @TempDir
    Path folder;

    private ClaimsFile read(String text, String encoding, Dialect dialect) throws IOException {
        return ClaimsFile.read(Files.write(folder.resolve("claims.csv"), text.getBytes(encoding)), dialect);
    }

    private ClaimsFile read(String text) throws IOException {
        return read(text, "UTF-8", Dialect.DETECTED);
    }

    private static double[] amounts(ClaimsFile file) {
        return file.claims(Optional.empty(), List.of()).amounts();
    }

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
                "date,amount\n20200102, 1234.5 \n20200213,20\n2021-03-04T10:00:00Z,EUR 3000000.25\nSource: our books\n"
            })
    void filesAsPeopleSaveThemGiveTheCleanResult(String text) throws IOException {
        for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
            ClaimsFile file = read(text, encoding, Dialect.DETECTED);
            assertThat(amounts(file)).containsExactly(AMOUNTS);
            assertThat(file.timing(Optional.empty()).orElseThrow().days()).containsExactly(DAYS);
        }
    }

    @Test
    void aSingleColumnMayHaveDecimalCommasAndAnUnlabelledTotal() throws IOException {
        assertThat(amounts(read("\uFEFFLoss\n1,5\n2,25\n3\n4,25\n11\n"))).containsExactly(1.5, 2.25, 3, 4.25);
    }

    @Test
    void countsWhatItLeavesOut() throws IOException {
        ClaimsFile file = read("year,size\n1990,NA\n1990,5\n1991,0\n1991,(7)\n1992,-1\n1992,\n1993,6\n");
        assertThat(amounts(file)).containsExactly(5, 6);
        assertThat(String.join("\n", file.notes()))
                .contains("2 rows have a missing", "first on line 2", "1 row has a zero", "2 rows have a negative");
        assertThat(file.timing(Optional.empty()).orElseThrow().byYear()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            name/a/b                                  | :1: no column holds numbers
            claim no,year/5512,2001/9310,2002         | :1: no column holds amounts
            building,contents/1.5,2.5/3.5,0.5         | 'building', 'contents'; choose one with --column
            loss/1.5/NaN/2.5                          | :3: the column 'loss' has 'NaN'
            loss/1.5/abc/2.5/3.5                      | :3: the column 'loss' has 'abc'
            d;loss/x;1,234/y;5,678                    | --decimal
            d;loss/x;1,5/y;2.25                       | :3: the column 'loss' has '2.25', which does not have the decimal mark
            d,loss/x,10.5/y,1,234.5/z,3.5             | :3: this row has 3 cells
            d,loss/x,10.5/"y,2.5/z,3.5/w,4.5          | :3: a quote opens here
            12,5/7,25/3,5                             | --decimal comma or --delimiter
            loss/0/-1                                 | no amount above zero
            """)
    void refusesWhatItCannotReadSafely(String rows, String message) {
        assertThatThrownBy(() -> amounts(read(rows.replace('/', '\n'))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void optionsSettleWhatIsAmbiguous() throws IOException {
        String text = "date;loss\n03/04/2020;1,234\n05/04/2020;5,678\n";
        assertThatThrownBy(() -> read(text).timing(Optional.empty())).hasMessageContaining("--date-order");
        ClaimsFile file = read(
                text, "UTF-8", new Dialect(Optional.empty(), Optional.of('.'), Optional.of(false), Optional.empty()));
        assertThat(amounts(file)).containsExactly(1234, 5678);
        assertThat(file.timing(Optional.empty()).orElseThrow().days()).containsExactly(18325, 18386);
    }
}
