package org.solvent.aggregate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.solvent.api.loss.LossFigure;
import org.solvent.api.loss.LossRequest;
import org.solvent.api.model.Model;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Options;

/** An answer that has passed the measure's check, with its rows by name. */
record Figures(List<LossFigure> rows, List<String> notes) {
    static Figures of(Model model, double... levels) {
        return of(model, LossRequest.atLevels(levels), Options.NONE);
    }

    static Figures of(Model model, LossRequest request, Options options) {
        Answer<LossFigure> answer = new LossMeasure()
                .compute(
                        request, LossRequest.question(model).withOptions(options), new AggregateSolver(), Control.NONE);
        return new Figures(answer.rows(), answer.notes());
    }

    /** The one row of a statistic; the last, if it has several levels or amounts. */
    LossFigure get(String subject, String statistic) {
        return rows.stream()
                .filter(row -> row.subject().equals(subject) && row.statistic().equals(statistic))
                .reduce((first, second) -> second)
                .orElseThrow(() -> new AssertionError("no " + subject + " " + statistic));
    }

    /** Checks that a figure's error covers a reference, and meets the default tolerance. */
    void assertHolds(String subject, String statistic, double reference, double uncertainty) {
        LossFigure figure = get(subject, statistic);
        assertEquals(reference, figure.value(), figure.error() + uncertainty, figure.toString());
        assertTrue(figure.error() <= 1e-5 * figure.value() + 1e-10, figure.toString());
    }
}
