package org.solvent.fitting.quality;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Replicates on all cores, each with a random stream that depends only on the seed and its number. */
public final class Seeds {
    private Seeds() {}

    public static <T> List<T> each(long seed, int replicates, Function<RandomGenerator, T> replicate) {
        SplittableRandom source = new SplittableRandom(seed);
        return Stream.generate(source::split).limit(replicates).toList().parallelStream()
                .map(replicate)
                .toList();
    }
}
