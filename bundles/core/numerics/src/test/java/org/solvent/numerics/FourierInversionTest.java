package org.solvent.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class FourierInversionTest {
    private static final double PERIOD = 8;
    private static final double DAMPING = 22;
    private static final double ALIASING = Math.exp(-DAMPING);

    private static Bounded invert(UnaryOperator<Complex> transform, int terms, double x) {
        FourierInversion inversion = new FourierInversion(PERIOD, DAMPING, terms);
        Lanes values = new Lanes(terms);
        for (int k = 0; k < terms; k++) {
            Complex value = transform.apply(new Complex(inversion.abscissa(), inversion.frequency(k)));
            values.re[k] = value.getReal() / PERIOD;
            values.im[k] = value.getImaginary() / PERIOD;
        }
        return inversion.invert(inversion.weights(x), values);
    }

    @Test
    void oneSetOfNodesServesARangeOfPoints() {
        int terms = FourierInversion.termsFor(DAMPING, 2 / PERIOD);
        for (double x = 2; x <= 4; x += 0.125) {
            Bounded found = invert(s -> s.divide(s.multiply(s).add(1)), terms, x);
            assertThat(found.value()).isCloseTo(Math.cos(x), within(found.error() + ALIASING));
            assertThat(found.error()).isLessThan(1e-8);
        }
    }

    @Test
    void theErrorHoldsAtEveryDistanceFromAKinkOrAJump() {
        for (int terms = 150; terms <= 1200; terms *= 2) {
            for (int step = -100; step <= 100; step++) {
                double x = 3 + 0.001 * step;
                Bounded kinked = invert(s -> s.multiply(-3).exp().divide(s.multiply(s.add(1))), terms, x);
                assertThat(kinked.value())
                        .isCloseTo(Math.max(0, -Math.expm1(3 - x)), within(kinked.error() + 2 * ALIASING));
                Bounded jumping = invert(s -> s.multiply(-3).exp().divide(s), terms, x);
                assertThat(jumping.value()).isCloseTo(x < 3 ? 0 : 1, within(jumping.error() + 2 * ALIASING));
            }
        }
    }
}
