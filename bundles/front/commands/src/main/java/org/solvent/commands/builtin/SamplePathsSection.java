package org.solvent.commands.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.osgi.service.component.annotations.Component;
import org.solvent.api.Named;
import org.solvent.api.command.Chart;
import org.solvent.api.command.Invocation;
import org.solvent.api.command.Page;
import org.solvent.api.command.ReportSection;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Question;
import org.solvent.commands.output.Cells;
import org.solvent.commands.shared.RuinCharts;

/** A few paths of a renewal model's capital, each up to its ruin. */
@Component
@Named("renewal")
public final class SamplePathsSection implements ReportSection {
    /** Enough to show the spread, and few enough to follow one. */
    private static final int PATHS = 12;

    /** The claims that a path covers when there is no finite horizon. */
    private static final int USUAL_CLAIMS = 200;

    /** The most that a path covers on average, which keeps the page small. */
    private static final int MOST_CLAIMS = 3_000;

    /** Two points for each claim, and room for a path with four times its share of them. */
    private static final int MOST_POINTS = 8 * MOST_CLAIMS;

    @Override
    public void addTo(Page page, Question question, Invocation call) {
        if (question.model() instanceof RenewalModel business) {
            double[] capitals = question.capitals();
            page.charts(
                    "Sample paths",
                    List.of(chart(
                            business, capitals[capitals.length / 2], RuinCharts.longestFinite(question.horizons()))));
        }
    }

    /** The chart, up to a horizon, or over a usual number of claims if that is 0. */
    public static Chart chart(RenewalModel business, double capital, double horizon) {
        Chart chart = Chart.of("Sample paths from a capital of " + Cells.rounded(capital, 4), "time", "capital");
        double end = Math.min(
                horizon > 0 ? horizon : USUAL_CLAIMS / business.frequency(), MOST_CLAIMS / business.frequency());
        SplittableRandom random = new SplittableRandom(1);
        DoubleSupplier waits = business.waits().sampler(random);
        DoubleSupplier claims = business.claims().sampler(random);
        for (int path = 0; path < PATHS; path++) {
            List<double[]> points = new ArrayList<>(List.of(new double[] {0, capital}));
            double level = capital;
            for (double time = 0; time < end && level >= 0 && points.size() < MOST_POINTS; ) {
                double next = Math.min(end, time + waits.getAsDouble());
                level += business.premium() * (next - time);
                time = next;
                points.add(new double[] {time, level});
                level -= time < end ? claims.getAsDouble() : 0;
                points.add(new double[] {time, level});
            }
            chart = chart.with(level < 0 ? "ruined" : "survives", Chart.Style.THIN, level < 0 ? 1 : 0, points.stream());
        }
        return chart;
    }
}
