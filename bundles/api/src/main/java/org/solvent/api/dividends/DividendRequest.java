package org.solvent.api.dividends;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.api.measure.MeasureRequest;

/**
 * Asks the engine for the dividends under some barriers, each in place of the model's own. The question gives a
 * company, the capitals, the infinite horizon and a discount above the company's interest. Its tolerance is relative to
 * the value. Rows come by capital, and then by barrier. Immutable.
 */
public final class DividendRequest implements MeasureRequest<DividendValue> {
    private final double[] barriers;

    private DividendRequest(double[] barriers) {
        this.barriers = barriers;
    }

    /**
     * Obtains a request.
     *
     * @param barriers one or more finite amounts of zero or more, in any order
     * @return the request
     * @throws BadInputException if there is none, or one is out of range
     */
    public static DividendRequest under(double... barriers) {
        if (barriers.length == 0 || !Arrays.stream(barriers).allMatch(level -> level >= 0 && Double.isFinite(level))) {
            throw new BadInputException(
                    "a barrier is missing, negative or infinite; give finite amounts of zero or more");
        }
        return new DividendRequest(
                Arrays.stream(barriers).map(Math::abs).sorted().distinct().toArray());
    }

    /** {@return the barriers, ascending} */
    public double[] barriers() {
        return barriers.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DividendRequest that && Arrays.equals(barriers, that.barriers);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(barriers);
    }
}
