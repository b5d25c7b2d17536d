package org.solvent.distributions;

import org.solvent.api.BadInputException;
import org.solvent.api.law.PhaseTypes;
import org.solvent.numerics.Vectors;

/** Argument checks, with messages in the user's terms. */
final class Checks {
    private static final double WEIGHT_SLACK = 0.001 + 1e-12;

    private Checks() {}

    static double positive(String name, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new BadInputException("the " + name + " is " + value + "; give a finite number above zero");
        }
        return value;
    }

    static void sameLength(String name, int length, int weights) {
        if (length != weights) {
            throw new BadInputException(
                    "there are " + weights + " weights but " + length + " " + name + "; give one for each weight");
        }
    }

    static void order(long phases) {
        if (phases > PhaseTypes.MAX_ORDER) {
            throw new BadInputException("the law needs " + phases + " phases, and the limit is " + PhaseTypes.MAX_ORDER
                    + "; use smaller shapes, or a gamma or constant law");
        }
    }

    static double[] weights(double[] weights) {
        for (double weight : weights) {
            if (!(weight >= 0 && Double.isFinite(weight))) {
                throw new BadInputException("a weight is " + weight + "; give finite weights of zero or more");
            }
        }
        double sum = Vectors.sum(weights);
        if (Math.abs(sum - 1) > WEIGHT_SLACK) {
            throw new BadInputException("the weights sum to " + sum + "; make them sum to 1");
        }
        // Leaving rounding alone lets a saved law read back to the same bits.
        return Math.abs(sum - 1) < 1e-14 ? weights.clone() : Vectors.normalised(weights);
    }

    static void probability(double p) {
        if (!(p >= 0 && p <= 1)) {
            throw new BadInputException("the probability is " + p + "; give a number from 0 to 1");
        }
    }
}
