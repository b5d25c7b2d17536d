package org.solvent.commands.verbs;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.api.law.Law;
import org.solvent.api.model.ModelDocument;
import org.solvent.api.model.RenewalModel;
import org.solvent.commands.output.Cells;
import org.solvent.commands.output.Report;
import org.solvent.fitting.quality.Frequency;
import org.solvent.io.Words;
import org.solvent.io.claims.ClaimsFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(footer = "solvent assess examples/simulated-claims.csv --loading 0.1 --horizon 1,5,inf")
final class AssessVerb extends Verb {
    @Mixin
    ClaimsInput claims = new ClaimsInput();

    @Option(
            names = "--loading",
            required = true,
            paramLabel = "L",
            description = "The premium's margin over the expected claims: 0.1 or 10%%.")
    String loading = "";

    @Option(
            names = "--capital",
            paramLabel = "LIST",
            description = "Starting capitals: 0,10,30 or FROM:TO:STEP (default: up to the capital needed).")
    @Nullable
    String capitals;

    @Option(names = "--horizon", paramLabel = "LIST", description = "Horizons in years, or inf (default: 1,5,inf).")
    String horizons = "1,5,inf";

    @Option(
            names = "--target",
            paramLabel = "P",
            description = "The ruin probability that capital must stay within (default: 0.005).")
    String target = "0.005";

    @Option(names = "--frequency", paramLabel = "N", description = "Claims a year (default: from the file's dates).")
    @Nullable
    String frequency;

    @Mixin
    Fitting fitting = new Fitting();

    @Mixin
    Solving solving = new Solving();

    @Override
    void run(Context context) {
        Report report = context.report();
        double margin = NumberList.number("--loading", loading);
        if (!(margin >= -1 && Double.isFinite(margin))) {
            throw new BadInputException(
                    "--loading is " + loading + "; give a finite margin of -1 or more, such as 0.1");
        }
        Assessment assessment = new Assessment(
                context,
                solving,
                NumberList.number("--target", target),
                NumberList.parse("--horizon", horizons),
                Optional.ofNullable(capitals).map(list -> NumberList.parse("--capital", list)));
        ClaimsInput.Data data = claims.read(context);
        Map<String, Object> summary = data.summary();
        report.line("Claims     " + data.sentence());
        double perYear = frequency(data, summary, report);
        summary.put("frequency", perYear);
        report.put("data", summary);
        report.notes(data.file().notes());

        Fitting.Fitted fitted =
                fitting.fit(context, data, List.of("mixed-erlang")).get(0);
        report.notes(fitted.fit().notes());
        report.put("fit", fitted.row());
        ModelDocument.Built built = context.services()
                .models()
                .of(Report.row("claims", fitted.fit().law().definition(), "frequency", perYear, "loading", margin))
                .build();
        report.notes(built.notes());
        report.put("model", built.definition());
        RenewalModel model = (RenewalModel) built.model();
        report.line("Premium    " + Cells.brief(model.premium()) + " a year, at a loading of "
                + Cells.brief(100 * margin) + "%");
        report.line("Fitted law " + Cells.brief(fitted.fit().law().definition()) + "\n");
        report.table(List.of(fitted.figures()));

        Law resampled = context.services().laws().empirical(data.claims().amounts());
        assessment.report(model, RenewalModel.of(resampled, model.waits(), model.premium()));
    }

    private double frequency(ClaimsInput.Data data, Map<String, Object> summary, Report report) {
        if (frequency != null) {
            double given = NumberList.number("--frequency", frequency);
            if (!(given > 0 && Double.isFinite(given))) {
                throw new BadInputException("--frequency is " + frequency + "; give the claims in a year, above zero");
            }
            report.line("Frequency  " + Cells.brief(given) + " a year, as given");
            return given;
        }
        Supplier<BadInputException> undated = () -> new BadInputException(
                data.file().name()
                        + ": there are no dates from which to tell how often claims come; give the claims a year with --frequency");
        ClaimsFile.Timing timing =
                data.file().timing(Optional.ofNullable(claims.dateColumn)).orElseThrow(undated);
        double[] days = Arrays.stream(data.claims().rows())
                .mapToDouble(row -> timing.days()[row])
                .filter(Double::isFinite)
                .toArray();
        if (days.length < data.claims().rows().length) {
            report.note(data.claims().rows().length - days.length
                    + " of the claims have no date; they count as falling within the dates of the others");
        }
        Frequency found =
                Frequency.of(days, data.observations().count(), timing.byYear()).orElseThrow(undated);
        summary.putAll(Report.row(
                "dateColumn",
                timing.column(),
                "from",
                found.first().toString(),
                "to",
                found.last().toString(),
                "years",
                found.years()));
        report.line("Frequency  " + Cells.rounded(found.perYear(), 5) + " a year, from the column "
                + Words.quoted(timing.column()) + " (" + found.first() + " to " + found.last() + ")");
        return found.perYear();
    }
}
