package org.solvent.models.rewrites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;
import org.solvent.distributions.LawService;
import org.solvent.distributions.PhaseTypeService;

/** An exponential stand-in has no tail to speak of, so the mismatch is a Pareto law's own tail, in closed form. */
class TailMismatchTest {
    private static final double FLOOR = 1e-6;

    private static TailMismatch of(double shape) {
        Law law = new LawService().pareto(shape, 1);
        return new TailMismatch(
                law, new Laws.Approximation(new PhaseTypeService().exponential(1 / law.mean()), 0.1, FLOOR, true));
    }

    @Test
    void sumsEvenATailThatOutlastsItsGrid() {
        for (double shape : new double[] {1.02, 1.5, 2.05}) {
            double reach = Math.pow(FLOOR, -1 / shape);
            double beyond = reach * FLOOR / (shape - 1);
            TailMismatch mismatch = of(shape);
            assertThat(mismatch.chance()).isCloseTo(FLOOR, withinPercentage(0.01));
            assertThat(mismatch.amount()).isCloseTo(beyond, withinPercentage(2));
            assertThat(mismatch.stopLossGap(0)).isCloseTo(beyond, withinPercentage(0.01));
            assertThat(Double.isFinite(mismatch.secondMoment())).isEqualTo(shape > 2);
        }
        assertThat(of(2.05).secondMoment()).isCloseTo(Math.pow(FLOOR, 0.05 / 2.05) / 0.05, withinPercentage(2));
    }
}
