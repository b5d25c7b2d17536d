package org.solvent.api.fit;

import java.util.Arrays;
import org.solvent.api.BadInputException;

/** Observed claim amounts. Immutable. */
public final class Observations {
    private final double[] amounts;

    private Observations(double[] amounts) {
        this.amounts = amounts;
    }

    /** Obtains observations from one or more finite amounts above zero. */
    public static Observations of(double... amounts) {
        double[] sorted = amounts.clone();
        Arrays.sort(sorted);
        if (sorted.length == 0 || !(sorted[0] > 0) || !Double.isFinite(sorted[sorted.length - 1])) {
            throw new BadInputException("the claims cannot be fitted; give one or more finite amounts above zero");
        }
        return new Observations(sorted);
    }

    /** The amounts, in ascending order. */
    public double[] amounts() {
        return amounts.clone();
    }

    public int count() {
        return amounts.length;
    }

    public double mean() {
        return Arrays.stream(amounts).sum() / amounts.length;
    }
}
