package org.solvent.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class TailTransformTest {
    private static final double[] NO_ATOMS = {};

    private static TailTransform of(DoubleUnaryOperator survival, double[] atoms) {
        return new TailTransform(survival, atoms, 0.7, 1e-12, 1e-15);
    }

    private static void assertMatches(TailTransform tail, UnaryOperator<Complex> exact) {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 400; trial++) {
            double re = Math.pow(10, random.nextDouble(-3, 3));
            Complex s = new Complex(re, re * Math.pow(10, random.nextDouble(-2, 3)));
            Complex found = tail.shortOf(0, s.getReal(), s.getImaginary()).negate();
            assertThat(found.subtract(exact.apply(s)).abs()).as("at %s", s).isLessThan(1e-11);
        }
    }

    /** The transform of the function that is 1 up to an amount. */
    private static Complex upTo(double amount, Complex s) {
        return Complex.ONE.subtract(s.multiply(-amount).exp()).divide(s);
    }

    @Test
    void matchesAnExponentialTail() {
        assertMatches(of(x -> Math.exp(-x), NO_ATOMS), s -> s.add(1).reciprocal());
    }

    @Test
    void matchesAFunctionWithAnInfiniteSlopeAtZero() {
        assertMatches(
                of(x -> (1 - Math.sqrt(x)) * Math.exp(-x), NO_ATOMS),
                s -> s.add(1).reciprocal().subtract(s.add(1).pow(-1.5).multiply(Math.sqrt(Math.PI) / 2)));
    }

    @Test
    void matchesObservedAmounts() {
        double[] amounts = new SplittableRandom(2)
                .doubles(500)
                .map(share -> 1 / share)
                .sorted()
                .toArray();
        assertMatches(of(x -> 1 - Vectors.countBelow(amounts, Math.nextUp(x)) / 500.0, amounts), s -> {
            Complex sum = Complex.ZERO;
            for (double amount : amounts) {
                sum = sum.add(upTo(amount, s));
            }
            return sum.divide(amounts.length);
        });
    }

    @Test
    void findsAJumpAndAKinkThatWereNotDeclared() {
        assertMatches(of(x -> x < 1.234 ? Math.exp(-x) : 0, NO_ATOMS), s -> upTo(1.234, s.add(1)));
        assertMatches(
                of(x -> Math.min(1, Math.exp(1.234 - x)), NO_ATOMS),
                s -> upTo(1.234, s).add(s.multiply(-1.234).exp().divide(s.add(1))));
    }

    @Test
    void keepsTheDigitsOfAMarginThatAllButCancels() {
        // For the survival function (1 + x)^-1.5, the mean is 2 and 2 - T(s) = 2√(πs) - 4s + ...
        double s = 1e-16;
        assertThat(of(x -> Math.pow(1 + x, -1.5), NO_ATOMS).shortOf(2, s, 0).getReal())
                .isCloseTo(2 * Math.sqrt(Math.PI * s), withinPercentage(1e-4));
    }

    @Test
    void valuesDoNotDependOnWhatWasAskedBefore() {
        TailTransform used = of(x -> 1 / (1 + x), NO_ATOMS);
        used.fitFor(1e-9);
        TailTransform fresh = of(x -> 1 / (1 + x), NO_ATOMS);
        assertThat(used.shortOf(3, 0.01, 0.4)).isEqualTo(fresh.shortOf(3, 0.01, 0.4));
        assertThat(used.fitFor(0.01)).isEqualTo(fresh.fitFor(0.01));
    }

    @Test
    void aNoisyFunctionIsFittedLooselyAndSaysSo() {
        TailTransform tail = of(x -> Math.rint(Math.exp(-x) * 1e7) / 1e7, NO_ATOMS);
        TailTransform.Fit fit = tail.fitFor(1e-3);
        assertThat(fit.areaError()).isBetween(Math.abs(fit.integral() - 1), 1e-4);
    }

    @Test
    void refusesAFunctionThatIsNotANumber() {
        assertThatThrownBy(() -> of(x -> Double.NaN, NO_ATOMS)).isInstanceOf(ArithmeticException.class);
    }
}
