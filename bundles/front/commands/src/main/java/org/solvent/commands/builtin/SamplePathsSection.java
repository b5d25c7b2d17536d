package org.solvent.commands.builtin;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.propertytypes.ServiceRanking;
import org.solvent.api.command.Chart;
import org.solvent.api.command.Invocation;
import org.solvent.api.command.Page;
import org.solvent.api.command.ReportSection;
import org.solvent.api.engine.Engine;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.engine.Run;
import org.solvent.api.model.Model;
import org.solvent.api.paths.SamplePaths;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.commands.output.Cells;
import org.solvent.commands.shared.RuinCharts;

/** A few paths of the capital, each up to its ruin, for any kind of model that can be simulated. They come last. */
@Component
@ServiceRanking(-100)
public final class SamplePathsSection implements ReportSection {
    /** Enough to show the spread, and few enough to follow one. */
    private static final int PATHS = 12;

    /** With no finite horizon, the paths run until they have earned this many typical claims, or the capital again. */
    private static final int CLAIMS_EARNED = 40;

    private final Engine engine;

    @Activate
    public SamplePathsSection(@Reference Engine engine) {
        this.engine = engine;
    }

    @Override
    public void addTo(Page page, Question question, Invocation call) {
        double[] capitals = question.capitals();
        double capital = capitals[capitals.length / 2];
        double longest = RuinCharts.longestFinite(question.horizons());
        double horizon = longest > 0 ? longest : timeToShowTheDrift(question.model(), capital);
        if (!Double.isFinite(horizon) || question.horizons()[question.horizons().length - 1] == 0) {
            return;
        }
        Question drawn = question.at(new double[] {capital}, new double[] {horizon})
                .withDiscount(0)
                .withOptions(Options.NONE);
        try {
            // Not the user's choice of solver, which may be one that draws no paths.
            Run run = Run.DEFAULT.withControl(call.run().control());
            page.charts(
                    "Sample paths",
                    List.of(chart(
                            capital,
                            engine.measure(SamplePaths.of(PATHS), drawn, run).rows())));
        } catch (NoSolverException drawsNone) {
            // The paths only illustrate, so a report is whole without them.
        }
    }

    private static double timeToShowTheDrift(Model model, double capital) {
        return Math.max(capital, CLAIMS_EARNED * model.typicalAmount())
                / Math.abs(model.expectedProfit().orElse(0));
    }

    private static Chart chart(double capital, List<SamplePaths.Point> points) {
        Chart chart = Chart.of("Sample paths from a capital of " + Cells.rounded(capital, 4), "time", "capital");
        for (List<SamplePaths.Point> path : points.stream()
                .collect(Collectors.groupingBy(SamplePaths.Point::path, TreeMap::new, Collectors.toList()))
                .values()) {
            boolean ruined = path.get(path.size() - 1).capital() < 0;
            chart = chart.with(
                    ruined ? "ruined" : "survives",
                    Chart.Style.THIN,
                    ruined ? 1 : 0,
                    path.stream().map(point -> new double[] {point.time(), point.capital()}));
        }
        return chart;
    }
}
