package org.solvent.analysis.dividends;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.solvent.api.BadInputException;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.dividends.DividendRequest;
import org.solvent.api.dividends.DividendSolver;
import org.solvent.api.dividends.DividendValue;
import org.solvent.api.measure.ImpossibleAnswerException;
import org.solvent.api.measure.Measure;
import org.solvent.api.paths.Simulator;
import org.solvent.api.rewrite.Aspect;
import org.solvent.api.rewrite.Rewritten;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;

/** Expected discounted dividends until ruin. */
@Component
public final class DividendMeasure implements Measure<DividendRequest, DividendValue> {
    @Override
    public Class<DividendRequest> requestType() {
        return DividendRequest.class;
    }

    @Override
    public void validate(DividendRequest request, Question question) {
        if (!(question.model() instanceof CompanyModel company)) {
            throw new BadInputException(
                    "a " + question.model().kind() + " model pays no dividends; write it with `model: company`");
        }
        requireDiscount(company, question.discount());
        if (Double.isFinite(question.horizons()[0])) {
            throw new BadInputException("dividends are counted until ruin; ask about the infinite horizon alone");
        }
    }

    static void requireDiscount(CompanyModel company, double discount) {
        if (!(discount > company.interest())) {
            throw new BadInputException(
                    company.interest() > 0
                            ? "the discount is " + discount + " and the capital earns " + company.interest()
                                    + ", so it would always pay to wait; give a --discount above the interest"
                            : "the discount is zero; give the shareholders' rate, such as --discount 0.08");
        }
    }

    /** The same question about the company under another barrier. */
    static Question under(Question question, double barrier) {
        return question.withModel(((CompanyModel) question.model())
                .toBuilder().dividendBarrier(barrier).build());
    }

    @Override
    public Optional<String> declines(DividendRequest request, Question question, Solver solver) {
        if (solver instanceof Simulator simulator) {
            return simulator.declinesPaths(
                    under(question, Arrays.stream(request.barriers()).max().orElseThrow()));
        }
        return solver instanceof DividendSolver
                ? solver.declines(question)
                : Optional.of("it does not value dividends");
    }

    @Override
    public Answer<DividendValue> compute(DividendRequest request, Question question, Solver solver, Control control) {
        Answer<DividendValue> answer = solver instanceof Simulator simulator
                ? simulate(request.barriers(), question, simulator, control)
                : ((DividendSolver) solver).dividends(question, request.barriers(), control);
        if (answer.rows().size() != question.capitals().length * request.barriers().length) {
            throw new ImpossibleAnswerException(
                    "it gave " + answer.rows().size() + " rows, not one for each capital and barrier");
        }
        for (DividendValue row : answer.rows()) {
            if (!(row.value() >= 0 && Double.isFinite(row.value()) && row.error() >= 0)) {
                throw new ImpossibleAnswerException("it gave " + row);
            }
        }
        return answer;
    }

    private static Answer<DividendValue> simulate(
            double[] barriers, Question question, Simulator simulator, Control control) {
        List<DividendValue> rows = new ArrayList<>();
        Answer<Simulator.Dividends> last = Answer.of(List.of());
        for (int k = 0; k < barriers.length; k++) {
            last = simulator.dividends(
                    under(question, barriers[k]),
                    control.part((double) k / barriers.length, (k + 1.0) / barriers.length));
            for (Simulator.Dividends row : last.rows()) {
                rows.add(DividendValue.of(row.capital(), barriers[k], row.value(), row.error()));
            }
        }
        rows.sort(Comparator.comparingDouble(DividendValue::capital));
        return last.withRows(rows);
    }

    @Override
    public boolean accepts(DividendRequest request, Rewritten rewritten) {
        return rewritten.isExact() && rewritten.keeps(Aspect.CAPITAL_PATH) && rewritten.model() instanceof CompanyModel;
    }

    @Override
    public double errorAgainstTolerance(DividendValue row) {
        return row.value() > 0 ? row.error() / row.value() : 0;
    }
}
