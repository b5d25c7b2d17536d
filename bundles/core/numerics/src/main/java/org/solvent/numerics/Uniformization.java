package org.solvent.numerics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** exp(Uu) v as a Poisson mixture of the powers of P = I + U / θ, for the largest rate θ. */
final class Uniformization {
    private static final int STEPS_BETWEEN_CHECKS = 32;
    private static final double LOOP_OVERHEAD = 12;
    private static final int STRIDE = 4;

    private final LevelProcess process;
    private final double rate;
    private final double negligible;
    private final SparseMatrix step;
    private final double lateCut;
    private final Restart[] restarts;
    /** For a phase whose next value is simply another's present one, that phase; otherwise -1. */
    private final int[] copiedFrom;

    private final int[] computed;
    private final int[] released;
    private final Lanes[] spare;
    private final Lanes[] restarted;
    private Lanes[] vector;
    private Lanes[] next;

    Uniformization(LevelProcess process, double[] terminal, double negligible, double lateCut) {
        this.process = process;
        this.lateCut = lateCut;
        this.negligible = negligible;
        Generator generator = process.generator();
        int order = generator.order();
        rate = generator.maxRate();
        step = generator.uniformized();
        vector = Arrays.stream(terminal)
                .mapToObj(value -> Lanes.filled(process.width(), value))
                .toArray(Lanes[]::new);
        next = vector.clone();

        // Along a chain of the top rate a step only shifts the values, so their arrays are passed on, not copied.
        copiedFrom = new int[order];
        BitSet taken = new BitSet();
        for (int phase = 0; phase < order; phase++) {
            int[] targets = step.columns(phase);
            boolean shifts = targets.length == 1
                    && step.values(phase)[0] == 1
                    && process.exits().columns(phase).length == 0
                    && !taken.get(targets[0]);
            copiedFrom[phase] = shifts ? targets[0] : -1;
            if (shifts) {
                taken.set(targets[0]);
            }
        }
        computed = IntStream.range(0, order).filter(p -> copiedFrom[p] < 0).toArray();
        released = IntStream.range(0, order).filter(p -> !taken.get(p)).toArray();
        spare = Lanes.array(computed.length, process.width());
        restarted = Lanes.array(process.restarts().length, process.width());
        int[] quietSteps = quietSteps(terminal);
        restarts = Arrays.stream(process.restarts())
                .map(row -> new Restart(row, terminal, quietSteps))
                .toArray(Restart[]::new);
    }

    /** For each phase, through how many steps it keeps its first value, because no change has come up its chain yet. */
    private int[] quietSteps(double[] terminal) {
        int[] quiet = new int[terminal.length];
        List<int[]> blocks = process.generator().blocks();
        for (int b = blocks.size() - 1; b >= 0; b--) {
            int phase = blocks.get(b)[0];
            int source = copiedFrom[phase];
            if (blocks.get(b).length == 1 && source >= 0 && terminal[source] == terminal[phase]) {
                quiet[phase] = quiet[source] + 1;
            }
        }
        return quiet;
    }

    /** One row of ρ, times the vector. The part that comes from phases which are still quiet is summed only once. */
    private static final class Restart {
        private final Lanes[] row;
        /** Those in which the row is not zero, in the order in which they change. */
        private final int[] phases;

        private final int[] quietSteps;
        /** The sum over the phases from each multiple of {@link #STRIDE} on, at their first values. */
        private final Lanes[] rests;

        private int changed;

        Restart(Lanes[] row, double[] terminal, int[] quietSteps) {
            this.row = row;
            this.quietSteps = quietSteps;
            long[] keys = IntStream.range(0, row.length)
                    .filter(phase -> exceeds(row[phase], 0))
                    .mapToLong(phase -> (long) quietSteps[phase] << 32 | phase)
                    .sorted()
                    .toArray();
            phases = new int[keys.length];
            Arrays.setAll(phases, k -> (int) keys[k]);
            rests = Lanes.array((phases.length + STRIDE - 1) / STRIDE + 1, row[0].width());
            for (int r = rests.length - 2; r >= 0; r--) {
                rests[r].set(rests[r + 1]);
                for (int k = r * STRIDE; k < Math.min(phases.length, (r + 1) * STRIDE); k++) {
                    rests[r].addScaled(terminal[phases[k]], row[phases[k]]);
                }
            }
        }

        void multiply(long step, Lanes[] vector, Lanes sum) {
            while (changed < phases.length && quietSteps[phases[changed]] < step) {
                changed += STRIDE;
            }
            sum.set(rests[changed / STRIDE]);
            for (int k = 0; k < Math.min(changed, phases.length); k++) {
                sum.addProduct(row[phases[k]], vector[phases[k]]);
            }
        }
    }

    private static boolean exceeds(Lanes lanes, double size) {
        for (int lane = 0; lane < lanes.width(); lane++) {
            if (Math.abs(lanes.re[lane]) > size || Math.abs(lanes.im[lane]) > size) {
                return true;
            }
        }
        return false;
    }

    /** In complex multiplications. */
    double costOfStep() {
        double operations = step.entryCount() - (vector.length - computed.length);
        for (Restart restart : restarts) {
            operations += restart.phases.length + 1;
        }
        return operations * (process.width() + LOOP_OVERHEAD);
    }

    /** Fills in the levels that about {@code budget} steps reach, and returns how many those are. */
    int run(double[] levels, int start, long budget, LevelProcess.Values out, Runnable checkpoint) {
        double[] means = Arrays.stream(levels).map(level -> rate * level).toArray();
        PoissonMixtures sums = new PoissonMixtures(means, negligible, lateCut, out);
        for (long k = 0; sums.done() < levels.length; k++) {
            if (k % STEPS_BETWEEN_CHECKS == 0 && k > 0) {
                checkpoint.run();
                if (hasVanished()) {
                    sums.endAt(k);
                    break;
                }
                if (k > budget && PoissonWindow.lastAbout(means[sums.done()]) > 2.0 * budget) {
                    break;
                }
            }
            for (int r = 0; r < restarts.length; r++) {
                restarts[r].multiply(k, vector, restarted[r]);
            }
            sums.add(k, restarted[start]);
            advance();
        }
        return sums.done();
    }

    private boolean hasVanished() {
        for (Lanes entry : vector) {
            if (exceeds(entry, negligible)) {
                return false;
            }
        }
        return true;
    }

    private void advance() {
        for (int c = 0; c < computed.length; c++) {
            int phase = computed[c];
            Lanes value = spare[c];
            value.fill(0);
            int[] targets = step.columns(phase);
            for (int k = 0; k < targets.length; k++) {
                value.addScaled(step.values(phase)[k], vector[targets[k]]);
            }
            int[] exits = process.exits().columns(phase);
            for (int k = 0; k < exits.length; k++) {
                value.addScaled(process.exits().values(phase)[k] / rate, restarted[exits[k]]);
            }
            next[phase] = value;
            spare[c] = vector[released[c]];
        }
        for (int phase = 0; phase < next.length; phase++) {
            if (copiedFrom[phase] >= 0) {
                next[phase] = vector[copiedFrom[phase]];
            }
        }
        Lanes[] previous = vector;
        vector = next;
        next = previous;
    }
}
