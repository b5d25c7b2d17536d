package org.solvent.fitting.quality;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.solvent.api.BadInputException;
import org.solvent.api.fit.Observations;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;
import org.solvent.api.solver.Control;

/** The chance of distances as large as those seen if the fitted law were true, by simulation with refitting. */
public final class PValues {
    private static final int MOST_CLAIMS = 2_000_000;

    private PValues() {}

    /** The four p-values, in the shape of the distances that they belong to. */
    public static Distances of(
            Function<Observations, Law> refit,
            Law fitted,
            Observations data,
            Laws laws,
            int replicates,
            long seed,
            Control control) {
        int[] rows = IntStream.range(0, data.size())
                .flatMap(row -> IntStream.generate(() -> row).limit(Math.round(data.weight(row))))
                .limit(MOST_CLAIMS + 1)
                .toArray();
        double[] limits = IntStream.range(0, data.size())
                .filter(data::isCensored)
                .mapToDouble(data::amount)
                .distinct()
                .toArray();
        double limit = limits.length == 0 ? Double.POSITIVE_INFINITY : limits[0];
        if (rows.length != data.count()
                || limits.length > 1
                || IntStream.range(0, data.size()).anyMatch(row -> data.amount(row) > limit)) {
            throw new BadInputException("such claims cannot be simulated; --p-values needs whole weights, at most "
                    + MOST_CLAIMS + " claims, and one policy limit for all or none");
        }
        double[] thresholds = Arrays.stream(rows).mapToDouble(data::threshold).toArray();
        Map<Double, Law> given = new HashMap<>();
        Arrays.stream(thresholds)
                .forEach(threshold -> given.computeIfAbsent(threshold, level -> laws.above(fitted, level)));
        double[] seen = Distances.of(fitted, data).all();
        AtomicInteger done = new AtomicInteger();
        List<double[]> simulated = Replicates.each(seed, replicates, random -> {
            control.checkpoint();
            Map<Double, DoubleSupplier> samplers = new HashMap<>();
            double[] amounts = Arrays.stream(thresholds)
                    .map(threshold -> samplers.computeIfAbsent(
                                    threshold,
                                    level -> given.getOrDefault(level, fitted).sampler(random))
                            .getAsDouble())
                    .map(amount -> Math.max(Double.MIN_NORMAL, Math.min(amount, Math.min(limit, 1e300))))
                    .toArray();
            boolean[] censored = new boolean[amounts.length];
            IntStream.range(0, amounts.length).forEach(k -> censored[k] = amounts[k] == limit);
            Observations replica =
                    Observations.of(amounts).withThresholds(thresholds).withCensoring(censored);
            double[] found = Distances.of(refit.apply(replica), replica).all();
            control.progress((double) done.incrementAndGet() / replicates);
            return found;
        });
        IntToDoubleFunction share = k ->
                (1.0 + simulated.stream().filter(found -> found[k] >= seen[k]).count()) / (1 + replicates);
        return new Distances(
                share.applyAsDouble(0), share.applyAsDouble(1), share.applyAsDouble(2), share.applyAsDouble(3));
    }
}
