package org.solvent.commands.assess;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.solvent.api.analysis.Assessment;
import org.solvent.api.analysis.RuinTables;
import org.solvent.api.claims.Claims;
import org.solvent.api.command.Chart;
import org.solvent.api.command.Invocation;
import org.solvent.api.command.Page;
import org.solvent.api.command.Row;
import org.solvent.api.engine.Engine;
import org.solvent.api.law.Law;
import org.solvent.api.model.Model;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.model.TrendModel;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;
import org.solvent.commands.output.Cells;
import org.solvent.commands.shared.RuinCharts;

/** The report of {@code assess}: the recommendation, the tail behind it, and then the fitted law taken as true. */
record AssessReport(Engine engine, Invocation call, Claims claims, Assessment assessment, RuinTables plain) {
    /** Horizons beyond this many are not all drawn, so their bands could not take their curves' colours. */
    private static final int MOST_BANDS = 5;

    void fill(Page page, AssessScreen screen) {
        List<String> assumptions = new ArrayList<>();
        screen.assumptions().forEach((name, text) -> assumptions.add(name + ": " + text));
        List<Row> candidates = screen.candidates();
        String file = claims.file()
                .substring(
                        Math.max(claims.file().lastIndexOf('/'), claims.file().lastIndexOf('\\')) + 1);
        page.title("Capital assessment of " + file, screen.answer() + " " + screen.range())
                .table(screen.byHorizon())
                .paragraph(
                        "At the recommended capital, ruin averaged over all the laws and frequencies that the claims allow"
                                + " equals the target. The best estimate takes the leading candidate as true.")
                .list("What drives it", screen.drivers())
                .list("Warnings", assessment.notes())
                .list("The business", assumptions)
                .charts("The tail", new TailCharts(claims, assessment).all())
                .table(IntStream.range(0, candidates.size())
                        .mapToObj(k -> Row.of("rank", k + 1).withAll(candidates.get(k)))
                        .toList());

        Model model = assessment.fitted().model().orElseThrow().model();
        Law law = model instanceof TrendModel trend ? trend.claims() : ((RenewalModel) model).claims();
        FitCharts fit = new FitCharts(claims, assessment, law);
        page.heading("The fitted law, taken as true")
                .paragraph(
                        "What follows makes no allowance for estimation error, and usually asks for too little. Fitted rows use the law "
                                + Cells.brief(law.definition())
                                + ". Observed rows use the claims as they are, at the same premium.")
                .table(AssessTables.requiredCapital(plain));
        double[] capitals = plain.parts().get(0).ruin().rows().stream()
                .mapToDouble(Estimate::capital)
                .toArray();
        double[] horizons = assessment.recommendations().stream()
                .mapToDouble(Assessment.Recommendation::horizon)
                .toArray();
        Question question = Question.of(model, capitals, horizons).withOptions(call.solverOptions());
        RuinCharts ruin =
                new RuinCharts(engine, call, question, plain.parts().get(0).ruin());
        double top = Math.max(capitals[capitals.length - 1], model.typicalAmount());
        page.charts("Ruin under the fitted law", List.of(againstCapital(ruin, top), ruin.againstHorizon()))
                .table(AssessTables.ruin(plain))
                .charts("The fit", fit.ofLaw())
                .table(assessment.fitted().laws().stream().map(FitRows::figures).toList())
                .charts("Over time", List.of(fit.overTime()))
                .sections(question);
    }

    private Chart againstCapital(RuinCharts ruin, double top) {
        List<RuinTables.Part> banded = plain.parts().stream()
                .filter(part -> !part.observed() && !part.ruinBands().isEmpty())
                .toList();
        Chart chart = RuinCharts.byHorizon(
                ruin.againstCapital(
                        "Ruin against capital (dots: observed" + (banded.isEmpty() ? ")" : "; shaded: 90% band)"), top),
                Chart.Style.DOTS,
                plain.parts().stream()
                        .filter(RuinTables.Part::observed)
                        .flatMap(part -> part.ruin().rows().stream())
                        .toList());
        for (int colour = 0; colour < banded.size() && banded.size() <= MOST_BANDS; colour++) {
            RuinTables.Part part = banded.get(colour);
            chart = chart.with(
                    "",
                    Chart.Style.BAND,
                    colour,
                    IntStream.range(0, part.ruinBands().size()).mapToObj(k -> new double[] {
                        part.ruin().rows().get(k).capital(),
                        part.ruinBands().get(k).low(),
                        part.ruinBands().get(k).high()
                    }));
        }
        return chart;
    }
}
