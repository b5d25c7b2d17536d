package org.solvent.io.claims;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solvent.api.claims.Claims;
import org.solvent.io.claims.Books.Claim;
import org.solvent.io.table.Numeral;

/** One table, however it is spelt, gives the same claims. */
class SpellingsTest {
    private static final int TRIALS = Integer.getInteger("spellings.trials", 300);
    private static final long SEED = Long.getLong("spellings.seed", 14);
    private static final List<List<String>> HEADERS = List.of(
            List.of("Claim No", "Loss Date", "Cause", "Incurred to Date"),
            List.of("id", "date", "type", "amount"),
            List.of("Schadennummer", "Schadendatum", "Ursache", "Schadenhöhe"),
            List.of("N° sinistre", "Date de survenance", "Nature", "Coût"),
            List.of("CLAIM_REF", "DOL", "PERIL", "GROSS"));
    private static final List<String> DATES = List.of(
            "uuuu-MM-dd",
            "dd.MM.uuuu",
            "d/M/uuuu",
            "M/d/uu",
            "dd/MM/uu",
            "uu-MM-dd",
            "uuuuMMdd",
            "ddMMuuuu",
            "dd-MMM-uu",
            "MMMM d, uuuu",
            "uuuu-MM-dd'T'10:30:00",
            "ddMMMuuuu':00:00:00'",
            "EEE dd/MM/uuuu '9:05'");
    private static final List<Function<Claim, String>> AMOUNTS = List.of(
            Claim::written,
            claim -> claim.written().replace('.', ','),
            claim -> String.format(Locale.US, "$%,.2f", claim.amount()),
            claim -> String.format(Locale.GERMANY, "%,.2f €", claim.amount()),
            claim -> String.format(Locale.US, "CHF %,.2f", claim.amount()).replace(',', '\''),
            claim -> String.format(Locale.GERMANY, "%,.2f", claim.amount()).replace('.', '\u00A0'),
            claim -> String.format(Locale.US, "%.10e", claim.amount()));
    private static final List<String> CAUSES = List.of("Fire", "Total loss", "Water; burst pipe, 2nd floor", "Theft");

    @TempDir
    Path folder;

    private final SplittableRandom random = new SplittableRandom(SEED);

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private List<List<String>> spelt(List<Claim> book, boolean mayLackCells) {
        DateTimeFormatter dates = DateTimeFormatter.ofPattern(any(DATES), Locale.US);
        Function<Claim, String> amount = any(AMOUNTS);
        boolean subtotals = mayLackCells && random.nextBoolean();
        String label = any(List.of("", "Total", "Zwischensumme", "All of the year"));
        List<List<String>> rows = new ArrayList<>(List.of(any(HEADERS)));
        if (mayLackCells && random.nextBoolean()) {
            rows.add(List.of("", "", "", "(EUR)"));
        }
        long sum = 0;
        for (int k = 0; k < book.size(); k++) {
            Claim claim = book.get(k);
            rows.add(List.of("C" + (100 + k), dates.format(claim.date()), any(CAUSES), amount.apply(claim)));
            sum += claim.cents();
            if (subtotals
                    && (k + 1 == book.size()
                            || book.get(k + 1).date().getYear() > claim.date().getYear())) {
                rows.add(List.of(label, "", "", amount.apply(new Claim(claim.date(), sum))));
                sum = 0;
            }
        }
        return rows;
    }

    private static void assertSame(Claims claims, List<Claim> book, String text) {
        assertThat(Books.amounts(claims)).as(text).containsExactly(Books.amounts(book));
        assertThat(Books.dates(claims))
                .as(text)
                .isEqualTo(book.stream().map(Claim::date).toList());
    }

