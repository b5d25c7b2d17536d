package org.solvent.engine.measures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.solvent.api.BadInputException;
import org.solvent.api.measure.Measure;
import org.solvent.api.measure.MeasureRequest;
import org.solvent.api.rewrite.Aspect;
import org.solvent.api.rewrite.Bracket;
import org.solvent.api.rewrite.Rewritten;
import org.solvent.api.rewrite.TimeChange;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.AtRuinSolver;
import org.solvent.api.solver.AtRuinSolver.Statistic;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;

/** The deficit at ruin and the time to ruin, given that it happens. */
@Component
public final class AtRuinMeasure implements Measure<AtRuinMeasure.Request, Statistic> {
    private static final String TIME = "time";
    private static final String DEFICIT = "deficit";
    /** The bounds are asked for twice the levels each, so the stand-in itself is a fifth of the work. */
    private static final double STAND_IN_SHARE = 0.2;

    /** The levels of the quantiles. */
    public record Request(double[] levels) implements MeasureRequest<Statistic> {}

    @Override
    public Class<Request> requestType() {
        return Request.class;
    }

    @Override
    public void validate(Request request, Question question) {
        if (!Arrays.stream(request.levels()).allMatch(AtRuinMeasure::isLevel) || question.discount() > 0) {
            throw new BadInputException("the quantiles are " + Arrays.toString(request.levels())
                    + "; give levels between 0 and 1, and no discount");
        }
    }

    private static boolean isLevel(double level) {
        return level > 0 && level < 1;
    }

    @Override
    public Optional<String> declines(Request request, Question question, Solver solver) {
        return solver instanceof AtRuinSolver capable
                ? capable.declinesAtRuin(question)
                : Optional.of("it does not give the deficit or the time of ruin");
    }

    @Override
    public Answer<Statistic> compute(Request request, Question question, Solver solver, Control control) {
        return Checks.nonNegative(
                ((AtRuinSolver) solver).atRuin(question, request.levels().clone(), control),
                row -> Math.min(row.value(), row.error()));
    }

    @Override
    public boolean accepts(Request request, Rewritten rewritten) {
        return rewritten.keeps(Aspect.CAPITAL_PATH);
    }

    @Override
    public Answer<Statistic> computeRewritten(
            Request request, Question question, Rewritten rewritten, Solver solver, Control control) {
        Question posed = rewritten.pose(question);
        Answer<Statistic> answer = rewritten
                .bracket()
                .map(bracket -> bracketed(request, posed, bracket, solver, control))
                .orElseGet(() -> compute(request, posed, solver, control));
        TimeChange clock = rewritten.timeChange().orElse(null);
        if (clock == null) {
            return answer;
        }
        List<Statistic> kept = answer.rows().stream()
                .filter(row -> !row.quantity().equals(TIME) || row.level().isPresent())
                .toList();
        return TurningBack.toHorizons(
                        answer.withRows(kept),
                        question,
                        rewritten,
                        Statistic::horizon,
                        (row, horizon) -> inTrueTime(row, horizon, clock))
                .withNote(
                        "a change of clock keeps the time's quantiles and not its mean, which has no row; for a finite"
                                + " horizon, --solver simulation gives it");
    }

    private static Statistic inTrueTime(Statistic row, double horizon, TimeChange clock) {
        double value = row.value();
        double error = row.error();
        if (row.quantity().equals(TIME)) {
            value = Math.min(horizon, clock.time(row.value()));
            error = Math.max(
                    TurningBack.gap(value, Math.min(horizon, clock.time(row.value() + row.error())), 0),
                    TurningBack.gap(value, clock.time(Math.max(0, row.value() - row.error())), 0));
        }
        return new Statistic(row.capital(), horizon, row.quantity(), row.level(), value, error);
    }

