package org.solvent.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowFieldMatrix;
import org.apache.commons.math3.linear.ArrayFieldVector;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One suite for every solver of complex systems in lanes, against a dense LU. */
class LinearSolversTest {
    private static final int WIDTH = 3;

    /** Takes the rows of A, and b as a single row. Returns x as a single row. */
    interface LaneSolver extends BinaryOperator<Lanes[][]> {}

    static Stream<Named<LaneSolver>> solvers() {
        return Stream.of(Named.of("LU", LinearSolversTest::byLu), Named.of("Krylov", LinearSolversTest::byKrylov));
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void sparseDominantSystemsAreSolvedInEveryLane(LaneSolver solver) {
        Random random = new Random(1);
        for (int size : new int[] {1, 2, 7, 25}) {
            Lanes[][] a = new Lanes[size][size];
            Lanes[] b = new Lanes[size];
            for (int i = 0; i < size; i++) {
                b[i] = drawn(random);
                for (int j = 0; j < size; j++) {
                    a[i][j] = i == j || random.nextInt(4) == 0 ? drawn(random) : new Lanes(WIDTH);
                }
                a[i][i].addReal(size);
            }
            Lanes[] x = solver.apply(a, new Lanes[][] {b})[0];
            for (int lane = 0; lane < WIDTH; lane++) {
                Complex[] expected = dense(a, b, lane);
                Complex[] found = lane(x, lane);
                for (int i = 0; i < size; i++) {
                    assertThat(found[i].subtract(expected[i]).abs()).isLessThan(1e-12);
                }
            }
        }
    }

    private static Lanes drawn(Random random) {
        Lanes lanes = new Lanes(WIDTH);
        Arrays.setAll(lanes.re, lane -> random.nextDouble());
        Arrays.setAll(lanes.im, lane -> random.nextDouble() - 0.5);
        return lanes;
    }

    private static Complex[] lane(Lanes[] vector, int lane) {
        return Arrays.stream(vector)
                .map(entry -> new Complex(entry.re[lane], entry.im[lane]))
                .toArray(Complex[]::new);
    }

    private static Complex[] dense(Lanes[][] a, Lanes[] b, int lane) {
        Complex[][] rows = Arrays.stream(a).map(row -> lane(row, lane)).toArray(Complex[][]::new);
        return new FieldLUDecomposition<>(new Array2DRowFieldMatrix<>(rows))
                .getSolver()
                .solve(new ArrayFieldVector<>(lane(b, lane)))
                .toArray();
    }

    private static Lanes[][] byLu(Lanes[][] a, Lanes[][] b) {
        BitSet[] pattern = new BitSet[a.length];
        for (int i = 0; i < a.length; i++) {
            pattern[i] = new BitSet();
            for (int j = 0; j < a.length; j++) {
                pattern[i].set(j, a[i][j].abs(0) > 0);
            }
        }
        LaneLu lu = new LaneLu(new LaneLu.Shape(pattern), WIDTH);
        for (int i = 0; i < a.length; i++) {
            for (int j : pattern[i].stream().toArray()) {
                lu.entry(i, j).setScaled(i == j ? 1 : -1, a[i][j]);
            }
        }
        lu.factor();
        Lanes[] x = Arrays.stream(b[0]).map(entry -> entry.shifted(0)).toArray(Lanes[]::new);
        lu.solve(x);
        return new Lanes[][] {x};
    }

    private static Lanes[][] byKrylov(Lanes[][] a, Lanes[][] b) {
        Lanes[] x = Lanes.array(a.length, WIDTH);
        new LaneKrylov(a.length, WIDTH)
                .solve(
                        (in, out) -> {
                            for (int i = 0; i < a.length; i++) {
                                out[i].fill(0);
                                for (int j = 0; j < a.length; j++) {
                                    out[i].addProduct(a[i][j], in[j]);
                                }
                            }
                        },
                        b[0],
                        new double[] {1e-14, 1e-14, 1e-14},
                        x);
        return new Lanes[][] {x};
    }
}
