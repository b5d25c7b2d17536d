package org.solvent.fluid;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexField;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.solvent.api.law.PhaseType;
import org.solvent.api.model.RenewalModel;

/** The textbook method for a renewal model, with dense matrices and plain iteration. It shares no code with the kernel. */
final class DenseRuin {
    private DenseRuin() {}

    /** E[exp(-qτ)] from a capital. */
    static Complex transform(RenewalModel model, Complex q, double capital) {
        PhaseType claims = model.claims().phaseType().orElseThrow();
        PhaseType waits = model.waits().phaseType().orElseThrow();
        int n = claims.order();
        int m = waits.order();
        FieldMatrix<Complex> ladder = zeros(1, n);
        FieldMatrix<Complex> level = generator(claims);
        // The ladder vector is α E[exp((cU - q) W)], and that expectation is a solve with a Kronecker sum.
        for (double change = 1; change > 1e-15; ) {
            level = generator(claims).add(row(claims.exits()).transpose().multiply(ladder));
            FieldMatrix<Complex> exponent = level.scalarMultiply(new Complex(model.premium()))
                    .subtract(identity(n).scalarMultiply(q));
            FieldMatrix<Complex> sum = kronecker(generator(waits), identity(n)).add(kronecker(identity(m), exponent));
            FieldMatrix<Complex> next = kronecker(row(waits.initial()), row(claims.initial()))
                    .multiply(new FieldLUDecomposition<>(sum.scalarMultiply(new Complex(-1)))
                            .getSolver()
                            .solve(kronecker(row(waits.exits()).transpose(), identity(n))));
            change = Arrays.stream(next.subtract(ladder).getRow(0))
                    .mapToDouble(Complex::abs)
                    .sum();
            ladder = next;
        }
        return Arrays.stream(ladder.multiply(exp(level.scalarMultiply(new Complex(capital))))
                        .getRow(0))
                .reduce(Complex.ZERO, Complex::add);
    }

    private static FieldMatrix<Complex> exp(FieldMatrix<Complex> matrix) {
        FieldMatrix<Complex> sum = identity(matrix.getRowDimension());
        FieldMatrix<Complex> term = sum;
        for (int k = 1; k < 20; k++) {
            term = term.multiply(matrix).scalarMultiply(new Complex(1.0 / 256 / k));
            sum = sum.add(term);
        }
        return sum.power(256);
    }

    private static FieldMatrix<Complex> generator(PhaseType law) {
        FieldMatrix<Complex> matrix = zeros(law.order(), law.order());
        for (PhaseType.Move move : law.moves()) {
            matrix.addToEntry(move.from(), move.to(), new Complex(move.rate()));
            matrix.addToEntry(move.from(), move.from(), new Complex(-move.rate()));
        }
        IntStream.range(0, law.order()).forEach(i -> matrix.addToEntry(i, i, new Complex(-law.exits()[i])));
        return matrix;
    }

    private static FieldMatrix<Complex> kronecker(FieldMatrix<Complex> a, FieldMatrix<Complex> b) {
        int rows = b.getRowDimension();
        int columns = b.getColumnDimension();
        FieldMatrix<Complex> product = zeros(a.getRowDimension() * rows, a.getColumnDimension() * columns);
        for (int i = 0; i < product.getRowDimension(); i++) {
            for (int j = 0; j < product.getColumnDimension(); j++) {
                product.setEntry(i, j, a.getEntry(i / rows, j / columns).multiply(b.getEntry(i % rows, j % columns)));
            }
        }
        return product;
    }

    private static FieldMatrix<Complex> row(double[] values) {
        return MatrixUtils.createRowFieldMatrix(
                Arrays.stream(values).mapToObj(Complex::new).toArray(Complex[]::new));
    }

    private static FieldMatrix<Complex> zeros(int rows, int columns) {
        return MatrixUtils.createFieldMatrix(ComplexField.getInstance(), rows, columns);
    }

    private static FieldMatrix<Complex> identity(int order) {
        return MatrixUtils.createFieldIdentityMatrix(ComplexField.getInstance(), order);
    }
}
