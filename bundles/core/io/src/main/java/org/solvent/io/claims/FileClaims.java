package org.solvent.io.claims;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.api.claims.Claims;
import org.solvent.api.claims.Timing;
import org.solvent.api.fit.Observations;
import org.solvent.io.Words;
import org.solvent.io.table.Cell;

/** What was read from a file. It keeps nothing of the file's cells but the claim numbers. */
final class FileClaims implements Claims {
    private final String file;
    private final String column;
    private final Observations observations;
    private final double threshold;
    private final int[] lines;
    /** The claim numbers end to end, and where each ends; a text for each would take four times the room. */
    private final String ids;

    private final int[] idEnds;
    private final Optional<Timing> timing;
    private final @Nullable BadInputException faultInDates;
    private final List<Claims.Column> columns;
    private final List<Claims.Rows> account;
    private final List<String> notes;

    FileClaims(
            ClaimsTable table,
            TableColumn amounts,
            Observations observations,
            double threshold,
            int[] rows,
            Optional<TableColumn> numbers,
            Optional<Timing> timing,
            @Nullable BadInputException faultInDates) {
        this.file = table.grid.name();
        this.column = amounts.name;
        this.observations = observations;
        this.threshold = threshold;
        this.lines = new int[rows.length];
        Arrays.setAll(lines, k -> table.grid.line(rows[k]));
        this.timing = timing;
        this.faultInDates = faultInDates;
        StringBuilder joined = new StringBuilder();
        idEnds = new int[numbers.isPresent() ? rows.length : 0];
        for (int k = 0; k < idEnds.length; k++) {
            Cell cell = numbers.orElseThrow().label(rows[k]);
            idEnds[k] = joined.append(cell.isMissing() ? "" : cell.shown()).length();
        }
        ids = joined.toString();
        numbers.ifPresent(own -> table.use(own, "claim number, not summed"));
        columns = table.described();
        account = table.account.groups();
        notes = table.grid.notes();
    }

    @Override
    public String file() {
        return file;
    }

    @Override
    public String column() {
        return column;
    }

    @Override
    public Observations observations() {
        return observations;
    }

    @Override
    public double threshold() {
        return threshold;
    }

    @Override
    public Optional<Timing> timing() {
        if (faultInDates != null) {
            throw faultInDates;
        }
        return timing;
    }

    @Override
    public long line(int claim) {
        return lines[claim];
    }

    @Override
    public Optional<String> id(int claim) {
        return idEnds.length == 0
                ? Optional.empty()
                : Optional.of(ids.substring(claim == 0 ? 0 : idEnds[claim - 1], idEnds[claim]))
                        .filter(id -> !id.isEmpty());
    }

    @Override
    public List<Claims.Column> columns() {
        return columns;
    }

    @Override
    public List<Claims.Rows> account() {
        return account;
    }

    @Override
    public List<String> notes() {
        return notes;
    }

    @Override
    public String sentence() {
        double largest = IntStream.range(0, lines.length)
                .mapToDouble(observations::amount)
                .max()
                .orElseThrow();
        double censored = IntStream.range(0, lines.length)
                .filter(observations::isCensored)
                .mapToDouble(observations::weight)
                .sum();
        return Words.number(observations.count()) + (observations.count() == 1 ? " claim" : " claims")
                + " in the column "
                + Words.quoted(column) + ", with mean " + Words.number(observations.mean()) + " and largest "
                + Words.number(largest) + (threshold > 0 ? ", from " + Words.number(threshold) + " up" : "")
                + (censored > 0 ? "; " + Words.number(censored) + " censored" : "") + "; " + rows();
    }

    private String rows() {
        long all = account.stream().mapToLong(Claims.Rows::count).sum();
        long taken = account.stream()
                .filter(Claims.Rows::taken)
                .mapToLong(Claims.Rows::count)
                .sum();
        String others = account.stream()
                .filter(rows -> !rows.taken())
                .map(rows -> rows.reason() + ": " + rows.count())
                .collect(Collectors.joining(", "));
        return taken + " of " + all + " rows taken" + (others.isEmpty() ? "" : " (" + others + ")");
    }
}
