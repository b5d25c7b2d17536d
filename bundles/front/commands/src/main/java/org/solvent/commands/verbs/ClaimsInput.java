package org.solvent.commands.verbs;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.api.fit.Observations;
import org.solvent.commands.output.Cells;
import org.solvent.commands.output.Report;
import org.solvent.io.Words;
import org.solvent.io.claims.ClaimsFile;
import org.solvent.io.claims.Dialect;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A claims file, and the options that say how to read it. */
final class ClaimsInput {
    enum Decimal {
        POINT,
        COMMA
    }

    enum DateOrder {
        DMY,
        MDY
    }

    @Parameters(
            index = "0",
            paramLabel = "CLAIMS",
            description = "CSV, TSV or xlsx, with a row for each claim; - for standard input.")
    String file = "";

    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "The column of amounts, by name or by number from 1.")
    @Nullable
    String column;

    @Option(names = "--date-column", paramLabel = "NAME", description = "The column of dates or years.")
    @Nullable
    String dateColumn;

    @Option(
            names = "--threshold",
            paramLabel = "X",
            description = "Only claims of at least X were recorded; or a column of deductibles.")
    @Nullable
    String threshold;

    @Option(
            names = "--censored",
            paramLabel = "COLUMN",
            description = "A column that is 1 where the true loss is at least the amount.")
    @Nullable
    String censored;

    @Option(
            names = "--limit",
            paramLabel = "X",
            description = "Amounts of X or more are censored; or a column of policy limits.")
    @Nullable
    String limit;

    @Option(
            names = "--weights",
            paramLabel = "COLUMN",
            description = "A column that says how many claims each row stands for.")
    @Nullable
    String weights;

    @Option(
            names = "--inflation",
            paramLabel = "RATE",
            description = "Bring the amounts to one date at this yearly rate.")
    @Nullable
    String inflation;

    @Option(
            names = "--as-of",
            paramLabel = "YYYY-MM-DD",
            description = "The date to inflate to (default: the last claim's).")
    @Nullable
    LocalDate asOf;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
    @Nullable
    String sheet;

    @Option(names = "--delimiter", paramLabel = "C", description = "What separates the cells: one character, or tab.")
    @Nullable
    String delimiter;

    @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal mark.")
    @Nullable
    Decimal decimal;

    @Option(names = "--date-order", paramLabel = "dmy|mdy", description = "Whether 03/04/2020 is in April or in March.")
    @Nullable
    DateOrder dateOrder;

    /**
     * The claims that were read.
     *
     * @param rows their places in the file's table
     * @param level the amount above which a model of these claims is to take them
     */
    record Data(
            ClaimsFile file,
            String column,
            int[] rows,
            Observations observations,
            double level,
            Supplier<Optional<ClaimsFile.Timing>> timing) {
        double largest() {
            return IntStream.range(0, rows.length)
                    .mapToDouble(observations::amount)
                    .max()
                    .orElseThrow();
        }

        double censored() {
            return IntStream.range(0, rows.length)
                    .filter(observations::isCensored)
                    .mapToDouble(observations::weight)
                    .sum();
        }

        Map<String, Object> summary() {
            return Report.row(
                    "file",
                    file.name(),
                    "column",
                    column,
                    "count",
                    observations.count(),
                    "mean",
                    observations.mean(),
                    "largest",
                    largest(),
                    "threshold",
                    level,
                    "censored",
                    censored());
        }

        String sentence() {
            return Cells.brief(observations.count()) + " claims in the column " + Words.quoted(column) + ", with mean "
                    + Cells.brief(observations.mean())
                    + " and largest " + Cells.brief(largest())
                    + (level > 0 ? ", from " + Cells.brief(level) + " up" : "")
                    + (censored() > 0 ? "; " + Cells.brief(censored()) + " censored" : "");
        }
    }

    Data read(Context context) {
        ClaimsFile table = ClaimsFile.read(
                context.input(file),
                new Dialect(
                        Optional.ofNullable(delimiter).map(ClaimsInput::character),
                        Optional.ofNullable(decimal).map(mark -> mark == Decimal.POINT ? '.' : ','),
                        Optional.ofNullable(dateOrder).map(order -> order == DateOrder.DMY),
                        Optional.ofNullable(sheet)));
        List<String> taken = Stream.concat(
                        Stream.of(dateColumn, censored, weights),
                        Stream.of(threshold, limit).filter(own -> own != null && !NumberList.isNumber(own)))
                .filter(Objects::nonNull)
                .toList();
        ClaimsFile.Claims claims = table.claims(Optional.ofNullable(column), taken);
        IntToDoubleFunction floor = perRow(table, "--threshold", threshold, 0);
        IntToDoubleFunction cap = perRow(table, "--limit", limit, Double.POSITIVE_INFINITY);
        IntToDoubleFunction weight = weights == null ? row -> 1 : inColumn(table, weights, Double.NaN);
        boolean[] flags = censored == null ? new boolean[0] : table.flags(censored);
        int[] kept = IntStream.range(0, claims.rows().length)
                .filter(k -> claims.amounts()[k] >= floor.applyAsDouble(claims.rows()[k])
                        && weight.applyAsDouble(claims.rows()[k]) > 0)
                .toArray();
        if (kept.length == 0) {
            throw new BadInputException(
                    table.name() + ": no claim with a weight reaches the threshold; lower --threshold");
        }
        if (kept.length < claims.rows().length) {
            context.report()
                    .note(claims.rows().length - kept.length
                            + " claims are below the threshold or have no weight, and are left out");
        }
        int[] rows = Arrays.stream(kept).map(k -> claims.rows()[k]).toArray();
        Supplier<Optional<ClaimsFile.Timing>> timing = () -> table.timing(Optional.ofNullable(dateColumn));
        double[] factors = factors(table, timing, rows);
        boolean[] cut = new boolean[rows.length];
        IntStream.range(0, rows.length)
                .forEach(k -> cut[k] = (flags.length > 0 && flags[rows[k]])
                        || claims.amounts()[kept[k]] >= cap.applyAsDouble(rows[k]));
        Observations observations = Observations.of(IntStream.range(0, rows.length)
                        .mapToDouble(k -> factors[k] * claims.amounts()[kept[k]])
                        .toArray())
                .withThresholds(IntStream.range(0, rows.length)
                        .mapToDouble(k -> factors[k] * floor.applyAsDouble(rows[k]))
                        .toArray())
                .withWeights(Arrays.stream(rows).mapToDouble(weight).toArray())
                .withCensoring(cut);
        double[] levels = IntStream.range(0, rows.length)
                .mapToDouble(observations::threshold)
                .sorted()
                .toArray();
        if (levels[0] < levels[levels.length - 1]) {
            context.report()
                    .note("the thresholds differ; a model of these claims takes those above their median, "
                            + Cells.brief(levels[levels.length / 2]));
        }
        context.report().notes(table.notes());
        return new Data(table, claims.column(), rows, observations, levels[levels.length / 2], timing);
    }

    /** An option that is one number for all rows, or the name of a column. */
    private static IntToDoubleFunction perRow(
            ClaimsFile table, String option, @Nullable String given, double otherwise) {
        if (given != null && !NumberList.isNumber(given)) {
            return inColumn(table, given, otherwise);
        }
        double value = given == null ? otherwise : NumberList.number(option, given);
        if (value < 0) {
            throw new BadInputException(option + " is " + given + "; give zero or more");
        }
        return row -> value;
    }

    private static IntToDoubleFunction inColumn(ClaimsFile table, String name, double ifMissing) {
        double[] values = table.numbers(name);
        return row -> {
            double value = Double.isNaN(values[row]) ? ifMissing : values[row];
            if (!(value >= 0)) {
                throw table.problem(name, row, "which is missing or negative; give zero or more");
            }
            return value;
        };
    }

    private double[] factors(ClaimsFile table, Supplier<Optional<ClaimsFile.Timing>> timing, int[] rows) {
        if (inflation == null && asOf == null) {
            return Arrays.stream(rows).mapToDouble(row -> 1).toArray();
        }
        double rate = inflation == null ? Double.NaN : NumberList.number("--inflation", inflation);
        if (!(rate > -1 && rate < 1)) {
            throw new BadInputException("--inflation is " + Objects.requireNonNullElse(inflation, "missing")
                    + "; give a yearly rate such as 0.03 or 3%");
        }
        ClaimsFile.Timing dates = timing.get()
                .orElseThrow(() -> new BadInputException(
                        table.name() + ": there are no dates to inflate from; add them, or leave --inflation out"));
        double[] days = Arrays.stream(rows)
                .mapToDouble(row -> {
                    if (Double.isNaN(dates.days()[row])) {
                        throw table.problem(dates.column(), row, "so this claim cannot be inflated; give its date");
                    }
                    return dates.days()[row] + (dates.byYear() ? 182 : 0);
                })
                .toArray();
        double target = asOf == null ? Arrays.stream(days).max().orElseThrow() : (double) asOf.toEpochDay();
        return Arrays.stream(days)
                .map(day -> Math.pow(1 + rate, (target - day) / 365.25))
                .toArray();
    }

    private static char character(String text) {
        if (text.equals("tab") || text.equals("\\t")) {
            return '\t';
        }
        if (text.length() != 1) {
            throw new BadInputException("--delimiter is " + Words.quoted(text) + "; give one character, or tab");
        }
        return text.charAt(0);
    }
}
