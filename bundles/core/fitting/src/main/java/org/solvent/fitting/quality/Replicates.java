package org.solvent.fitting.quality;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Replicates on all cores, each with a random stream that depends only on the seed and its number. */
public final class Replicates {
    private Replicates() {}

    public static <T> List<T> each(long seed, int replicates, Function<RandomGenerator, T> replicate) {
        SplittableRandom source = new SplittableRandom(seed);
        // Not the common pool: a replicate may wait for a solver, which needs that pool itself.
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            List<CompletableFuture<T>> results = Stream.generate(source::split)
                    .limit(replicates)
                    .map(random -> CompletableFuture.supplyAsync(() -> replicate.apply(random), pool))
                    .toList();
            return results.stream().map(CompletableFuture::join).toList();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdownNow();
        }
    }
}
