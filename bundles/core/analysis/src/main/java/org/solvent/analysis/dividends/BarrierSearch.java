package org.solvent.analysis.dividends;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.solvent.api.dividends.DividendPolicy;
import org.solvent.api.dividends.DividendValue;

/**
 * The barrier that gives most from one capital. The value can have several local maxima, so it scans the whole range
 * and then closes in on every peak that could be the highest. For one thread.
 */
final class BarrierSearch {
    /** Points for each tenfold rise of the barrier. Peaks are about a claim apart, and matter within a few claims of zero. */
    private static final int FINE_SCAN = 48;

    /** For values so rough, as the simulator's are, that a finer scan would show only their noise. */
    private static final int COARSE_SCAN = 6;

    private static final double ROUGH_ERROR = 2e-4;

    /** The scan starts this far below a typical claim, or below the capital if that is less. */
    private static final double LOWEST_SHARE = 0.01;

    /** The scan ends where the dividends still to come have fallen to this share of what the best barrier leaves. */
    private static final double FADED = 0.5;

    /** Enough for any book: a barrier of 10^30 typical claims is never reached. */
    private static final int MOST_DECADES = 32;

    /** Each round puts this many points on either side of a peak. */
    private static final int ZOOM = 3;

    /** A parabola is trusted once its ends are this near the peak, in errors: further in, noise would move its vertex. */
    private static final double FLAT = 1e3;

    /** At a corner, as an atom of the claims makes, rounds end at this relative width. */
    private static final double NARROWEST = 1e-9;

    private static final int MOST_PEAKS = 8;

    private final Function<double[], List<DividendValue>> values;
    private final double capital;
    private final double lowest;
    private final NavigableMap<Double, DividendValue> seen = new TreeMap<>();

    record Best(DividendValue dividends, double barrierError) implements DividendPolicy.Choice {}

    /**
     * @param values the dividends from the capital under each of some barriers
     * @param lowest no barrier below this counts
     */
    BarrierSearch(Function<double[], List<DividendValue>> values, double capital, double lowest) {
        this.values = values;
        this.capital = capital;
        this.lowest = lowest;
    }

    Best run(double typicalClaim) {
        scan(lowest > 0 ? lowest : LOWEST_SHARE * (capital > 0 ? Math.min(capital, typicalClaim) : typicalClaim));
        List<DividendValue> scanned = new ArrayList<>(seen.values());
        double highest = best().value();
        IntStream.range(0, scanned.size())
                .filter(k -> mayBeHighest(scanned, k, highest))
                .mapToObj(scanned::get)
                .sorted(Comparator.comparingDouble(peak -> -peak.value()))
                .limit(MOST_PEAKS)
                .forEachOrdered(this::closeIn);
        DividendValue best = best();
        return new Best(
                best,
                Math.max(
                        reach(best, seen.headMap(best.barrier(), false).descendingMap()),
                        reach(best, seen.tailMap(best.barrier(), false))));
    }

    private void look(DoubleStream barriers) {
        double[] fresh = barriers.filter(barrier -> !seen.containsKey(barrier)).toArray();
        if (fresh.length > 0) {
            values.apply(fresh).forEach(value -> seen.put(value.barrier(), value));
        }
    }

    private DividendValue best() {
        return best(seen);
    }

    /** Of equal values, the lowest barrier. */
    private static DividendValue best(NavigableMap<Double, DividendValue> among) {
        return among.values().stream()
                .max(Comparator.comparingDouble(DividendValue::value))
                .orElseThrow();
    }

    private void scan(double from) {
        look(DoubleStream.of(lowest, from));
        DividendValue first = seen.lastEntry().getValue();
        int points = first.error() > ROUGH_ERROR * (first.value() - paidAtOnce(first)) ? COARSE_SCAN : FINE_SCAN;
        for (int decade = 0; decade < MOST_DECADES; decade++) {
            double start = from * Math.pow(10, decade);
            for (int third = 0; third < 3; third++) {
                look(IntStream.rangeClosed(third * points / 3 + 1, (third + 1) * points / 3)
                        .mapToDouble(k -> start * Math.pow(10, (double) k / points)));
                DividendValue last = seen.lastEntry().getValue();
                if (last.value() - paidAtOnce(last) < FADED * (best().value() - paidAtOnce(last))) {
                    return;
                }
            }
        }
    }

    private double paidAtOnce(DividendValue value) {
        return Math.max(0, capital - value.barrier());
    }

    /** Between its neighbours, a peak rises by less than it falls to the lower of them. */
    private static boolean mayBeHighest(List<DividendValue> scanned, int k, double highest) {
        double here = scanned.get(k).value();
        double left = scanned.get(Math.max(0, k - 1)).value();
        double right = scanned.get(Math.min(scanned.size() - 1, k + 1)).value();
        return here >= left && here >= right && 2 * here - Math.min(left, right) >= highest;
    }

    private void closeIn(DividendValue start) {
        DividendValue peak = start;
        while (true) {
            DividendValue left = neighbour(seen.headMap(peak.barrier(), false).descendingMap(), peak);
            DividendValue right = neighbour(seen.tailMap(peak.barrier(), false), peak);
            double fall = peak.value() - Math.min(left.value(), right.value());
            double width = right.barrier() - left.barrier();
            if (fall <= FLAT * peak.error() || width <= NARROWEST * Math.max(start.barrier(), capital + peak.value())) {
                finish(left, peak, right);
                return;
            }
            look(DoubleStream.concat(between(left, peak), between(peak, right)));
            peak = best(seen.subMap(left.barrier(), true, right.barrier(), true));
        }
    }

    /** Looks at the vertex of the parabola, and on either side of it where the fall should just exceed the errors. */
    private void finish(DividendValue left, DividendValue peak, DividendValue right) {
        double rise = (peak.value() - left.value()) / (peak.barrier() - left.barrier());
        double fall = (peak.value() - right.value()) / (right.barrier() - peak.barrier());
        double bend = (rise + fall) / (right.barrier() - left.barrier());
        if (bend > 0) {
            double vertex = (left.barrier() + peak.barrier()) / 2 + rise / (2 * bend);
            double aside = 2 * Math.sqrt(peak.error() / bend);
            look(Arrays.stream(new double[] {vertex - aside, vertex, vertex + aside})
                    .filter(barrier -> barrier > left.barrier() && barrier < right.barrier()));
        }
    }

    private static DividendValue neighbour(NavigableMap<Double, DividendValue> side, DividendValue otherwise) {
        return side.isEmpty() ? otherwise : side.firstEntry().getValue();
    }

    private static DoubleStream between(DividendValue low, DividendValue high) {
        return IntStream.rangeClosed(1, ZOOM)
                .mapToDouble(k -> low.barrier() + (high.barrier() - low.barrier()) * k / (ZOOM + 1));
    }

    /** The distance, on one side, to the first barrier that is surely worse. */
    private static double reach(DividendValue best, NavigableMap<Double, DividendValue> side) {
        double distance = 0;
        for (DividendValue other : side.values()) {
            distance = Math.abs(other.barrier() - best.barrier());
            if (other.value() + other.error() < best.value() - best.error()) {
                break;
            }
        }
        return distance;
    }
}
