package org.solvent.commands.verbs;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.api.fit.Observations;
import org.solvent.api.law.Law;
import org.solvent.api.model.ModelDocument;
import org.solvent.api.model.TrendModel;
import org.solvent.commands.output.Cells;
import org.solvent.commands.output.Report;
import org.solvent.fitting.quality.Frequency;
import org.solvent.fitting.quality.Trend;
import org.solvent.io.OutputFile;
import org.solvent.io.Words;
import org.solvent.io.claims.ClaimsFile;
import picocli.CommandLine.Option;

/** The options that turn a fitted law into a model: how often claims come, and the loading. */
final class FittedModel {
    enum Shape {
        CONSTANT,
        POLYNOMIAL,
        EXPONENTIAL,
        BEST
    }

    @Option(
            names = "--loading",
            paramLabel = "L",
            description = "The premium's margin over the expected claims: 0.1 or 10%%.")
    @Nullable
    String loading;

    @Option(names = "--frequency", paramLabel = "N", description = "Claims a year (default: from the file's dates).")
    @Nullable
    String frequency;

    @Option(
            names = "--intensity",
            paramLabel = "constant|polynomial|exponential|best",
            description = "Let the frequency follow the file's trend (default: constant).")
    Shape shape = Shape.CONSTANT;

    @Option(names = "--save", paramLabel = "FILE", description = "Write the best fit as a model file.")
    @Nullable
    String save;

    /** How often claims come, and the record that says so, if there is one. */
    record Arrivals(TrendModel.Intensity intensity, Optional<Trend> record, String sentence) {
        Object definition() {
            if (intensity.growth() != 0) {
                return Report.row(
                        "intensity",
                        "exponential",
                        "initial",
                        intensity.at(0),
                        "growth",
                        intensity.growth(),
                        "until",
                        intensity.until());
            }
            return intensity.coefficients().size() == 1
                    ? (Object) intensity.at(0)
                    : Report.row(
                            "intensity",
                            "polynomial",
                            "coefficients",
                            intensity.coefficients(),
                            "until",
                            intensity.until());
        }
    }

    double loading() {
        double margin = loading == null ? Double.NaN : NumberList.number("--loading", loading);
        if (!(margin >= -1 && Double.isFinite(margin))) {
            throw new BadInputException("--loading is " + Objects.requireNonNullElse(loading, "missing")
                    + "; give the premium's margin, such as 0.1");
        }
        return margin;
    }

    /** A trend is followed for {@code ahead} years, and then held steady. Its figures go into the summary. */
    Arrivals arrivals(ClaimsInput.Data data, double ahead, Map<String, Object> summary, Report report) {
        if (frequency != null) {
            double given = NumberList.number("--frequency", frequency);
            if (!(given > 0 && Double.isFinite(given)) || shape != Shape.CONSTANT) {
                throw new BadInputException(
                        "--frequency is " + frequency + "; give the claims in a year, above zero, and no --intensity");
            }
            summary.put("frequency", given);
            return new Arrivals(
                    new TrendModel.Intensity(List.of(given), 0, ahead),
                    Optional.empty(),
                    Cells.brief(given) + " a year, as given");
        }
        Supplier<BadInputException> undated = () -> new BadInputException(
                data.file().name()
                        + ": there are no dates from which to tell how often claims come; give the claims a year with --frequency");
        ClaimsFile.Timing timing = data.timing().get().orElseThrow(undated);
        report.notes(data.file().notes());
        int[] dated = IntStream.range(0, data.rows().length)
                .filter(k -> Double.isFinite(timing.days()[data.rows()[k]]))
                .toArray();
        if (dated.length < data.rows().length) {
            report.note(data.rows().length - dated.length
                    + " of the claims have no date; they count as falling within the dates of the others");
        }
        double[] days = Arrays.stream(dated)
                .mapToDouble(k -> timing.days()[data.rows()[k]])
                .toArray();
        Observations claims = data.observations();
        Frequency found = Frequency.of(days, claims.count(), timing.byYear()).orElseThrow(undated);
        summary.putAll(Report.row(
                "dateColumn",
                timing.column(),
                "from",
                found.first().toString(),
                "to",
                found.last().toString(),
                "years",
                found.years(),
                "frequency",
                found.perYear()));
        double undatedToo = claims.count()
                / Arrays.stream(dated).mapToDouble(claims::weight).sum();
        Trend trend = new Trend(
                Arrays.stream(days)
                        .map(day -> (day - (double) found.first().toEpochDay()) / 365.25)
                        .toArray(),
                Arrays.stream(dated)
                        .mapToDouble(k -> undatedToo * claims.weight(k))
                        .toArray(),
                found.years(),
                timing.byYear());
        TrendModel.Intensity best = trend.best(shape != Shape.EXPONENTIAL, shape != Shape.POLYNOMIAL, ahead);
        boolean changes = !best.equals(trend.constant());
        if (changes != (shape != Shape.CONSTANT)) {
            report.note(
                    changes
                            ? "the frequency has a trend, and ends near " + Cells.rounded(best.at(0), 3)
                                    + " a year; the mean is used unless you give --intensity best"
                            : "the dates show no trend, so the frequency is constant");
        }
        trend.overdispersion(best)
                .ifPresent(ratio -> report.note("the counts vary " + Cells.rounded(ratio, 2)
                        + " times as much as Poisson arrivals would, so ruin is likely to be understated"));
        String source = " a year, from the column " + Words.quoted(timing.column()) + " (" + found.first() + " to "
                + found.last() + ")";
        return changes && shape != Shape.CONSTANT
                ? new Arrivals(
                        best,
                        Optional.of(trend),
                        "now " + Cells.rounded(best.at(0), 5) + " and then up to year " + Cells.brief(ahead)
                                + " moving to " + Cells.rounded(best.at(ahead), 5) + source)
                : new Arrivals(
                        new TrendModel.Intensity(List.of(found.perYear()), 0, ahead),
                        Optional.of(trend),
                        Cells.rounded(found.perYear(), 5) + source);
    }

    /** Builds the model from its own definition, so that a saved file gives the very same numbers. */
    ModelDocument.Built build(Context context, Law law, ClaimsInput.Data data, Arrivals arrivals) {
        Map<String, Object> claims = new LinkedHashMap<>(law.definition());
        if (data.level() > 0) {
            claims.put("above", data.level());
        }
        ModelDocument.Built built = context.services()
                .models()
                .of(Report.row("claims", claims, "frequency", arrivals.definition(), "loading", loading()))
                .build();
        context.report().notes(built.notes());
        context.report().put("model", built.definition());
        return built;
    }

    void checkSave(Context context) {
        if (save != null) {
            OutputFile.check(context.file(save), context.inputs());
        }
    }

    void save(Context context, ModelDocument.Built built) {
        if (save != null) {
            Map<String, Object> model = Report.row("version", 1);
            model.putAll(built.definition());
            StringBuilder yaml = new StringBuilder();
            model.forEach((key, value) ->
                    yaml.append(key).append(": ").append(Cells.exact(value)).append('\n'));
            OutputFile.write(
                    context.file(save),
                    save.endsWith(".json") ? Report.json(model) : yaml.toString(),
                    context.inputs());
        }
    }
}
