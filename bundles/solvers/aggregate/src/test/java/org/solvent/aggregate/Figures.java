package org.solvent.aggregate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.solvent.api.loss.LossFigure;
import org.solvent.api.loss.LossRequest;
import org.solvent.api.model.Model;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Options;

/** An answer that has passed the measure's check, with its rows by name. */
record Figures(List<LossFigure> rows, List<String> notes) {
    /** Enough simulated years for a test, and few enough to be quick. */
    static final Options FEW_YEARS = Options.NONE.with(Simulation.YEARS, 10_000);

    static Figures of(Model model, double... levels) {
        return of(model, LossRequest.atLevels(levels), FEW_YEARS);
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

    /** Checks that a figure meets the default tolerance, and that its error covers a reference good to ten digits. */
    void assertHolds(String subject, String statistic, double reference) {
        LossFigure figure = get(subject, statistic);
        assertThat(figure.value()).as("%s", figure).isCloseTo(reference, within(figure.error() + 1e-10 * reference));
        assertThat(figure.error()).as("%s", figure).isLessThanOrEqualTo(1e-5 * figure.value() + 1e-10);
    }
}
