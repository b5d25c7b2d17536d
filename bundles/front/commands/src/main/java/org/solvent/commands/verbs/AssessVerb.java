package org.solvent.commands.verbs;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.api.law.Law;
import org.solvent.api.model.ModelDocument;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.model.TrendModel;
import org.solvent.api.solver.Options;
import org.solvent.commands.output.Cells;
import org.solvent.commands.output.Report;
import org.solvent.io.OutputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(footer = "solvent assess examples/simulated-claims.csv --loading 0.1 --horizon 1,5,inf")
final class AssessVerb extends Verb {
    @Mixin
    FittedModel model = new FittedModel();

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

    @Option(names = "--bootstrap", paramLabel = "N", description = "Add 90%% bands from N resamples of the claims.")
    int resamples;

    @Mixin
    ReportFile page = new ReportFile();

    @Mixin
    ClaimsInput claims = new ClaimsInput();

    @Mixin
    Fitting fitting = new Fitting();

    @Mixin
    Solving solving = new Solving();

    // Here --seed is the fit's own option, so a named simulator is handed it.
    private Options seeded(Context context) {
        return "simulation".equals(solving.solver)
                ? solving.options(context).with("seed", fitting.seed)
                : solving.options(context);
    }

    @Override
    void run(Context context) {
        Report report = context.report();
        double margin = model.loading();
        double[] times = NumberList.parse("--horizon", horizons);
        Assessment assessment =
                new Assessment(context, solving, seeded(context), NumberList.number("--target", target), times);
        Optional<double[]> amounts = Optional.ofNullable(capitals).map(list -> NumberList.parse("--capital", list));
        if (resamples != 0 && (resamples < 20 || resamples > 100_000)) {
            throw new BadInputException("--bootstrap is " + resamples + "; give 20 to 100000 resamples, such as 200");
        }
        ClaimsInput.Data data = claims.read(context);
        model.checkSave(context);
        page.check(context);
        if (page.file != null && model.save != null) {
            OutputFile.check(context.file(page.file), List.of(context.file(model.save)));
        }
        Map<String, Object> summary = data.summary();
        FittedModel.Arrivals arrivals = model.arrivals(
                data, Arrays.stream(times).filter(Double::isFinite).reduce(1, Math::max), summary, report);
        report.put("data", summary);
        List<Fitting.Fitted> fits = fitting.fit(context, data, List.of("mixed-erlang"));
        Fitting.Fitted best = fits.get(0);
        report.put("fit", best.row());
        if (Double.isInfinite(best.fit().law().mean())) {
            throw new BadInputException("the " + best.family()
                    + " fit has an infinite mean, so a loading has no meaning; choose another --family");
        }
        ModelDocument.Built built = model.build(context, best.fit().law(), data, arrivals);
        Law law = built.model() instanceof TrendModel trend ? trend.claims() : ((RenewalModel) built.model()).claims();
        List<String> assumptions = List.of(
                "Claims     " + data.sentence(),
                "Frequency  " + arrivals.sentence(),
                "Premium    "
                        + Cells.brief(
                                (1 + margin) * law.mean() * arrivals.intensity().at(0)) + " a year, at a loading of "
                        + Cells.brief(100 * margin) + "%",
                "Fitted law " + Cells.brief(law.definition()));
        assumptions.forEach(report::line);
        report.line("");
        report.table(fits.stream().map(Fitting.Fitted::figures).toList());

        Resampling observed = new Resampling(context, data, built.model());
        assessment.compute(built.model(), observed.atFittedPremium(), amounts);
        Optional<Resampling.Bands> bands = resamples == 0
                ? Optional.empty()
                : Optional.of(observed.bands(assessment, resamples, fitting.seed, solving.anySolver(context)));
        bands.ifPresent(assessment::add);
        assessment.show();
        model.save(context, built);
        page.write(
                context,
                () -> new AssessPage(
                                context, solving, assessment, data, best.fit().law(), arrivals, bands)
                        .page(built.model(), fits, assumptions));
    }
}
