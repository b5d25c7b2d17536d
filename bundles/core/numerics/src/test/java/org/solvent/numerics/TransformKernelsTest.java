package org.solvent.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Laplace inversion and the FFT, against known pairs and the defining sums. */
class TransformKernelsTest {
    private static EulerInversion.Value invert(EulerInversion inversion, UnaryOperator<Complex> transform) {
        Lanes values = inversion.nodes(0, 45 * inversion.refinement());
        for (int k = 0; k < values.width(); k++) {
            Complex value = transform.apply(new Complex(values.re[k], values.im[k]));
            values.re[k] = value.getReal();
            values.im[k] = value.getImaginary();
        }
        return inversion.invert(values);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aSmoothFunctionIsInvertedToItsAliasingError(int refinement) {
        for (double time : new double[] {0.01, 1, 30}) {
            EulerInversion inversion = new EulerInversion(time, 20, refinement);
            EulerInversion.Value value =
                    invert(inversion, q -> q.multiply(q.add(1)).reciprocal());
            assertThat(value.truncation()).isLessThan(1e-8);
            assertThat(value.value())
                    .isCloseTo(-Math.expm1(-time), within(inversion.aliasing() + value.truncation() + 1e-11));
        }
    }

    @Test
    void aKinkNearbyShowsInTheStatedError() {
        // The transform of min(t, 1).
        UnaryOperator<Complex> ramp =
                q -> Complex.ONE.subtract(q.negate().exp()).divide(q.multiply(q));
        EulerInversion.Value value = invert(new EulerInversion(1.05, 20, 1), ramp);
        assertThat(Math.abs(value.value() - 1)).isGreaterThan(1e-6).isLessThan(value.truncation());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 8, 64})
    void theFastTransformIsTheDefiningSum(int size) {
        double[] values = new Random(size).doubles(size).toArray();
        double[] transform = Fourier.ofReal(values, size);
        for (int j = 0; j < size; j++) {
            Complex sum = Complex.ZERO;
            for (int k = 0; k < size; k++) {
                sum = sum.add(new Complex(0, -2 * Math.PI * j * k / size).exp().multiply(values[k]));
            }
            assertThat(transform[2 * j]).isCloseTo(sum.getReal(), within(1e-11));
            assertThat(transform[2 * j + 1]).isCloseTo(sum.getImaginary(), within(1e-11));
        }
    }

    @Test
    void aProductOfTransformsIsAConvolution() {
        double[] product = Fourier.ofReal(new double[] {1, 2}, 4);
        Fourier.multiply(product, Fourier.ofReal(new double[] {3, 4, 5}, 4), product);
        Fourier.inverse(product);
        assertThat(product).containsExactly(new double[] {3, 0, 10, 0, 13, 0, 10, 0}, within(1e-13));
    }
}
