package org.solvent.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExponentRootTest {
    /** For exponential claims the root solves cs² + (c - 1 - q)s - q = 0. */
    @ParameterizedTest
    @CsvSource({"1.2, 0.3", "1, 1e-4", "0.5, 1e-3", "0.01, 50", "30, 2"})
    void matchesTheQuadraticFormula(double premium, double rate) {
        ExponentRoot roots = new ExponentRoot(
                (re, im) -> new Complex(1 + re, im).reciprocal().negate().add(premium), rate, rate / premium);
        for (int k = 0; k < 200; k++) {
            Complex q = new Complex(rate, 0.4 * k * rate);
            Complex b = q.add(1 - premium);
            Complex root = b.multiply(b).add(q.multiply(4 * premium)).sqrt();
            Complex exact = b.add(root).divide(2 * premium);
            assertThat(exact.getReal()).isPositive();
            assertThat(roots.moveTo(q.getImaginary()).subtract(exact).abs()).isLessThan(1e-12 * exact.abs());
        }
    }

    /** Constant claims and a small premium make the root swerve, with many others just left of the axis. */
    @ParameterizedTest
    @CsvSource({"1.1, 0.01, 0.7", "0.1, 0.05, 3", "0.9, 1e-3, 50"})
    void findsTheRootOfConstantClaimsInLongStrides(double premium, double rate, double stride) {
        ExponentRoot.Margin margin = (re, im) -> new Complex(-re, -im)
                .exp()
                .subtract(1)
                .divide(new Complex(re, im))
                .add(premium);
        ExponentRoot roots = new ExponentRoot(margin, rate, rate / premium);
        for (int k = 1; k < 100; k++) {
            Complex s = roots.moveTo(k * stride);
            assertThat(s.getReal()).isPositive();
            assertThat(s.multiply(margin.at(s.getReal(), s.getImaginary()))
                            .subtract(new Complex(rate, k * stride))
                            .abs())
                    .isLessThan(1e-11 * k * stride);
        }
    }
}
