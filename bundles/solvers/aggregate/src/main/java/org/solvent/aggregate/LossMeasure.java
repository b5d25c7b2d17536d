package org.solvent.aggregate;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.solvent.api.loss.LossFigure;
import org.solvent.api.loss.LossRequest;
import org.solvent.api.loss.LossSolver;
import org.solvent.api.measure.ImpossibleAnswerException;
import org.solvent.api.measure.Measure;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;

/** The measure that is a year's loss. Its tolerance is a share of each value. */
@Component(service = Measure.class)
public final class LossMeasure implements Measure<LossRequest, LossFigure> {
    /** An error is no miss if it is below this chance, or this share of the largest amount in the answer. */
    private static final double NEGLIGIBLE = 1e-9;

    /** Nor is one below this, if the figure cannot be told from zero. */
    private static final double NEARLY_ZERO = 1e-6;

    @Override
    public Class<LossRequest> requestType() {
        return LossRequest.class;
    }

    @Override
    public Optional<String> declines(LossRequest request, Question question, Solver solver) {
        return solver instanceof LossSolver capable
                ? capable.declinesLoss(request, question)
                : Optional.of("it does not give a year's loss");
    }

    @Override
    public Answer<LossFigure> compute(LossRequest request, Question question, Solver solver, Control control) {
        Answer<LossFigure> answer = ((LossSolver) solver).loss(request, question, control);
        for (LossFigure row : answer.rows()) {
            if (!(row.value() >= 0 && row.error() >= 0) || (row.isProbability() && row.value() > 1)) {
                throw new ImpossibleAnswerException(row.toString());
            }
        }
        return missed(answer.rows(), question.options().tolerance(Amounts.DEFAULT_TOLERANCE))
                .map(answer::withNote)
                .orElse(answer);
    }

    private static Optional<String> missed(List<LossFigure> rows, double tolerance) {
        double largest = rows.stream()
                .filter(row -> !row.isProbability() && Double.isFinite(row.value()))
                .mapToDouble(LossFigure::value)
                .max()
                .orElse(0);
        List<LossFigure> missing = rows.stream()
                .filter(row -> row.error() > tolerance * row.value())
                .filter(row -> row.error()
                        > (row.error() < row.value() ? NEGLIGIBLE : NEARLY_ZERO) * (row.isProbability() ? 1 : largest))
                .toList();
        List<String> subjects = missing.stream()
                .map(row -> "`" + row.subject() + "`")
                .distinct()
                .toList();
        return missing.isEmpty()
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "the tolerance of %s of the value is missed for some figures of %s; see their errors",
                        BigDecimal.valueOf(tolerance)
                                .stripTrailingZeros()
                                .toString()
                                .toLowerCase(Locale.ROOT),
                        String.join(", ", subjects)));
    }
}
