package org.solvent.engine.measures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.solvent.api.BadInputException;
import org.solvent.api.measure.Measure;
import org.solvent.api.measure.MeasureRequest;
import org.solvent.api.rewrite.Aspect;
import org.solvent.api.rewrite.Bracket;
import org.solvent.api.rewrite.Rewritten;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.ByClaimSolver;
import org.solvent.api.solver.ByClaimSolver.ClaimRuin;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;

/** The probability of ruin on each of the first claims. No clock bears on it. */
@Component
public final class ByClaimMeasure implements Measure<ByClaimMeasure.Request, ClaimRuin> {
    /** How many claims to count. */
    public record Request(int claims) implements MeasureRequest<ClaimRuin> {}

    @Override
    public Class<Request> requestType() {
        return Request.class;
    }

    @Override
    public void validate(Request request, Question question) {
        if (request.claims() < 1 || points(request, question) > ByClaimSolver.MAX_ROWS || question.discount() > 0) {
            throw new BadInputException("--claims is " + request.claims() + "; give 1 or more, with no discount and at"
                    + " most " + ByClaimSolver.MAX_ROWS + " pairs of a capital and a claim");
        }
    }

    private static long points(Request request, Question question) {
        return (long) request.claims() * question.capitals().length;
    }

    @Override
    public Optional<String> declines(Request request, Question question, Solver solver) {
        return solver instanceof ByClaimSolver counter
                ? counter.declinesByClaim(question)
                : Optional.of("it does not count claims");
    }

    @Override
    public Answer<ClaimRuin> compute(Request request, Question question, Solver solver, Control control) {
        Answer<ClaimRuin> answer = ((ByClaimSolver) solver).byClaim(question, request.claims(), control);
        Checks.requireRows(answer, points(request, question));
        for (ClaimRuin row : answer.rows()) {
            Checks.requireProbability(row.probability(), row.error(), solver);
            Checks.requireProbability(row.cumulative(), row.error(), solver);
        }
        return answer;
    }

    @Override
    public boolean accepts(Request request, Rewritten rewritten) {
        return rewritten.keeps(Aspect.CLAIM_COUNT);
    }

    @Override
    public Answer<ClaimRuin> computeRewritten(
            Request request, Question question, Rewritten rewritten, Solver solver, Control control) {
        Question posed = rewritten.pose(question);
        Bracket bracket = rewritten.bracket().orElse(null);
        if (bracket == null) {
            return compute(request, posed, solver, control);
        }
        double third = TurningBack.THIRD;
        Answer<ClaimRuin> answer = compute(request, posed, solver, control.part(0, third));
        List<ClaimRuin> lighter = compute(
                        request, posed.withModel(bracket.lighter()), solver, control.part(third, 2 * third))
                .rows();
        List<ClaimRuin> heavier = compute(
                        request, posed.withModel(bracket.heavier()), solver, control.part(2 * third, 1))
                .rows();
        List<ClaimRuin> rows = new ArrayList<>();
        double before = 0;
        for (ClaimRuin row : answer.rows()) {
            ClaimRuin low = lighter.get(rows.size());
            ClaimRuin high = heavier.get(rows.size());
            double total = Math.max(
                            TurningBack.gap(row.cumulative(), low.cumulative(), low.error()),
                            TurningBack.gap(row.cumulative(), high.cumulative(), high.error()))
                    + bracket.relativeError() * row.cumulative()
                    + TurningBack.unmatchedChance(bracket, row.capital(), Double.POSITIVE_INFINITY, row.claim());
            // Only the totals rise with the claims' size, so only they are bracketed. One claim's share is a
            // difference.
            double error = row.error() + total + (row.claim() == 1 ? 0 : before);
            rows.add(new ClaimRuin(row.capital(), row.claim(), row.probability(), row.cumulative(), error));
            before = total;
        }
        return answer.withRows(rows);
    }

    @Override
    public double errorAgainstTolerance(ClaimRuin row) {
        return row.error();
    }
}
