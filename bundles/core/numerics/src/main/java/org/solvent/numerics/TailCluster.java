package org.solvent.numerics;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Neighbouring pieces of a survival function. Where exp(-sx) changes little across them, their moments give their
 * transform at once, however many they are. Otherwise each half is asked in turn.
 */
final class TailCluster {
    private final List<TailPiece> pieces;
    private final double from;
    private final double half;
    private double @Nullable [] coefficients;
    private @Nullable TailCluster lower;
    private @Nullable TailCluster upper;

    TailCluster(List<TailPiece> pieces) {
        this.pieces = pieces;
        from = pieces.get(0).from;
        half = (pieces.get(pieces.size() - 1).to - from) / 2;
    }

    void addTransform(TailSum sum) {
        if (sum.sRe * from > TailSum.FADED) {
            return;
        }
        if (sum.modulus * half <= TailSum.RADIUS) {
            sum.addTaylor(coefficients(), from + half, half);
        } else if (pieces.size() == 1) {
            pieces.get(0).addTransform(sum);
        } else {
            if (lower == null || upper == null) {
                int middle = 1;
                while (middle < pieces.size() - 1 && pieces.get(middle).from < from + half) {
                    middle++;
                }
                lower = new TailCluster(pieces.subList(0, middle));
                upper = new TailCluster(pieces.subList(middle, pieces.size()));
            }
            lower.addTransform(sum);
            upper.addTransform(sum);
        }
    }

    private double[] coefficients() {
        if (coefficients == null) {
            double[] moments = new double[TailSum.TERMS];
            for (TailPiece piece : pieces) {
                piece.addMoments(from + half, half, moments);
            }
            coefficients = TailSum.overFactorials(moments);
        }
        return coefficients;
    }
}
