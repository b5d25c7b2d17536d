package org.solvent.bailout;

import java.util.stream.IntStream;
import org.solvent.numerics.Generator;
import org.solvent.numerics.Lanes;
import org.solvent.numerics.SparseMatrix;
import org.solvent.numerics.Vectors;

/** Multiplies a row by P = I + (T + tρ) / θ, in every lane at once. For one thread. */
final class RowStep {
    private final SparseMatrix incoming;
    private final int[] exitPhases;
    private final double[] exitChances;
    private final Lanes[] spare;

    RowStep(Generator generator, double[] exits, int width) {
        incoming = generator.uniformized().transposed();
        exitPhases = IntStream.range(0, exits.length)
                .filter(phase -> exits[phase] > 0)
                .toArray();
        exitChances = Vectors.scaled(Vectors.select(exits, exitPhases), 1 / generator.maxRate());
        spare = Lanes.array(exits.length, width);
    }

    /** Replaces the row by row × P, and writes row × t / θ into {@code ended}. */
    void advance(Lanes[] row, Lanes[] rho, Lanes ended) {
        ended.fill(0);
        for (int k = 0; k < exitPhases.length; k++) {
            ended.addScaled(exitChances[k], row[exitPhases[k]]);
        }
        for (int phase = 0; phase < row.length; phase++) {
            spare[phase].setProduct(ended, rho[phase]);
            int[] sources = incoming.columns(phase);
            for (int k = 0; k < sources.length; k++) {
                spare[phase].addScaled(incoming.values(phase)[k], row[sources[k]]);
            }
        }
        for (int phase = 0; phase < row.length; phase++) {
            Lanes old = row[phase];
            row[phase] = spare[phase];
            spare[phase] = old;
        }
    }
}
