package org.solvent.commands.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvent.api.command.Row;

class OutputTest {
    private static String written(Format format, Consumer<Results> content) {
        StringWriter text = new StringWriter();
        Results results =
                new Results(format, new Results.Sinks(new PrintWriter(text), note -> {}, Runnable::run), false);
        content.accept(results);
        results.finish();
        return text.toString();
    }

    @ParameterizedTest
    @CsvSource({
        "0,0",
        "-0.0,0",
        "12,12",
        "-1.5,-1.5",
        "0.001,0.001",
        "1e-4,0.0001",
        "-2.5e-4,-0.00025",
        "9.9e-5,9.9e-5",
        "1e7,10000000",
        "12345678.9,12345678.9",
        "999999999999999,999999999999999",
        "1e15,1e15",
        "4.9e-324,4.9e-324",
        "Infinity,inf",
        "NaN,''"
    })
    void aNumberIsWrittenPlainlyWhereThatIsShort(double number, String text) {
        assertThat(Cells.exact(number)).isEqualTo(text);
    }

    @Test
    void everyNumberReadsBackAndIsNoLongerThanJavasOwn() {
        SplittableRandom random = new SplittableRandom(1);
        for (int k = 0; k < 100_000; k++) {
            double number = k % 2 == 0
                    ? Double.longBitsToDouble(random.nextLong())
                    : (random.nextInt(20_000) - 10_000) * Math.pow(10, random.nextInt(-10, 16));
            if (Double.isFinite(number)) {
                String text = Cells.exact(number);
                assertThat(Double.parseDouble(text)).isEqualTo(number);
                assertThat(digits(new BigDecimal(text))).isLessThanOrEqualTo(digits(BigDecimal.valueOf(number)));
            }
        }
    }

    private static int digits(BigDecimal number) {
        return number.stripTrailingZeros().precision();
    }

    @ParameterizedTest
    @CsvSource({
        "0.123456,0.004,0.123",
        "1234567.8,3000,1235000",
        "85429508.3,18296,85430000",
        "1234567890.4,0.01,1234567890",
        "2e-9,1e-8,<1.2e-8",
        "2.34567e-6,1e-8,2.35e-6"
    })
    void peopleSeeOnlyTheDigitsThatTheErrorSupports(double number, double error, String text) {
        assertThat(Cells.measured(number, error)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "5853.06;5853.06",
                "883498.4321;883,498.4321",
                "-12000000;-12,000,000",
                "<25000;<25,000",
                "0.0012345;0.0012345",
                "inf;inf"
            })
    void largeAmountsAreGroupedInThousands(String number, String text) {
        assertThat(Cells.grouped(number)).isEqualTo(text);
    }

    @Test
    void aProbabilityIsNeverShownWithABoundAboveOne() {
        assertThat(TableWriter.cells(List.of(Row.of("probability", 0.9, "error", 1.1)))
                        .get(1))
                .startsWith("unknown");
    }

    @Test
    void aColumnMayHaveAnErrorOfItsOwn() {
        Row row = Row.of("value", 1.234567, "error", 1e-5, "barrier", 12.34567, "barrierError", 0.0123);
        assertThat(TableWriter.cells(List.of(row)).get(1)).containsExactly("1.23457", "1.0e-5", "12.35", "0.013");
    }

    @Test
    void textSurvivesCsvAndNeverBecomesAFormula() {
        List<String> texts = List.of("a,b", "say \"x\"", "two\nlines", "#first", "Höhe", "=1+1", " @x", "-", "");
        String csv = written(Format.CSV, results -> texts.forEach(text -> results.row(Row.of("text", text, "n", -1))));
        assertThat(CsvReader.builder().ofCsvRecord(csv).stream().skip(1).map(CsvRecord::getFields))
                .allMatch(fields -> fields.get(1).equals("-1"))
                .extracting(fields -> fields.get(0))
                .containsExactly("a,b", "say \"x\"", "two\nlines", "#first", "Höhe", "'=1+1", "' @x", "'-", "");
    }

    @Test
    void settingsLeadAndKeepApartFromAFieldOfTheirName() {
        Row row = Row.of("capital", 1.0).withSettings(Row.of("loading", 0.1, "capital", 2.0));
        assertThat(written(Format.CSV, results -> results.row(row)))
                .isEqualTo("loading,set capital,capital\n0.1,2,1\n");
    }

    @Test
    void aLongTableHasOneHeaderAndEveryRow() {
        String csv = written(Format.CSV, results -> {
            for (int k = 0; k < 10_000; k++) {
                results.row(k % 2 == 0 ? Map.of("k", k) : Row.of("k", k, "odd", true));
            }
        });
        assertThat(csv.lines())
                .hasSize(10_001)
                .startsWith("k,odd", "0,", "1,true")
                .endsWith("9998,", "9999,true");
    }

    @Test
    void rowsMayBeSkippedOnlyIfNothingWillHoldThem() {
        written(Format.CSV, results -> assertThat(results.isScreenOnly()).isFalse());
        written(Format.TABLE, results -> {
            assertThat(results.isScreenOnly()).isTrue();
            results.startWorkbook();
            assertThat(results.isScreenOnly()).isFalse();
        });
    }

    @Test
    void anEndlessSweepStopsOnceItsReaderHasGone() {
        PrintWriter closed = new PrintWriter(new StringWriter());
        closed.close();
        Results results = new Results(Format.CSV, new Results.Sinks(closed, note -> {}, Runnable::run), false);
        assertThatThrownBy(() -> IntStream.range(0, 100_000).forEach(k -> results.row(Row.of("k", k))))
                .isInstanceOf(Results.NotWritten.class);
    }

    @Test
    void jsonHasNoNumberThatItsReadersWouldRefuse() {
        String json = written(
                Format.JSON, results -> results.row(Row.of("a", Double.POSITIVE_INFINITY, "b", Double.NaN, "c", 2.0)));
        assertThat(json.replaceAll("\\s", "")).startsWith("{\"results\":[{\"a\":\"inf\",\"b\":null,\"c\":2}]");
    }
}
