package org.solvent.io.claims;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.api.claims.Claims;
import org.solvent.api.claims.ClaimsRequest;
import org.solvent.api.claims.Setting;
import org.solvent.api.claims.Timing;
import org.solvent.api.fit.Observations;
import org.solvent.io.Words;
import org.solvent.io.claims.RowAccount.Fate;
import org.solvent.io.table.Dates.Grain;

/** Takes a table's rows step by step to claims. Each step may give rows a fate, add a note, or refuse. */
final class Extraction {
    /** A claim known only by its year is inflated from the middle of it. */
    private static final int HALF_YEAR = 182;

    private final ClaimsTable table;
    private final ClaimsRequest request;
    private final Optional<TableColumn> dateColumn;
    private final Optional<TableColumn> censored;
    private final TableColumn column;

    private final IntToDoubleFunction threshold;
    private final IntToDoubleFunction limit;
    private final IntToDoubleFunction weight;
    private final Entries claims;
    private final Optional<TableColumn> ids;

    private final List<String> dateNotes = new ArrayList<>();
    private boolean datesSought;
    private @Nullable DateCells dates;

    Extraction(ClaimsRequest request) {
        this.request = request;
        table = new ClaimsTable(request);
        Optional<TableColumn> named = table.named(Setting.COLUMN, "amount");
        Optional<TableColumn> claimId = table.named(Setting.CLAIM_ID, "claim number");
        dateColumn = table.named(Setting.DATE_COLUMN, "date");
        censored = table.named(Setting.CENSORED, "censored");
        Optional<TableColumn> thresholds = table.named(Setting.THRESHOLD_COLUMN, "threshold");
        Optional<TableColumn> limits = table.named(Setting.LIMIT_COLUMN, "limit");
        Optional<TableColumn> weights = table.named(Setting.WEIGHTS, "weight");

        column = named.orElseGet(() -> table.use(AmountChoice.of(table), "amount"));
        NumberCells cells = new NumberCells(table, column);
        int sign = request.get(Setting.SIGN).equals(Optional.of(Setting.Sign.NEGATIVE)) ? -1 : 1;
        IntToDoubleFunction amount = row -> sign * cells.get(row);
        Totals.leaveOut(table, List.of(column), row -> sign * cells.orNaN(row));
        RowFilters.where(table, column);
        RowFilters.hidden(table);
        threshold = perRow(thresholds, request.get(Setting.THRESHOLD).orElse(0.0));
        limit = perRow(limits, request.get(Setting.LIMIT).orElse(Double.POSITIVE_INFINITY));
        weight = perRow(weights, weights.isPresent() ? Double.NaN : 1);

        int[] rows = table.account.open();
        if (rows.length == 0) {
            throw table.atHeader("there are no claims here; give one claim to a row");
        }
        claims = claimId.map(own -> new Entries(table.account, own.firstWithSameLabel(rows), amount))
                .orElseGet(() -> new Entries(table.account, amount));
        keepPositive(sign);
        CurrencyCheck.run(table, column, cells.showsCurrency(), claims.allRows());
        claimId.ifPresent(this::noteUnnumbered);
        ids = claimId.isPresent() ? claimId : new RepeatCheck(table, column, claims.rows()).run();
        RepeatCheck.noteOtherEntries(table, column, claimId.isPresent());
        keepRecorded();
        keepInPeriod();
    }

    /** One number for all rows, or a column's, with that number where a cell is missing. */
    private IntToDoubleFunction perRow(Optional<TableColumn> source, double otherwise) {
        if (source.isEmpty()) {
            return row -> otherwise;
        }
        NumberCells cells = new NumberCells(table, source.get());
        return row -> {
            double value = Double.isNaN(cells.get(row)) ? otherwise : cells.get(row);
            if (!(value >= 0)) {
                throw source.get().problem(row, "which is missing or negative; give zero or more");
            }
            return value;
        };
    }

