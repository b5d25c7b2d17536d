package org.solvent.commands.verbs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.solvent.commands.output.Cells;
import org.solvent.commands.output.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(footer = "solvent fit examples/simulated-claims.csv --family mixed-erlang,lognormal")
final class FitVerb extends Verb {
    private static final double YEARS_OF_TREND = 5;

    @Mixin
    ClaimsInput claims = new ClaimsInput();

    @Mixin
    Fitting fitting = new Fitting();

    @Mixin
    FittedModel model = new FittedModel();

    @Override
    boolean usesSolvers() {
        return false;
    }

    @Override
    void run(Context context) {
        Report report = context.report();
        ClaimsInput.Data data = claims.read(context);
        Map<String, Object> summary = data.summary();
        model.checkSave(context);
        boolean wantsModel = model.save != null
                || model.loading != null
                || model.frequency != null
                || model.shape != FittedModel.Shape.CONSTANT;
        Optional<FittedModel.Arrivals> arrivals =
                wantsModel ? Optional.of(model.arrivals(data, YEARS_OF_TREND, summary, report)) : Optional.empty();
        if (model.save != null && model.loading == null) {
            model.loading = "0";
            report.note("the saved model has a loading of 0; give --loading, or change it there or with --set");
        }
        List<Fitting.Fitted> fits =
                fitting.fit(context, data, context.services().fitters().keySet());
        report.put("data", summary);
        report.line(data.sentence());
        arrivals.ifPresent(own -> report.line("Frequency: " + own.sentence()));
        report.line("");
        report.table(fits.stream().map(Fitting.Fitted::figures).toList());
        report.line("");
        for (Fitting.Fitted fitted : fits) {
            report.add(fitted.row());
            report.line(fitted.family() + ": " + Cells.brief(fitted.fit().law().definition()));
        }
        if (arrivals.isPresent() && model.loading != null) {
            model.save(context, model.build(context, fits.get(0).fit().law(), data, arrivals.get()));
        }
    }
}
