package org.solvent.engine.measures;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.measure.Measure;
import org.solvent.api.measure.MeasureRequest;
import org.solvent.api.rewrite.Aspect;
import org.solvent.api.rewrite.Bracket;
import org.solvent.api.rewrite.Rewritten;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;

/** The probability of ruin, by horizon, capital and event. */
@Component
public final class RuinMeasure implements Measure<RuinMeasure.Request, Estimate> {
    /** The question says it all. */
    public record Request() implements MeasureRequest<Estimate> {}

    @Override
    public Class<Request> requestType() {
        return Request.class;
    }

    @Override
    public Optional<String> declines(Request request, Question question, Solver solver) {
        return solver.declines(question);
    }

    @Override
    public Answer<Estimate> compute(Request request, Question question, Solver solver, Control control) {
        return answer(question, solver, control);
    }

    @Override
    public boolean accepts(Request request, Rewritten rewritten) {
        return rewritten.keeps(Aspect.RUIN);
    }

    @Override
    public Answer<Estimate> computeRewritten(
            Request request, Question question, Rewritten rewritten, Solver solver, Control control) {
        Question posed = rewritten.pose(question);
        Answer<Estimate> answer = rewritten
                .bracket()
                .map(bracket -> bracketed(posed, bracket, solver, control))
                .orElseGet(() -> answer(posed, solver, control));
        return TurningBack.toHorizons(answer, question, rewritten, Estimate::horizon, Estimate::forHorizon);
    }

    @Override
    public double errorAgainstTolerance(Estimate row) {
        return row.error();
    }

    static Answer<Estimate> answer(Question question, Solver solver, Control control) {
        return Checks.ordered(question, Objects.requireNonNull(solver.answer(question, control), "no answer"), solver);
    }

    /** The stand-in's probabilities, with errors that reach the true model's. */
    static Answer<Estimate> bracketed(Question posed, Bracket bracket, Solver solver, Control control) {
        Answer<Estimate> answer = answer(posed, solver, control.part(0, TurningBack.THIRD));
        double[] unmatched = answer.rows().stream()
                .mapToDouble(row -> TurningBack.unmatchedChance(
                        bracket, row.capital(), TurningBack.exposure(posed, row.horizon()), Double.POSITIVE_INFINITY))
                .toArray();
        List<Estimate> lighter = bound(
                posed.withModel(bracket.lighter()), solver, control.part(TurningBack.THIRD, 2 * TurningBack.THIRD));
        List<Estimate> heavier =
                bound(posed.withModel(bracket.heavier()), solver, control.part(2 * TurningBack.THIRD, 1));
        List<Estimate> rows = new ArrayList<>();
        boolean outOfReach = false;
        for (int k = 0; k < unmatched.length; k++) {
            Estimate row = answer.rows().get(k);
            double value = row.probability();
            double spread = Math.max(
                    TurningBack.gap(
                            value, lighter.get(k).probability(), lighter.get(k).error()),
                    TurningBack.gap(
                            value, heavier.get(k).probability(), heavier.get(k).error()));
            double error = Math.max(row.error(), spread) + bracket.relativeError() * value + unmatched[k];
            rows.add(Estimate.of(row.capital(), row.horizon(), value, Math.min(error, Math.max(value, 1 - value)))
                    .forEvent(row.event()));
            outOfReach |= unmatched[k] > Math.max(bracket.relativeError(), spread);
        }
        return outOfReach
                ? answer.withRows(rows)
                        .withNote("the answer rests on claims beyond the stand-in's reach, which makes the error large;"
                                + " ask for a finer stand-in, or solve the model as it is")
                : answer.withRows(rows);
    }

    private static List<Estimate> bound(Question question, Solver solver, Control control) {
        solver.declines(question).ifPresent(reason -> {
            throw new NoSolverException("for the models that bound the stand-in, " + reason);
        });
        return answer(question, solver, control).rows();
    }
}