    private void keepPositive(int sign) {
        double[] sums = claims.amounts();
        int[] rows = claims.rows();
        if (!has(Setting.SIGN)) {
            AmountChecks.refuseLedger(table, column, sums, rows);
        }
        if (Arrays.stream(sums).noneMatch(sum -> sum > 0)) {
            throw column.problem(
                    rows[0],
                    sign > 0
                            ? "and no amount above zero; give the claims as positive amounts"
                            : "and no amount below zero; leave --sign out");
        }
        claims.leaveOut(Fate.MISSING, k -> Double.isNaN(claims.amounts()[k]));
        claims.leaveOut(Fate.ZERO, k -> claims.amounts()[k] == 0);
        claims.leaveOut(Fate.NEGATIVE, k -> claims.amounts()[k] < 0);
        String ending = has(Setting.CLAIM_ID) ? " for the claim" : "";
        String where = " amount in " + column.quoted() + ending;
        noteAmounts(Fate.MISSING, "missing" + where, "");
        noteAmounts(Fate.ZERO, "zero" + where, "");
        noteAmounts(Fate.NEGATIVE, (sign > 0 ? "negative" : "positive") + where, AmountChecks.reversals(sums));
        table.account.note(Fate.REMARK, "row is a remark", "rows are remarks", "");
    }

    private void noteAmounts(Fate fate, String what, String remedy) {
        table.account.note(fate, "row has a " + what, "rows have a " + what, remedy);
    }

    private void noteUnnumbered(TableColumn numbers) {
        int[] bare = Arrays.stream(claims.rows())
                .filter(row -> numbers.label(row).isMissing())
                .toArray();
        if (bare.length > 0) {
            table.grid.note(Words.count(bare.length, "row has", "rows have") + " no claim number in " + numbers.quoted()
                    + " (" + table.account.lines(bare)
                    + "), and each counts as a claim; fill in any that are payments");
        }
    }

    private void keepRecorded() {
        if (hasThresholds()) {
            double[] floors = claims.combined(threshold, Math::max);
            claims.leaveOut(Fate.BELOW_THRESHOLD, k -> claims.amounts()[k] < floors[k]);
        }
        if (has(Setting.WEIGHTS)) {
            double[] weights = claims.combined(weight, Math::max);
            claims.leaveOut(Fate.NO_WEIGHT, k -> weights[k] == 0);
        }
        if (claims.size() == 0) {
            throw new BadInputException(
                    table.grid.name() + ": no claim with a weight reaches the threshold; lower --threshold");
        }
        table.account.note(Fate.BELOW_THRESHOLD, "claim is below the threshold", "claims are below the threshold", "");
        table.account.note(Fate.NO_WEIGHT, "claim has no weight", "claims have no weight", "");
    }

    private boolean has(Setting<?> setting) {
        return request.get(setting).isPresent();
    }

    private boolean hasThresholds() {
        return has(Setting.THRESHOLD) || has(Setting.THRESHOLD_COLUMN);
    }

    private boolean periodIsStated() {
        return has(Setting.FROM) && has(Setting.TO);
    }

    private Optional<DateCells> dates() {
        if (!datesSought) {
            int[] rows = claims.allRows();
            dates = dateColumn
                    .or(() -> new DateChoice(table, rows, dateNotes).choose(periodIsStated()))
                    .map(own -> new DateCells(table, table.use(own, "date"), rows))
                    .orElse(null);
            datesSought = true;
            if (dates != null) {
                dateNotes.addAll(dates.notes);
            }
        }
        return Optional.ofNullable(dates);
    }

    private void keepInPeriod() {
        LocalDate from = request.get(Setting.FROM).orElse(LocalDate.MIN);
        LocalDate to = request.get(Setting.TO).orElse(LocalDate.MAX);
        if (from.isAfter(to)) {
            throw new BadInputException(
                    "--from is " + from + ", after --to; give the period's first day, then its last");
        }
        if (!has(Setting.FROM) && !has(Setting.TO)) {
            return;
        }
        if (dates().isEmpty() && !periodIsStated()) {
            throw table.atHeader("there are no dates to tell the other end of the period; give both --from and --to");
        }
        dates().ifPresent(found -> {
            double[] days = claims.days(found);
            Grain grain = found.grain();
            claims.leaveOut(
                    Fate.OUTSIDE_PERIOD,
                    k -> !Double.isNaN(days[k])
                            && (grain.end(DateChecks.day(days[k])).isBefore(from)
                                    || DateChecks.day(days[k]).isAfter(to)));
        });
        if (claims.size() == 0) {
            throw table.atHeader("no claim falls within the period; widen it with --from and --to");
        }
        table.account.note(Fate.OUTSIDE_PERIOD, "claim is outside the period", "claims are outside the period", "");
    }

