package org.solvent.simulation;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.solvent.api.paths.Walk;
import org.solvent.api.solver.Control;

/**
 * Draws a walk's paths on all cores. Paths come in numbered blocks, each with its own random stream, and blocks are
 * added up in order. So the result does not depend on the number of threads.
 */
final class Blocks {
    /** Paths in a block: enough that setting up its samplers costs next to nothing. */
    static final int SIZE = 2048;
    /** The paths drawn before anything is known. Four blocks keep as many cores busy. */
    static final int PILOT = 4 * SIZE;
    /** About a millisecond of claims: how often a block checks its control and reports. */
    private static final double CLAIMS_BETWEEN_REPORTS = 1e5;

    private final Walk walk;
    private final long seed;
    private final int atOnce;
    private long paths;

    /** {@code atOnce} is the most blocks whose sums may be held together. */
    Blocks(Walk walk, long seed, int atOnce) {
        this.walk = walk;
        this.seed = seed;
        this.atOnce = atOnce;
    }

    long paths() {
        return paths;
    }

    /** The next goal: so many paths in whole blocks, or the most allowed. */
    static long goal(double wanted, long most) {
        return (long) Math.min((double) most, Math.ceil(wanted / SIZE) * SIZE);
    }

    /**
     * Draws until there are so many paths.
     *
     * @param fresh makes one block's sums
     * @param path draws one path into them
     * @param total takes each block's sums in turn
     */
    <S> void drawTo(long goal, Supplier<S> fresh, BiConsumer<Walk.Walker, S> path, Consumer<S> total, Control control) {
        int stride = (int) Math.max(1, Math.min(SIZE, CLAIMS_BETWEEN_REPORTS / walk.claimsPerPath()));
        AtomicLong drawn = new AtomicLong(paths);
        while (paths < goal) {
            long end = Math.min(goal, paths + (long) atOnce * SIZE);
            List<S> sums = LongStream.range(paths / SIZE, (end + SIZE - 1) / SIZE)
                    .parallel()
                    .mapToObj(block -> {
                        S own = fresh.get();
                        Walk.Walker walker = walk.walker(RandomStreams.of(seed, block), control);
                        for (long left = Math.min(SIZE, end - block * SIZE); left > 0; left -= stride) {
                            control.checkpoint();
                            int count = (int) Math.min(stride, left);
                            for (int k = 0; k < count; k++) {
                                path.accept(walker, own);
                            }
                            control.progress((double) drawn.addAndGet(count) / goal);
                        }
                        return own;
                    })
                    .toList();
            sums.forEach(total);
            paths = end;
        }
    }
}
