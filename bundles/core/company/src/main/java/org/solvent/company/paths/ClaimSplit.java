package org.solvent.company.paths;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.solvent.api.company.ReinsuranceTreaty;

/**
 * A book's claims, divided into large ones, which are drawn singly, and small ones, which are drawn as a sum. Immutable.
 *
 * <p>That sum's stand-in is a drift, a Brownian motion and a few jumps of one size. With cumulants κ, jumps of size a
 * at the rate κ₃ / a³ leave a drift of κ₁ - κ₃ / a² and a variance of κ₂ - κ₃ / a, so three cumulants always match. The
 * fourth does too at a = κ₄ / κ₃; a is larger if that would take too many jumps.
 */
final class ClaimSplit {
    /**
     * One stream, by the year, before its frequency factor.
     *
     * @param pool the place of its sum among those that the programme treats differently; -1 if it has no small claims
     */
    record Part(
            ClaimStream stream,
            ClaimStream.Cut cut,
            int pool,
            double jumpRate,
            double jumpSize,
            double drift,
            double variance) {}

    private final List<Part> parts = new ArrayList<>();
    private final List<Integer> poolLines = new ArrayList<>();
    private final Map<List<ReinsuranceTreaty>, StandInBias> biases = new LinkedHashMap<>();

    ClaimSplit(Book book, List<ClaimStream.Cut> cuts, double mostJumps) {
        double leastJump =
                Math.cbrt(cuts.stream().mapToDouble(cut -> cut.cumulants()[3]).sum() / mostJumps);
        List<List<ReinsuranceTreaty>> pools = new ArrayList<>();
        for (int k = 0; k < cuts.size(); k++) {
            ClaimStream stream = book.streams().get(k);
            double[] cumulants = cuts.get(k).cumulants();
            if (!(cumulants[1] > 0)) {
                parts.add(new Part(stream, cuts.get(k), -1, 0, 0, 0, 0));
                continue;
            }
            List<ReinsuranceTreaty> treaties = book.pool(stream.line());
            if (!pools.contains(treaties)) {
                pools.add(treaties);
                poolLines.add(stream.line());
            }
            double size = cumulants[3] > 0 ? Math.max(leastJump, cumulants[4] / cumulants[3]) : 0;
            double rate = size > 0 ? cumulants[3] / size / size / size : 0;
            Part part = new Part(
                    stream,
                    cuts.get(k),
                    pools.indexOf(treaties),
                    rate,
                    size,
                    cumulants[1] - rate * size,
                    Math.max(0, cumulants[2] - rate * size * size));
            parts.add(part);
            // A stop loss can take away one group's fluctuation, so no group may count on another's to smooth it.
            biases.computeIfAbsent(
                            book.covering(stream.line(), treaty -> treaty.type() == ReinsuranceTreaty.Type.STOP_LOSS),
                            stopLosses -> new StandInBias(book.company(), !stopLosses.isEmpty()))
                    .add(
                            part,
                            treaties.stream()
                                    .mapToDouble(ReinsuranceTreaty::retained)
                                    .reduce(1, (a, b) -> a * b));
        }
    }

    List<Part> parts() {
        return parts;
    }

    /** For each pool, a line that is in it. */
    int[] poolLines() {
        return poolLines.stream().mapToInt(Integer::intValue).toArray();
    }

    boolean hasSmallClaims() {
        return !poolLines.isEmpty();
    }

    /** The large claims and the jumps that are drawn in a year. */
    double drawsPerYear() {
        return parts.stream()
                .mapToDouble(part -> part.cut().largeRate() + part.jumpRate())
                .sum();
    }

    /** The yearly variance of the small claims' Brownian motion, before reinsurance. */
    double smallVariance() {
        return parts.stream().mapToDouble(Part::variance).sum();
    }

    /** How far the stand-in may move a probability of ruin. */
    double bias(boolean continuous, double capital, double horizon, double probability) {
        double sum = biases.values().stream()
                .mapToDouble(bias -> bias.of(continuous, capital, horizon, probability))
                .sum();
        return Math.min(sum, Math.max(probability, 1 - probability));
    }
}
