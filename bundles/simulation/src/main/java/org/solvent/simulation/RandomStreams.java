package org.solvent.simulation;

import java.util.random.RandomGenerator;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/** Independent random streams, each fixed by a seed and its number, whichever thread draws from it. */
final class RandomStreams {
    private RandomStreams() {}

    static RandomGenerator of(long seed, long number) {
        SplitMix64 mixer = new SplitMix64(new SplitMix64(seed).nextLong() + number);
        XoShiRo256PlusPlus source =
                new XoShiRo256PlusPlus(mixer.nextLong(), mixer.nextLong(), mixer.nextLong(), mixer.nextLong());
        return source::next;
    }
}
