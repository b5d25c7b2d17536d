package org.solvent.commands.builtin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.solvent.api.Named;
import org.solvent.api.command.Chart;
import org.solvent.api.command.Command;
import org.solvent.api.command.CommandInfo;
import org.solvent.api.command.Invocation;
import org.solvent.api.command.Option;
import org.solvent.api.command.Row;
import org.solvent.api.command.Syntax;
import org.solvent.api.engine.Engine;
import org.solvent.api.solver.ByClaimSolver;
import org.solvent.api.solver.Question;
import org.solvent.commands.output.Cells;
import org.solvent.commands.shared.Curves;
import org.solvent.commands.shared.RuinOptions;
import org.solvent.commands.shared.SweepRecord;

/** {@code by-claim}. */
@Component
@Named("by-claim")
@CommandInfo(summary = "The probability of ruin on each claim in turn.", order = 60)
public final class ByClaimCommand implements Command {
    private static final Option<Long> CLAIMS =
            Option.whole("claims", "N", "How many claims to follow.").orElse("100");
    private static final String PEAKS = "mostExposed";

    /** Each has a line of its own under the table, so a long sweep must not bring one for every scenario. */
    private static final int MOST_PEAKS = 1000;

    private final Engine engine;

    @Activate
    public ByClaimCommand(@Reference Engine engine) {
        this.engine = engine;
    }

    @Override
    public Syntax syntax() {
        return Syntax.ofModel("solvent by-claim examples/stanford-stroinski.yaml --capital 0,10 --claims 20")
                .with(RuinOptions.REQUIRED_CAPITAL, CLAIMS)
                .withTables(PEAKS)
                .with(Syntax.Trait.SWEEPS, Syntax.Trait.REPORTS, Syntax.Trait.SOLVES);
    }

    @Override
    public void run(Invocation call) {
        double[] capitals = call.get(RuinOptions.REQUIRED_CAPITAL);
        int claims = (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, call.get(CLAIMS)));
        SweepRecord<ByClaimSolver.ClaimRuin> record = new SweepRecord<>(call);
        List<Peak> peaks = new ArrayList<>();
        call.sweep(
                (model, run) -> engine.byClaim(
                        Question.of(model, capitals, new double[] {Double.POSITIVE_INFINITY})
                                .withOptions(call.solverOptions()),
                        claims,
                        run),
                scenario -> {
                    List<ByClaimSolver.ClaimRuin> rows = scenario.answer().rows();
                    for (int from = 0; from < rows.size() && peaks.size() < MOST_PEAKS; from += claims) {
                        Peak peak = Peak.of(rows.subList(from, from + claims), scenario.settings());
                        peaks.add(peak);
                        call.output().footer(peak.sentence());
                    }
                    call.output().rows(scenario.answer(), scenario.settings(), ByClaimCommand::row);
                    record.keep(scenario);
                });
        call.output().table(PEAKS, peaks.stream().map(Peak::row).toList());
        call.report(page -> {
            page.title("Ruin by claim in " + call.modelName(), peaks.get(0).sentence())
                    .table(record.rows(ByClaimCommand::row));
            record.admitOmissions(page);
            page.charts(
                    "Ruin by claim number",
                    List.of(
                            chart("Ruin on each claim", record, ByClaimSolver.ClaimRuin::probability),
                            chart("Ruin by each claim", record, ByClaimSolver.ClaimRuin::cumulative)));
        });
    }

    private static Row row(ByClaimSolver.ClaimRuin ruin) {
        return Row.of(
                "capital",
                ruin.capital(),
                "claim",
                ruin.claim(),
                "probability",
                ruin.probability(),
                "cumulative",
                ruin.cumulative(),
                "error",
                ruin.error());
    }

    private static Chart chart(
            String title,
            SweepRecord<ByClaimSolver.ClaimRuin> record,
            ToDoubleFunction<ByClaimSolver.ClaimRuin> figure) {
        return Curves.add(
                Chart.of(title, "claim", "probability"),
                Chart.Style.LINE,
                record.points(),
                List.of(
                        point -> Cells.brief(point.settings()),
                        point -> "capital " + Cells.brief(point.value().capital())),
                point -> new double[] {
                    point.value().claim(),
                    Curves.aboveError(
                            figure.applyAsDouble(point.value()), point.value().error())
                });
    }

    /** The claim on which ruin is likeliest, from one capital. */
    private record Peak(ByClaimSolver.ClaimRuin ruin, boolean isLast, Map<String, Object> settings) {
        static Peak of(List<ByClaimSolver.ClaimRuin> claims, Map<String, Object> settings) {
            ByClaimSolver.ClaimRuin worst =
                    Collections.max(claims, Comparator.comparingDouble(ByClaimSolver.ClaimRuin::probability));
            return new Peak(worst, worst.claim() == claims.size(), settings);
        }

        Row row() {
            return Row.of("capital", ruin.capital(), "claim", ruin.claim(), "probability", ruin.probability())
                    .withSettings(settings)
                    .with("stillRising", isLast);
        }

        String sentence() {
            return "With capital " + Cells.brief(ruin.capital())
                    + (settings.isEmpty() ? "" : " and " + Cells.brief(settings))
                    + (isLast
                            ? ", exposure is greatest at the last claim followed; it may peak later."
                            : ", the company is most exposed at claim " + ruin.claim() + ".");
        }
    }
}
