package org.solvent.distributions;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.solvent.api.BadInputException;
import org.solvent.api.law.PhaseType;
import org.solvent.numerics.Graphs;
import org.solvent.numerics.SparseMatrix;
import org.solvent.numerics.Vectors;

/** Assembles a phase-type law from parts. */
final class ChainBuilder {
    private final double[] initial;
    private final double[] exits;
    private final SparseMatrix.Builder moves;

    ChainBuilder(long order) {
        Checks.order(order);
        initial = new double[(int) order];
        exits = new double[initial.length];
        moves = new SparseMatrix.Builder(initial.length, initial.length);
    }

    /** Adds {@code factor} times the weights to the starting chances, from phase {@code offset} on. */
    ChainBuilder start(double[] weights, int offset, double factor) {
        for (int phase = 0; phase < weights.length; phase++) {
            initial[offset + phase] += factor * weights[phase];
        }
        return this;
    }

    /** Copies a law's moves and exits, {@code speed} times as fast, from phase {@code offset} on. */
    ChainBuilder copy(PhaseType law, int offset, double speed) {
        law.moves().forEach(move -> move(offset + move.from(), offset + move.to(), speed * move.rate()));
        double[] ownExits = law.exits();
        for (int phase = 0; phase < ownExits.length; phase++) {
            exit(offset + phase, speed * ownExits[phase]);
        }
        return this;
    }

    void move(int from, int to, double rate) {
        moves.add(from, to, rate);
    }

    void exit(int phase, double rate) {
        exits[phase] += rate;
    }

    PhaseType build() {
        SparseMatrix all = moves.build();
        int[] kept = Graphs.reachable(all, positive(initial)).stream().toArray();
        SparseMatrix.Builder keptMoves = new SparseMatrix.Builder(kept.length, kept.length);
        all.forEach((from, to, rate) -> {
            int row = Arrays.binarySearch(kept, from);
            if (row >= 0) {
                keptMoves.add(row, Arrays.binarySearch(kept, to), rate);
            }
        });
        SparseMatrix reachedMoves = keptMoves.build();
        double[] keptExits = Vectors.select(exits, kept);
        int trapped =
                Graphs.reachable(reachedMoves.transposed(), positive(keptExits)).nextClearBit(0);
        if (trapped < kept.length) {
            throw new BadInputException("the generator never leaves phase " + (kept[trapped] + 1)
                    + " and those it leads to; make one of their rows sum to less than zero");
        }
        return new ChainLaw(Vectors.select(initial, kept), reachedMoves, keptExits);
    }

    private static int[] positive(double[] values) {
        return IntStream.range(0, values.length).filter(k -> values[k] > 0).toArray();
    }
}