    @Test
    void asText() {
        for (int trial = 0; trial < TRIALS; trial++) {
            List<Claim> book = Books.draw(random, random.nextInt(30, 90), random.nextInt(1, 5));
            String delimiter = any(List.of(",", ";", "\t", "|", " "));
            List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3));
            Collections.shuffle(order, new Random(random.nextLong()));
            boolean quotesAll = random.nextInt(4) == 0;
            List<String> lines = new ArrayList<>(random.nextBoolean() ? List.of() : List.of("Fire claims", ""));
            for (List<String> row : spelt(book, !delimiter.equals(" "))) {
                lines.add(order.stream()
                        .map(row::get)
                        .map(cell -> quotesAll || cell.contains(delimiter) ? '"' + cell + '"' : cell)
                        .collect(Collectors.joining(delimiter)));
            }
            lines.addAll(random.nextBoolean() ? List.of() : List.of("", "Source: our books"));
            String text = String.join(any(List.of("\n", "\r\n", "\r", "\r\r\n")), lines);
            Path file =
                    Books.write(folder, text, any(List.of("UTF-8", "UTF-16", "UTF-16LE", "UTF-32", "windows-1252")));
            Claims claims = Books.read(file, "");
            assertSame(claims, book, text);
            assertThat(Books.rows(claims)).as(text).isEqualTo(lines.size());
        }
    }

    @Test
    void asAWorkbookWithSomeCellsAsText() throws IOException {
        for (int trial = 0; trial < TRIALS / 10; trial++) {
            List<Claim> book = Books.draw(random, random.nextInt(30, 90), 3);
            Path file = folder.resolve("claims.xlsx");
            int top = random.nextInt(3);
            try (OutputStream out = Files.newOutputStream(file);
                    Workbook workbook = new Workbook(out, "test", "1.0")) {
                Worksheet sheet = workbook.newWorksheet("Claims");
                List<String> header = any(HEADERS);
                sheet.value(top, 1, header.get(1));
                sheet.value(top, 2, header.get(3));
                String dateFormat = any(List.of("yyyy-mm-dd", "[$-F800]dddd, mmmm dd, yyyy", "TT.MM.JJJJ", "0"));
                String amountFormat = any(List.of("DKK #,##0.00", "[$€-407] #,##0", "0.0 \\d", "[Red]General"));
                for (int k = 0; k < book.size(); k++) {
                    sheet.value(top + 1 + k, 1, book.get(k).date());
                    sheet.style(top + 1 + k, 1).format(dateFormat).set();
                    if (random.nextInt(10) == 0) {
                        sheet.value(top + 1 + k, 2, any(AMOUNTS.subList(0, 2)).apply(book.get(k)));
                    } else {
                        sheet.value(top + 1 + k, 2, book.get(k).amount());
                        sheet.style(top + 1 + k, 2).format(amountFormat).set();
                    }
                }
            }
            Claims claims = Books.read(file, "");
            assertSame(claims, book, "trial " + trial);
            assertThat(Books.rows(claims)).isEqualTo(top + 1 + book.size());
        }
    }

    @Test
    void numbersAreRoundedAsJavaRoundsThem() {
        for (int trial = 0; trial < 5_000; trial++) {
            String text = String.format(
                    Locale.ROOT,
                    "%." + random.nextInt(14) + any(List.of("f", "e")),
                    Math.exp(8 * random.nextGaussian()));
            assertThat(Numeral.parse(text).withPoint()).as(text).isEqualTo(Double.parseDouble(text));
        }
    }

    @Test
    void cleanFilesHardlyEverGetANote() {
        int noted = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            List<Claim> book = Books.draw(random, any(List.of(8, 20, 60, 300)), random.nextInt(1, 12));
            boolean byYear = random.nextBoolean();
            String text = Books.table(
                    byYear ? "year,size" : "date,loss",
                    book,
                    (k, claim) -> (byYear ? claim.date().getYear() : claim.date()) + "," + claim.written());
            Claims claims = Books.read(folder, text, "");
            assertThat(Books.amounts(claims)).containsExactly(Books.amounts(book));
            noted += Books.notes(claims).isEmpty() ? 0 : 1;
        }
        // The checks of the dates are tests of significance, so chance sets them off now and then.
        assertThat(noted).isLessThanOrEqualTo(TRIALS / 100);
    }
}
