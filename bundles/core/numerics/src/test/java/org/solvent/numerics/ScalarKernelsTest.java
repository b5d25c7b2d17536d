package org.solvent.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Roots, fixed points, limits and lattices, against closed forms. */
class ScalarKernelsTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 0.3, 1e200})
    void aRootIsFoundHoweverPoorTheGuess(double root) {
        assertThat(Roots.ofRising(x -> x / root - 1, 1)).isCloseTo(root, withinPercentage(1e-12));
    }

    @Test
    void aSignThatNeverChangesGivesAnEnd() {
        assertThat(Roots.ofRising(x -> 1, 1)).isZero();
        assertThat(Roots.ofRising(x -> -1, 1)).isInfinite();
    }

    @Test
    void lundbergsCoefficientOfExponentialClaimsIsKnown() {
        double coefficient =
                Lundberg.coefficient(s -> s > -2 ? 2 / (2 + s) : Double.POSITIVE_INFINITY, s -> 3 / (3 + s), 2, 0.5);
        assertThat(coefficient).isCloseTo(2 - 3.0 / 2, within(1e-12));
        assertThat(Lundberg.coefficient(s -> Double.POSITIVE_INFINITY, s -> 1, 2, 1))
                .isZero();
    }

    @Test
    void newtonRisesToTheLesserOfTwoFixedPoints() {
        // z = 0.25 + 0.75 z² at 1/3 and at 1.
        Lanes at = new Lanes(1);
        Newton newton = new Newton(
                new Newton.Equation() {
                    @Override
                    public void evaluate(Lanes[] z, Lanes[] image) {
                        at.set(z[0]);
                        image[0].setProduct(at, at);
                        image[0].setScaled(0.75, image[0]);
                        image[0].addReal(0.25);
                    }

                    @Override
                    public void derive(Lanes[] direction, Lanes[] out) {
                        out[0].setProduct(at, direction[0]);
                        out[0].setScaled(1.5, out[0]);
                    }
                },
                1,
                1,
                1e-16);
        assertThat(newton.run(20, 1e-15)).isTrue();
        assertThat(newton.point()[0].re[0]).isCloseTo(1.0 / 3, within(1e-14));
    }

    @Test
    void anExtrapolatedLimitLiesWithinItsError() {
        Bounded limit = Extrapolation.over(
                count -> new Bounded[] {new Bounded(Math.pow(1 + 1.0 / count, count), 1e-14)},
                count -> count < 1_000,
                value -> value.error() < 1e-8)[0];
        assertThat(limit.error()).isLessThan(1e-8);
        assertThat(limit.value()).isCloseTo(Math.E, within(limit.error()));
    }

    @Test
    void aCoefficientThatWouldBeNegativeIsHeldAtZero() {
        double[][] columns = {{1, 0}, {1, 1}};
        assertThat(NonNegative.fit(columns, new double[] {3, 1}, 1e-14, 10))
                .containsExactly(new double[] {2, 1}, within(1e-12));
        assertThat(NonNegative.fit(columns, new double[] {1, 3}, 1e-14, 10))
                .containsExactly(new double[] {0, 2}, within(1e-12));
    }

    @Test
    void decimalAmountsFindTheirLattice() {
        assertThat(Spans.floor(0.29, 0.01)).isEqualTo(29);
        assertThat(Spans.ceiling(0.07, 0.01)).isEqualTo(7);
        assertThat(Spans.common(new double[] {0.3, 0.75, 1.2}, 1e-3).orElseThrow())
                .isCloseTo(0.15, within(1e-15));
        assertThat(Spans.common(new double[] {1, Math.PI}, 1e-3)).isEmpty();
    }

    @Test
    void spreadingOverALatticeKeepsTheMean() {
        assertThat(0.5 * Vectors.sum(Spans.spreadTail(x -> -Math.expm1(-x), 0.5, 80)))
                .isCloseTo(1, within(1e-14));
    }
}