    private double[] inflation() {
        Optional<Double> rate = request.get(Setting.INFLATION);
        if (rate.isEmpty()) {
            if (has(Setting.AS_OF)) {
                throw new BadInputException("--inflation is missing; give a yearly rate such as 0.03 or 3%");
            }
            double[] ones = new double[claims.size()];
            Arrays.fill(ones, 1);
            return ones;
        }
        DateCells found = dates().orElseThrow(() -> new BadInputException(
                table.grid.name() + ": there are no dates to inflate from; add them, or leave --inflation out"));
        double[] days = claims.days(found);
        for (int k = 0; k < days.length; k++) {
            if (Double.isNaN(days[k])) {
                throw found.column.problem(claims.rows()[k], "so this claim cannot be inflated; give its date");
            }
        }
        double[] core = new DateChecks(ObservedPeriod.sorted(days), found.grain()).core();
        int[] strays = IntStream.range(0, days.length)
                .filter(k -> days[k] < core[0] || days[k] > core[1])
                .toArray();
        if (strays.length > 0) {
            table.grid.note("a date far from the others was inflated as it stands ("
                    + table.account.lines(Places.select(claims.rows(), strays)) + "); check it");
        }
        int middle = found.grain() == Grain.YEAR ? HALF_YEAR : 0;
        double target =
                request.get(Setting.AS_OF).map(day -> (double) day.toEpochDay()).orElse(core[1] + middle);
        return Arrays.stream(days)
                .map(day -> Math.pow(1 + rate.get(), (target - day - middle) / ObservedPeriod.DAYS_IN_YEAR))
                .toArray();
    }

    private Observations observations() {
        double[] sums = claims.amounts();
        boolean capped = has(Setting.CENSORED) || has(Setting.LIMIT) || has(Setting.LIMIT_COLUMN);
        AmountChecks.noteHeaps(table, sums, hasThresholds(), capped);
        double[] factors = inflation();
        Observations read = Observations.of(times(sums, factors));
        if (hasThresholds()) {
            read = read.withThresholds(times(claims.combined(threshold, Math::max), factors));
        }
        if (has(Setting.WEIGHTS)) {
            read = read.withWeights(claims.combined(weight, Math::max));
        }
        if (!capped) {
            return read;
        }
        double[] caps = claims.combined(
                row -> censored.isPresent() && censored.get().flag(row) ? 0 : limit.applyAsDouble(row), Math::min);
        boolean[] cut = new boolean[sums.length];
        for (int k = 0; k < sums.length; k++) {
            cut[k] = sums[k] >= caps[k];
        }
        return read.withCensoring(cut);
    }

    private static double[] times(double[] values, double[] factors) {
        double[] products = new double[values.length];
        for (int k = 0; k < values.length; k++) {
            products[k] = values[k] * factors[k];
        }
        return products;
    }

    private Optional<Timing> timing(double count) {
        if (dates().isPresent()) {
            return ObservedPeriod.of(table, dates().get(), claims, count, dateNotes);
        }
        return request.get(Setting.FROM)
                .map(from -> ObservedPeriod.stated(from, request.get(Setting.TO).orElseThrow(), claims.size(), count));
    }

    /** The amounts alone, which spares reading the dates. */
    ModelData amounts() {
        return new ModelData(new double[][] {claims.amounts()}, table.grid.notes());
    }

    Claims result() {
        Observations observations = observations();
        double[] levels = IntStream.range(0, hasThresholds() ? observations.size() : 1)
                .mapToDouble(observations::threshold)
                .toArray();
        Arrays.sort(levels);
        double level = levels[levels.length / 2];
        if (levels[0] < levels[levels.length - 1]) {
            table.grid.note("the thresholds differ; a model of these claims takes those above their median, "
                    + Words.number(level));
        }
        // Dates that chose or changed the amounts matter even to one who never asks for the timing.
        dateNotes.forEach(table.grid::note);
        Optional<Timing> timing = Optional.empty();
        BadInputException fault = null;
        try {
            timing = timing(observations.count());
        } catch (BadInputException e) {
            fault = e;
        }
        claims.settle();
        return new FileClaims(table, column, observations, level, claims.rows(), ids, timing, fault);
    }
}
