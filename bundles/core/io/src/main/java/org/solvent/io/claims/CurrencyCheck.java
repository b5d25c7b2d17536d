package org.solvent.io.claims;

import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solvent.api.claims.Reading;
import org.solvent.api.claims.Setting;
import org.solvent.io.Words;
import org.solvent.io.table.Cell;
import org.solvent.io.table.Currencies;
import org.solvent.io.table.Numeral;

/** Refuses to pool amounts in several currencies. */
final class CurrencyCheck {
    private static final int MOST_NAMED = 8;

    private CurrencyCheck() {}

    /** The currency that an amount's text or format shows; empty if none. */
    static String shown(TableColumn amounts, int row) {
        Numeral numeral = amounts.cell(row).numeral();
        return numeral == null ? "" : numeral.currency();
    }

    static void run(ClaimsTable table, TableColumn amounts, boolean amountsShowCurrency, int[] rows) {
        if (table.accepts("currencies")) {
            return;
        }
        if (amountsShowCurrency) {
            refuseSeveral(table, amounts, "currency", row -> shown(amounts, row), rows);
        }
        List<TableColumn> columns =
                table.columns.stream().filter(CurrencyCheck::holdsCurrencies).toList();
        boolean converted = amounts.heading.showsConversion()
                || Heading.of(table.layout.unit(amounts.index)).showsConversion();
        // Of two such columns, the nearer speaks for the amounts.
        columns.stream()
                .filter(column -> !converted
                        && !(column.heading.showsConversion()
                                && !amounts.heading.words().contains("orig")))
                .min((a, b) -> Math.abs(a.index - amounts.index) - Math.abs(b.index - amounts.index))
                .ifPresent(column -> refuseSeveral(
                        table,
                        table.use(column, "currency"),
                        table.key(column),
                        row -> column.cell(row).isMissing()
                                ? ""
                                : column.cell(row).shown(),
                        rows));
    }

    private static boolean holdsCurrencies(TableColumn column) {
        List<String> values = column.sample.stream().map(Cell::shown).distinct().toList();
        if (column.heading.isCurrency()) {
            // Currencies also have numbers of three digits.
            return column.content != TableColumn.Content.NUMBERS
                    || (!column.heading.isAmount() && values.stream().allMatch(value -> value.matches("\\d{2,3}")));
        }
        return values.stream().anyMatch(Currencies::isCurrency)
                && values.stream()
                        .allMatch(value -> Currencies.isCurrency(value)
                                || Currency.getAvailableCurrencies().stream()
                                        .anyMatch(currency ->
                                                currency.getCurrencyCode().equals(value)));
    }

    private static void refuseSeveral(
            ClaimsTable table, TableColumn column, String key, IntFunction<String> currency, int[] rows) {
        List<String> found = new ArrayList<>();
        int firstOther = -1;
        for (int k = 0; k < rows.length && found.size() < MOST_NAMED; k++) {
            String own = currency.apply(rows[k]);
            if (!own.isEmpty()
                    && !found.contains(own)
                    && found.stream().noneMatch(seen -> Currencies.mayBeSame(seen, own))) {
                found.add(own);
                firstOther = found.size() == 2 ? rows[k] : firstOther;
            }
        }
        if (found.size() > 1) {
            String earlier =
                    table.request.get(Setting.WHERE).map(own -> own + ";").orElse("");
            throw table.grid.ambiguity(
                    table.grid.line(firstOther),
                    "the column " + column.quoted() + " has several currencies ("
                            + found.stream().map(Words::quoted).collect(Collectors.joining(", "))
                            + "); convert the amounts, take one with --where " + Words.quoted(key + "=" + found.get(0))
                            + ", or give --accept currencies if they are converted already",
                    Stream.concat(
                                    found.stream()
                                            .map(own -> Reading.of(
                                                    "Only the claims in " + Words.quoted(own),
                                                    Setting.WHERE,
                                                    earlier + key + "=" + own)),
                                    Stream.of(table.accepting("All, converted already", "currencies")))
                            .toList());
        }
    }
}
