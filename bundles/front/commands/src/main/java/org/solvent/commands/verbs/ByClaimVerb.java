package org.solvent.commands.verbs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.solvent.api.engine.Run;
import org.solvent.api.model.ModelDocument;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.commands.output.Cells;
import org.solvent.commands.output.Report;
import org.solvent.report.Chart;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(footer = "solvent by-claim examples/stanford-stroinski.yaml --capital 0,10 --claims 20")
final class ByClaimVerb extends Verb {
    @Mixin
    ModelInput model = new ModelInput();

    @Option(
            names = "--capital",
            required = true,
            paramLabel = "LIST",
            description = "Starting capitals: 0,10,30 or FROM:TO:STEP.")
    String capitals = "";

    @Option(names = "--claims", paramLabel = "N", description = "How many claims to follow (default: 100).")
    int claims = 100;

    @Mixin
    Scenarios scenarios = new Scenarios();

    @Mixin
    ReportFile page = new ReportFile();

    @Mixin
    Solving solving = new Solving();

    @Override
    void run(Context context) {
        double[] amounts = NumberList.parse("--capital", capitals);
        Options options = solving.options(context);
        Run run = solving.run(context);
        List<Map<String, Object>> peaks = new ArrayList<>();
        ModelDocument document = model.document(context);
        page.check(context);
        new ScenarioRunner(context, document, scenarios.grid(context), (built, control) -> {
                    Question question = Question.of(built, amounts, new double[] {Double.POSITIVE_INFINITY});
                    return Rows.table(
                            context.engine().byClaim(question.withOptions(options), claims, run.withControl(control)),
                            row -> Report.row(
                                    "capital", row.capital(),
                                    "claim", row.claim(),
                                    "probability", row.probability(),
                                    "cumulative", row.cumulative(),
                                    "error", row.error()));
                })
                .run(table -> {
                    for (int from = 0; from < table.rows().size() && peaks.size() < 1000; from += claims) {
                        peaks.add(peak(table.rows().subList(from, from + claims), context.report()));
                    }
                    page.keep(table);
                    table.addTo(context.report());
                });
        context.report().put("mostExposed", peaks);
        page.write(
                context,
                () -> page.open(
                                "Ruin by claim in " + context.file(model.file).getFileName(),
                                context.report().closing().get(0),
                                page.rows())
                        .charts(
                                "Ruin by claim number",
                                List.of(
                                        chart("Ruin on each claim", "probability"),
                                        chart("Ruin by each claim", "cumulative"))));
    }

    private Chart chart(String title, String field) {
        return Charts.lines(
                new Chart(title, "claim", "probability"),
                page.rows(),
                row -> (Integer) row.getOrDefault("claim", 0),
                field,
                List.of("settings", "capital"),
                Chart.Style.LINE);
    }

    private Map<String, Object> peak(List<Map<String, Object>> rows, Report report) {
        Map<String, Object> peak = new LinkedHashMap<>(
                Collections.max(rows, Comparator.comparingDouble(row -> Rows.number(row, "probability"))));
        peak.keySet().retainAll(Set.of("settings", "capital", "claim", "probability"));
        boolean last = peak.getOrDefault("claim", 0).equals(claims);
        peak.put("stillRising", last);
        report.close("With capital " + Cells.brief(Rows.number(peak, "capital"))
                + (peak.containsKey("settings") ? " and " + Cells.brief(peak.get("settings")) : "")
                + (last
                        ? ", exposure is greatest at the last claim followed; it may peak later."
                        : ", the company is most exposed at claim " + peak.get("claim") + "."));
        return peak;
    }
}