    private Answer<Statistic> bracketed(
            Request request, Question posed, Bracket bracket, Solver solver, Control control) {
        Answer<Statistic> answer = compute(request, posed, solver, control.part(0, STAND_IN_SHARE));
        List<Estimate> points = RuinMeasure.answer(
                        posed.withEvents(posed.events().subList(0, 1)),
                        solver,
                        control.part(STAND_IN_SHARE, STAND_IN_SHARE))
                .rows();
        List<Statistic> rows = new ArrayList<>();
        for (int k = 0; k < points.size(); k++) {
            Estimate point = points.get(k);
            List<Statistic> own = answer.rows().stream()
                    .filter(row -> row.capital() == point.capital() && row.horizon() == point.horizon())
                    .toList();
            if (!own.isEmpty()) {
                Control stage =
                        control.part(STAND_IN_SHARE, 1).part((double) k / points.size(), (k + 1.0) / points.size());
                Doubt doubt = new Doubt(bracket, point);
                Request shifted = new Request(Arrays.stream(request.levels())
                        .flatMap(doubt::levelsAround)
                        .filter(AtRuinMeasure::isLevel)
                        .toArray());
                Question there = posed.at(new double[] {point.capital()}, new double[] {point.horizon()});
                List<Statistic> bounds = Stream.of(
                                compute(shifted, there.withModel(bracket.lighter()), solver, stage.part(0, 0.5)),
                                compute(shifted, there.withModel(bracket.heavier()), solver, stage.part(0.5, 1)))
                        .flatMap(bound -> bound.rows().stream())
                        .toList();
                own.stream()
                        .map(row -> doubt.widen(row, own, bounds))
                        .filter(row -> Double.isFinite(row.error()))
                        .forEach(rows::add);
            }
        }
        return rows.size() == answer.rows().size()
                ? answer.withRows(rows)
                : answer.withRows(rows)
                        .withNote("figures that rest on claims beyond the stand-in's reach have no rows: with a heavy"
                                + " tail a mean may be infinite, and a quantile needs a finer stand-in");
    }

    /** What a stand-in leaves open, given ruin from one capital within one horizon. */
    private record Doubt(Bracket bracket, Estimate ruin) {
        /** The share of the ruined paths that may be unmatched, in the true model and in the stand-in. */
        double share() {
            return 2
                    * TurningBack.unmatchedChance(bracket, ruin.capital(), ruin.horizon(), Double.POSITIVE_INFINITY)
                    / ruin.probability();
        }

        /** A true quantile lies between the bounds' quantiles at these two levels. */
        DoubleStream levelsAround(double level) {
            double shift = share() + 2 * bracket.relativeError() * Math.min(level, 1 - level);
            return DoubleStream.of(level - shift, level + shift);
        }

        /** The row with an error that reaches the true figure; infinite if there is none. */
        Statistic widen(Statistic row, List<Statistic> own, List<Statistic> bounds) {
            double[] around = row.level().stream().flatMap(this::levelsAround).toArray();
            double[] gaps = bounds.stream()
                    .filter(bound -> bound.quantity().equals(row.quantity()))
                    .filter(bound -> bound.level().isEmpty()
                            ? around.length == 0
                            : Arrays.stream(around)
                                    .anyMatch(level -> level == bound.level().getAsDouble()))
                    .mapToDouble(bound -> TurningBack.gap(row.value(), bound.value(), bound.error()))
                    .toArray();
            double spread = gaps.length < 2 * Math.max(1, around.length)
                    ? Double.POSITIVE_INFINITY
                    : Arrays.stream(gaps).max().orElseThrow();
            double error = row.error() + spread + (around.length == 0 ? ofMean(row, own) : 0);
            return new Statistic(row.capital(), row.horizon(), row.quantity(), row.level(), row.value(), error);
        }

        private double ofMean(Statistic row, List<Statistic> own) {
            double relative = 2 * bracket.relativeError() + share();
            if (row.quantity().equals(TIME) && Double.isFinite(ruin.horizon())) {
                return relative * row.value() + share() * ruin.horizon();
            }
            // An unmatched claim comes as much later as it is larger, so the time's mean is off by the deficit's share.
            double deficit = own.stream()
                    .filter(other ->
                            other.quantity().equals(DEFICIT) && other.level().isEmpty())
                    .mapToDouble(Statistic::value)
                    .findFirst()
                    .orElse(0);
            return (relative + bracket.unmatchedDeficit(ruin.horizon()) / (ruin.probability() * deficit)) * row.value();
        }
    }
}
