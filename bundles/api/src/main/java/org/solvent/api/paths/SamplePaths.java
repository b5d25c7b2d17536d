package org.solvent.api.paths;

import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.api.measure.MeasureRequest;

/**
 * Asks for a few paths of the capital to draw, from a question's lowest capital to its last horizon. A long path is
 * thinned, and keeps its highs and lows. Immutable.
 */
public final class SamplePaths implements MeasureRequest<SamplePaths.Point> {
    /** More than any chart can show. */
    private static final int MOST_PATHS = 1_000;

    private final int count;

    /**
     * One point of a path. A ruined path ends at its ruin.
     *
     * @param path counted from 0
     */
    public record Point(int path, double time, double capital) {}

    private SamplePaths(int count) {
        this.count = count;
    }

    /**
     * Obtains a request.
     *
     * @param count the number of paths, from 1 to 1,000
     * @return the request
     * @throws BadInputException for any other count
     */
    public static SamplePaths of(int count) {
        if (count < 1 || count > MOST_PATHS) {
            throw new BadInputException(count + " sample paths are asked for; ask for 1 to " + MOST_PATHS);
        }
        return new SamplePaths(count);
    }

    public int count() {
        return count;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SamplePaths that && count == that.count;
    }

    @Override
    public int hashCode() {
        return count;
    }
}
