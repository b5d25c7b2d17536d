package org.solvent.io.claims;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.solvent.api.BadInputException;
import org.solvent.api.claims.Claims;
import org.solvent.api.claims.ClaimsRequest;
import org.solvent.api.claims.Reading;
import org.solvent.api.claims.Setting;
import org.solvent.io.Words;
import org.solvent.io.table.Grid;
import org.solvent.io.table.TableFile;

/** A file while it is being read: its table, its columns and their roles, and the account of its rows. */
final class ClaimsTable {
    private static final int MOST_NAMED = 20;

    final ClaimsRequest request;
    final Grid grid;
    final RowAccount account;
    final TableLayout layout;
    final List<TableColumn> columns;

    private final Map<TableColumn, String> roles = new HashMap<>();

    private record Described(String name, String content, Optional<String> role) implements Claims.Column {}

    ClaimsTable(ClaimsRequest request) {
        this.request = request;
        grid = TableFile.read(request);
        account = new RowAccount(grid);
        request.get(Setting.SKIP_LINES).ifPresent(lines -> RowFilters.skipLines(grid, account, lines));
        layout = new TableLayout(grid, account);
        int[] body = account.open();
        columns = IntStream.range(0, layout.width())
                .mapToObj(k -> new TableColumn(grid, layout, body, k))
                .toList();
        TriangleCheck.run(this);
        layout.refuseSplitCells();
    }

    /** Whether the user has waived a check. */
    boolean accepts(String check) {
        return request.get(Setting.ACCEPT).orElse("").contains(check);
    }

    /** The reading that waives a check, besides those already waived. */
    Reading accepting(String description, String check) {
        return Reading.of(
                description,
                Setting.ACCEPT,
                request.get(Setting.ACCEPT).map(own -> own + ",").orElse("") + check);
    }

    /** The column that a setting names, which is given a role. */
    Optional<TableColumn> named(Setting<String> setting, String role) {
        return request.get(setting).map(name -> use(column(name), role));
    }

    TableColumn use(TableColumn column, String role) {
        roles.putIfAbsent(column, role);
        return column;
    }

    /** The columns that pass a test and have no role yet. */
    List<TableColumn> unused(Predicate<TableColumn> test) {
        return columns.stream()
                .filter(column -> !roles.containsKey(column) && test.test(column))
                .toList();
    }

    List<TableColumn> find(String name) {
        List<Predicate<TableColumn>> tests = List.of(
                column -> column.name.equals(name),
                column -> column.name.equalsIgnoreCase(TableLayout.oneLine(name)),
                column -> name.equals(String.valueOf(column.index + 1)));
        return tests.stream()
                .map(test -> columns.stream().filter(test).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    TableColumn column(String name) {
        List<TableColumn> found = find(name);
        if (found.size() != 1) {
            throw atHeader("there " + (found.isEmpty() ? "is no column " : "are several columns ") + Words.quoted(name)
                    + "; give one of " + names(columns) + ", or its number from 1" + TableLayout.encodingHint(grid));
        }
        return found.get(0);
    }

    /** What to give an option so that it finds this column and no other. */
    String key(TableColumn column) {
        return find(column.name).size() == 1 ? column.name : String.valueOf(column.index + 1);
    }

    static String names(List<TableColumn> columns) {
        return columns.stream().limit(MOST_NAMED).map(TableColumn::quoted).collect(Collectors.joining(", "));
    }

    BadInputException atHeader(String message) {
        return grid.problem(layout.headerLine(), message);
    }

    /** A refusal that offers each of some columns for a setting. */
    BadInputException choice(String message, Setting<String> setting, List<TableColumn> candidates) {
        return grid.ambiguity(
                layout.headerLine(),
                message,
                candidates.stream()
                        .limit(MOST_NAMED)
                        .map(column -> Reading.of("The column " + column.quoted(), setting, key(column)))
                        .toList());
    }

    List<Claims.Column> described() {
        return columns.stream()
                .<Claims.Column>map(column -> new Described(
                        column.name,
                        column.content.name().toLowerCase(Locale.ROOT),
                        Optional.ofNullable(roles.get(column))))
                .toList();
    }
}
