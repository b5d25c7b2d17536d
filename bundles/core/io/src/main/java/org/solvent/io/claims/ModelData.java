package org.solvent.io.claims;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.solvent.api.BadInputException;
import org.solvent.api.claims.AmbiguousFileException;
import org.solvent.api.claims.ClaimsRequest;
import org.solvent.api.claims.Setting;
import org.solvent.io.claims.RowAccount.Fate;

/** The numbers that a law in a model file takes from a claims file, and the notes on reading them. */
public record ModelData(double[][] rows, List<String> notes) {
    private static final String NO_OPTIONS =
            " (a model file takes no such option: name the table that `solvent claims --save` writes with it)";

    /** One row, of the claims' amounts. */
    public static ModelData amounts(Path file, Optional<String> column) {
        ClaimsRequest request = ClaimsRequest.of(file);
        return withRemedy(() -> new Extraction(
                        column.map(name -> request.with(Setting.COLUMN, name)).orElse(request))
                .amounts());
    }

    /** A row for each event, of its amounts in the named columns. Missing and negative ones count as zero. */
    public static ModelData events(Path file, List<String> columnNames) {
        return withRemedy(() -> events(new ClaimsTable(ClaimsRequest.of(file)), columnNames));
    }

    private static ModelData events(ClaimsTable table, List<String> columnNames) {
        List<TableColumn> columns = columnNames.stream()
                .map(name -> table.use(table.column(name), "amount"))
                .toList();

        List<NumberCells> cells =
                columns.stream().map(column -> new NumberCells(table, column)).toList();
        Totals.leaveOut(
                table,
                columns,
                row -> cells.stream()
                        .mapToDouble(own -> own.orNaN(row))
                        .filter(Double::isFinite)
                        .reduce(Double::sum)
                        .orElse(Double.NaN));
        RowFilters.hidden(table);
        int[] rows = table.account.open();
        if (rows.length == 0) {
            throw table.atHeader("there are no claims here; give one event to a row");
        }
        double[][] events = new double[rows.length][columns.size()];
        long odd = 0;
        for (int c = 0; c < columns.size(); c++) {
            double[] values = Arrays.stream(rows).mapToDouble(cells.get(c)::get).toArray();
            CurrencyCheck.run(table, columns.get(c), cells.get(c).showsCurrency(), rows);
            for (int k = 0; k < rows.length; k++) {
                events[k][c] = values[k];
                odd += values[k] >= 0 ? 0 : 1;
            }
        }
        AmountChecks.refuseLedger(
                table,
                columns.get(0),
                Arrays.stream(events)
                        .mapToDouble(event ->
                                Arrays.stream(event).filter(Double::isFinite).sum())
                        .toArray(),
                rows);
        Arrays.stream(events).forEach(event -> Arrays.setAll(event, c -> event[c] > 0 ? event[c] : 0));
        if (odd > 0) {
            table.grid.note(odd + " amounts are missing or negative, and count as zero");
        }
        table.account.note(Fate.REMARK, "row is a remark", "rows are remarks", "");
        new RepeatCheck(table, columns.get(0), rows).run();
        return new ModelData(events, table.grid.notes());
    }

    private static ModelData withRemedy(Supplier<ModelData> reader) {
        try {
            ModelData data = reader.get();
            return new ModelData(
                    data.rows(),
                    data.notes().stream().map(ModelData::forModelFile).toList());
        } catch (AmbiguousFileException e) {
            // Its readings are options of a command that this is not.
            throw new BadInputException(forModelFile(String.valueOf(e.getMessage())));
        }
    }

    private static String forModelFile(String message) {
        String own =
                message.replace("with --column", "with the key `column`").replace("give --column", "give `column`");
        return own.contains(" --") ? own + NO_OPTIONS : own;
    }
}
