package org.solvent.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.solvent.api.paths.SamplePaths;

/** The points of one path. Of each stretch of time it keeps the first, lowest, highest and last, which draw the same line. */
final class PathTrace {
    /** Two or three pixels each, on a chart. */
    private static final int STRETCHES = 250;

    private static final int FIRST = 0;
    private static final int LOWEST = 1;
    private static final int HIGHEST = 2;
    private static final int LAST = 3;

    private final int path;
    private final double end;
    private final List<SamplePaths.Point> points = new ArrayList<>();
    private final double[] times = new double[4];
    private final double[] levels = new double[4];
    /** Two points of a jump share their time, so their order is kept apart. */
    private final long[] numbers = new long[4];

    private long seen;
    private int stretch = -1;

    PathTrace(int path, double end) {
        this.path = path;
        this.end = end;
    }

    void add(double time, double level) {
        int now = end > 0 ? (int) (STRETCHES * time / end) : 0;
        boolean fresh = now != stretch;
        if (fresh) {
            close();
            stretch = now;
            keep(FIRST, time, level);
        }
        if (fresh || level < levels[LOWEST]) {
            keep(LOWEST, time, level);
        }
        if (fresh || level > levels[HIGHEST]) {
            keep(HIGHEST, time, level);
        }
        keep(LAST, time, level);
        seen++;
    }

    private void keep(int slot, double time, double level) {
        times[slot] = time;
        levels[slot] = level;
        numbers[slot] = seen;
    }

    private void close() {
        if (stretch >= 0) {
            boolean lowFirst = numbers[LOWEST] < numbers[HIGHEST];
            IntStream.of(FIRST, lowFirst ? LOWEST : HIGHEST, lowFirst ? HIGHEST : LOWEST, LAST)
                    .mapToObj(slot -> new SamplePaths.Point(path, times[slot], levels[slot]))
                    .filter(point ->
                            points.isEmpty() || !points.get(points.size() - 1).equals(point))
                    .forEachOrdered(points::add);
        }
        stretch = -1;
    }

    List<SamplePaths.Point> points() {
        close();
        return points;
    }
}
