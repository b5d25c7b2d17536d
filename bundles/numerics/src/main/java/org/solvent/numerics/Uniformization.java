package org.solvent.numerics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** exp(Uu) v as a Poisson mixture of the powers of P = I + U / θ, for the largest rate θ. */
final class Uniformization {
    private static final int STEPS_BETWEEN_CHECKS = 32;
    private static final double LOOP_OVERHEAD = 12;

    private final LevelProcess process;
    private final double rate;
    private final double negligible;
    private final SparseMatrix step;
    private final int[][] restartPhases;
    /** For a phase whose next value is simply another's present one, that phase; otherwise -1. */
    private final int[] copiedFrom;

    private final int[] computed;
    private final int[] released;
    private final Lanes[] spare;
    private final Lanes[] restarted;
    private Lanes[] vector;
    private Lanes[] next;

    Uniformization(LevelProcess process, double[] terminal, double negligible) {
        this.process = process;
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
        restartPhases = new int[restarted.length][];
        Arrays.setAll(restartPhases, r -> nonzero(process.restarts()[r]));
    }

    private static int[] nonzero(Lanes[] row) {
        return IntStream.range(0, row.length).filter(p -> exceeds(row[p], 0)).toArray();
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
        for (int[] phases : restartPhases) {
            operations += phases.length + 1;
        }
        return operations * (process.width() + LOOP_OVERHEAD);
    }

    /** Fills in the levels that about {@code budget} steps reach, and returns how many those are. */
    int run(double[] levels, int start, long budget, LevelProcess.Values out, Runnable checkpoint) {
        @Nullable PoissonWindow[] windows = new PoissonWindow[levels.length];
        int opened = 0;
        int done = 0;
        for (long k = 0; done < levels.length; k++) {
            if (k % STEPS_BETWEEN_CHECKS == 0 && k > 0) {
                checkpoint.run();
                if (hasVanished()) {
                    Arrays.fill(out.steps(), done, levels.length, (double) k);
                    return levels.length;
                }
                if (k > budget && PoissonWindow.lastAbout(rate * levels[done]) > 2.0 * budget) {
                    return done;
                }
            }
            restart();
            while (opened < levels.length && PoissonWindow.firstAtLeast(rate * levels[opened]) <= k) {
                windows[opened] = new PoissonWindow(rate * levels[opened], negligible);
                opened++;
            }
            for (int level = done; level < opened; level++) {
                PoissonWindow window = Objects.requireNonNull(windows[level]);
                if (k < window.first()) {
                    break;
                }
                out.values()[level].addScaled(window.next(), restarted[start]);
                if (k >= window.last() && level == done) {
                    out.steps()[done++] = (double) k;
                }
            }
            advance();
        }
        return done;
    }

    private boolean hasVanished() {
        for (Lanes entry : vector) {
            if (exceeds(entry, negligible)) {
                return false;
            }
        }
        return true;
    }

    private void restart() {
        for (int r = 0; r < restarted.length; r++) {
            Lanes sum = restarted[r];
            Lanes[] row = process.restarts()[r];
            sum.fill(0);
            for (int phase : restartPhases[r]) {
                sum.addProduct(row[phase], vector[phase]);
            }
        }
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
