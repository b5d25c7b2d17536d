package org.solvent.engine.measures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.solvent.api.BadInputException;
import org.solvent.api.measure.Measure;
import org.solvent.api.measure.MeasureRequest;
import org.solvent.api.model.BailoutModel;
import org.solvent.api.rewrite.Aspect;
import org.solvent.api.rewrite.Bracket;
import org.solvent.api.rewrite.Rewritten;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.BailoutSolver;
import org.solvent.api.solver.BailoutSolver.Figure;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;

/** The chance, number and cost of a parent's bailouts. */
@Component
public final class BailoutMeasure implements Measure<BailoutMeasure.Request, Figure> {
    private static final String PROBABILITY = "probability";

    /** The question says it all. */
    public record Request() implements MeasureRequest<Figure> {}

    @Override
    public Class<Request> requestType() {
        return Request.class;
    }

    @Override
    public void validate(Request request, Question question) {
        if (!question.model().furtherEvents().contains(BailoutModel.BAILOUT)) {
            throw new BadInputException(
                    "a " + question.model().kind() + " model has no bailouts; give a bailout model");
        }
    }

    @Override
    public Optional<String> declines(Request request, Question question, Solver solver) {
        return solver instanceof BailoutSolver ? solver.declines(question) : Optional.of("it does not count bailouts");
    }

    @Override
    public Answer<Figure> compute(Request request, Question question, Solver solver, Control control) {
        return Checks.nonNegative(
                ((BailoutSolver) solver).bailouts(question, control), row -> Math.min(row.value(), row.error()));
    }

    @Override
    public boolean accepts(Request request, Rewritten rewritten) {
        return rewritten.keeps(Aspect.CAPITAL_PATH) && rewritten.timeChange().isEmpty();
    }

    @Override
    public Answer<Figure> computeRewritten(
            Request request, Question question, Rewritten rewritten, Solver solver, Control control) {
        Question posed = rewritten.pose(question);
        Bracket bracket = rewritten.bracket().orElse(null);
        if (bracket == null) {
            return compute(request, posed, solver, control);
        }
        double third = TurningBack.THIRD;
        Answer<Figure> answer = compute(request, posed, solver, control.part(0, third));
        List<Figure> bounds = Stream.of(
                        compute(request, posed.withModel(bracket.lighter()), solver, control.part(third, 2 * third)),
                        compute(request, posed.withModel(bracket.heavier()), solver, control.part(2 * third, 1)))
                .flatMap(bound -> bound.rows().stream())
                .toList();
        List<Figure> rows = new ArrayList<>();
        for (Figure row : answer.rows()) {
            double spread = like(row, row.quantity(), bounds)
                    .mapToDouble(bound -> TurningBack.gap(row.value(), bound.value(), bound.error()))
                    .reduce(row.error(), Math::max);
            double chance = like(row, PROBABILITY, answer.rows())
                    .mapToDouble(Figure::value)
                    .reduce(1, Math::min);
            double error = spread + unmatched(row, chance, posed, bracket);
            if (Double.isFinite(error)) {
                rows.add(new Figure(row.horizon(), row.quantity(), row.value(), error));
            }
        }
        return rows.size() == answer.rows().size()
                ? answer.withRows(rows)
                : answer.withRows(rows)
                        .withNote(
                                "a number or cost that may be infinite cannot be had from a stand-in, and has no row");
    }

    private static Stream<Figure> like(Figure row, String quantity, List<Figure> figures) {
        return figures.stream()
                .filter(other ->
                        other.horizon() == row.horizon() && other.quantity().equals(quantity));
    }

    /** The number and the cost are the chance of a first bailout times what follows it. */
    private static double unmatched(Figure row, double chance, Question posed, Bracket bracket) {
        double first = TurningBack.unmatchedChance(bracket, 0, row.horizon(), Double.POSITIVE_INFINITY);
        if (row.quantity().equals(PROBABILITY)) {
            return bracket.relativeError() * row.value() + first;
        }
        double missed = first
                + (row.quantity().equals("cost")
                        ? bracket.unmatchedDeficit(TurningBack.exposure(posed, row.horizon()))
                                / posed.model().typicalAmount()
                        : 0);
        return row.value() == 0 ? missed : row.value() * (2 * bracket.relativeError() + missed / chance);
    }
}
