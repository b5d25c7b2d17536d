package org.solvent.simulation;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Independent random streams, each fixed by a seed and its number, whichever thread draws from it. */
final class RandomStreams {
    private RandomStreams() {}

    static RandomGenerator of(long seed, long number) {
        // A split stream has a step of its own, so no two are stretches of one cycle.
        return new SplittableRandom(new SplittableRandom(seed).nextLong() + number).split();
    }
}
