package org.solvent.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.solvent.api.model.Parties;
import org.solvent.api.paths.SamplePaths;
import org.solvent.api.paths.Simulator;
import org.solvent.api.paths.Walk;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.AtRuinSolver.Statistic;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Question;
import org.solvent.numerics.Bounded;

/** The answers that need more of a path than whether it is ruined. Each capital and horizon has paths of its own. */
record SinglePaths(Plan<?> plan, Question question, Effort effort) {
    /** For the deficit it is the error of a quantile's level, and for dividends a share of their value. */
    private static final double DEFAULT_TOLERANCE = 5e-3;

    /** Sample paths are for a chart, and should take a second or so. */
    private static final double CLAIMS_IN_A_SAMPLE = 5e7;

    /** The question about one capital and horizon, and about the company whose capital it is. */
    private Question at(double capital, double horizon) {
        return question.at(new double[] {capital}, new double[] {horizon})
                .withEvents(List.of(
                        question.model() instanceof Parties several
                                ? several.subject()
                                : question.events().get(0)));
    }

    private double cutOff() {
        return question.options().tolerance(DEFAULT_TOLERANCE) / Effort.CUT_OFFS_IN_A_TOLERANCE;
    }

    private double end(double horizon) {
        return Math.min(horizon, Plan.discountedAway(question, cutOff()));
    }

    private double lastHorizon() {
        return question.horizons()[question.horizons().length - 1];
    }

    private Walk walk(double capital, double horizon) {
        return plan.detailed(at(capital, horizon), end(horizon));
    }

    private Optional<String> obstacle(double fewestPaths) {
        double capital = question.capitals()[question.capitals().length - 1];
        if (Double.isInfinite(end(lastHorizon()))) {
            return Optional.of("it cannot follow a path for ever; ask for a finite horizon");
        }
        return plan.declines(at(capital, lastHorizon()))
                .or(() -> effort.tooLong(walk(capital, lastHorizon()), fewestPaths));
    }

    Optional<String> declinesAtRuin() {
        return obstacle(AtRuinSimulation.FEWEST_RUINS / Effort.USUAL_RUIN);
    }

    Optional<String> declinesPaths() {
        return obstacle(Effort.FEWEST_PATHS);
    }

    Answer<Statistic> atRuin(double[] levels, Control control) {
        double wantedRuins = effort.paths().isPresent()
                ? Double.POSITIVE_INFINITY
                : Interval.pathsFor(0.5, question.options().tolerance(DEFAULT_TOLERANCE));
        List<Statistic> rows = new ArrayList<>();
        int mostRows = 0;
        int done = 0;
        for (double horizon : question.horizons()) {
            for (double capital : question.capitals()) {
                Walk walk = walk(capital, horizon);
                AtRuinSimulation simulation = new AtRuinSimulation(walk, capital, horizon, effort.seed());
                simulation.run(wantedRuins, effort.mostSinglePaths(walk), stage(control, done++));
                rows.addAll(simulation.statistics(levels));
                mostRows += simulation.mostRows(levels);
            }
        }
        return rows.size() == mostRows
                ? Answer.of(rows)
                : Answer.of(rows)
                        .withNote("some figures have no rows: too few paths were ruined, which more --paths may mend,"
                                + " or the deficit's tail is too heavy for its mean to be simulated");
    }

    Answer<Simulator.Dividends> dividends(Control control) {
        double tolerance = effort.paths().isPresent() ? 0 : question.options().tolerance(DEFAULT_TOLERANCE);
        List<Simulator.Dividends> rows = new ArrayList<>();
        for (double horizon : question.horizons()) {
            for (double capital : question.capitals()) {
                Walk walk = walk(capital, horizon);
                Bounded mean = new DividendSimulation(walk, capital, effort.seed())
                        .run(
                                tolerance,
                                effort.mostSinglePaths(walk),
                                end(horizon) < horizon ? cutOff() : 0,
                                stage(control, rows.size()));
                rows.add(new Simulator.Dividends(capital, horizon, mean.value(), mean.error()));
            }
        }
        return Answer.of(rows);
    }

    private Control stage(Control control, int point) {
        double points = (double) question.capitals().length * question.horizons().length;
        return control.part(point / points, (point + 1) / points);
    }

    Answer<SamplePaths.Point> samplePaths(int wanted, Control control) {
        double capital = question.capitals()[0];
        Walk walk = plan.detailed(at(capital, lastHorizon()), lastHorizon());
        Walk.Walker walker = walk.walker(RandomStreams.of(effort.seed(), 0), control);
        int count = (int) Math.max(1, Math.min(wanted, CLAIMS_IN_A_SAMPLE / walk.claimsPerPath()));
        List<SamplePaths.Point> points = new ArrayList<>();
        for (int path = 0; path < count; path++) {
            control.checkpoint();
            PathTrace trace = new PathTrace(path, lastHorizon());
            trace.add(0, capital);
            new PathOutcome(capital, trace).draw(walker);
            points.addAll(trace.points());
            control.progress((path + 1.0) / count);
        }
        return count == wanted
                ? Answer.of(points)
                : Answer.of(points).withNote("the paths are so long that only " + count + " were drawn");
    }
}
