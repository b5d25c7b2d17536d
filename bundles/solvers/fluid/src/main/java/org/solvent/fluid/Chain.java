package org.solvent.fluid;

import org.solvent.api.law.PhaseType;
import org.solvent.numerics.Generator;
import org.solvent.numerics.SparseMatrix;
import org.solvent.numerics.Vectors;

/**
 * A phase-type law's parts, as the builder of a fluid form needs them.
 *
 * @param moves the generator's entries off the diagonal
 */
record Chain(double[] initial, SparseMatrix moves, double[] exits) {
    /** A clock that never runs out. */
    static final Chain ENDLESS = new Chain(new double[] {1}, new SparseMatrix.Builder(1, 1).build(), new double[1]);

    /** The law with its amounts measured in a unit. */
    static Chain of(PhaseType law, double unit) {
        SparseMatrix.Builder moves = new SparseMatrix.Builder(law.order(), law.order());
        law.moves().forEach(move -> moves.add(move.from(), move.to(), move.rate() * unit));
        return new Chain(law.initial(), moves.build(), Vectors.scaled(law.exits(), unit));
    }

    static Chain erlang(int stages, double mean) {
        SparseMatrix.Builder moves = new SparseMatrix.Builder(stages, stages);
        for (int stage = 1; stage < stages; stage++) {
            moves.add(stage - 1, stage, stages / mean);
        }
        double[] initial = new double[stages];
        double[] exits = new double[stages];
        initial[0] = 1;
        exits[stages - 1] = stages / mean;
        return new Chain(initial, moves.build(), exits);
    }

    int order() {
        return initial.length;
    }

    Generator generator() {
        return new Generator(moves, exits);
    }
}
