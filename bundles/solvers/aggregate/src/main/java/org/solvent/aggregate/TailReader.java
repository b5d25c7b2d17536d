package org.solvent.aggregate;

import org.solvent.numerics.Bounded;
import org.solvent.numerics.Spans;

/**
 * Reads a law from its lattice, between the points and to the sixth order in the span. The error of a reading is what
 * the lattice itself shows: roughness nearby, rounding, and what wraps round.
 */
final class TailReader {
    /** Atoms this many points apart leave room for a polynomial between them. */
    static final int ROOMY = 16;

    /** A polynomial's middle keeps this far from an atom: 3 for its own nodes, and 3 that the atom disturbs. */
    private static final int CLEARANCE = 6;

    /** Roughness is looked for this many points either side of a polynomial. */
    private static final int NEARBY = 2;

    /** The rounding of a transform, as a share of the root mean square of its damped terms. */
    private static final double ROUNDING = 6e-15;

    /** The rounding of a long sum, as a share of it. */
    private static final double SUM_ROUNDING = 2e-14;

    private static final int BISECTIONS = 52;

    private final double span;
    private final int size;
    private final double[] tails;
    private final double[] firstSums;
    private final double[] secondSums;
    private final Texture texture;
    private final HeavyAtoms heavy;
    private final double rounding;
    private final double missed;

    /**
     * What is known of a law at the scale of its lattice.
     *
     * @param atomSpacing atoms lie only on the multiples of this many points: 1 if there is nothing but atoms, at least
     *     {@link #ROOMY} if there is more, and 0 if they may lie anywhere
     * @param grain how far a quantile may be moved by a pattern too fine for the lattice, or by the fit of the laws
     * @param lostChance that of the terms that were left out, if any were; the rest were then rounded as chances near 1
     */
    record Texture(int atomSpacing, double grain, double lostChance) {}

    /** The limited mean near a point, in spans: its excess over the lattice's sum there, and its derivatives. */
    private record Local(int middle, double offset, double[] derivatives, double roughness) {
        /** The derivative of an order at the place read. */
        double at(int order) {
            double sum = 0;
            for (int k = derivatives.length - 1; k >= order; k--) {
                sum = derivatives[k] + sum * offset / (k - order + 1);
            }
            return sum;
        }
    }

    /** Takes over some tails. The given atoms are removed from them, and read exactly. */
    TailReader(Grid grid, double[] tails, Texture texture, HeavyAtoms heavy) {
        span = grid.span();
        size = grid.size();
        this.tails = tails;
        this.texture = texture;
        this.heavy = heavy;
        double squares = 0;
        for (int k = 0; k < size / Grid.TILT; k++) {
            squares += tail(k) * tail(k);
        }
        heavy.removeFrom(tails, grid);
        int readable = size / 2 + ROOMY;
        firstSums = new double[readable + 1];
        secondSums = new double[readable + 1];
        double first = 0;
        double second = 0;
        for (int k = -grid.lead(); k < readable; k++) {
            first += tail(k);
            second += (2.0 * k + 1) * tail(k);
            firstSums[Math.max(0, k + 1)] = first;
            secondSums[Math.max(0, k + 1)] = second;
        }
        rounding = ROUNDING * Math.sqrt(texture.lostChance() > 0 ? 1 / Grid.TILT : squares / size);
        // The points below zero take in what wraps round too, which makes a quarter more.
        missed = texture.lostChance() + 1.25 * Math.exp(-Grid.TILT) * Math.abs(tail(size - grid.lead() - 1));
    }

    private double tail(int point) {
        return tails[point & (size - 1)];
    }

    /** The points and atoms that it holds. */
    int bulk() {
        return size + heavy.count();
    }

    /** The greatest amount that can be read. */
    double range() {
        return span * size / 2;
    }

    private double noise(double x) {
        return rounding * Math.exp(Grid.TILT * x / (span * size)) + missed;
    }

    /** P(total &gt; x), or P(total ≥ x) if inclusive, for an x from zero to the range. */
    Bounded survival(double x, boolean inclusive) {
        if (texture.atomSpacing() == 1) {
            return new Bounded(tail(below(x, 1, inclusive)), noise(x));
        }
        Local local = local(x, inclusive);
        double hidden = texture.grain() / span * Math.abs(local.at(2));
        return new Bounded(local.at(1) + heavy.survival(x, inclusive), local.roughness() + hidden + noise(x));
    }

    /** E[min(total, x)^order], for an order of 1 or 2 and an x from zero to the range. */
    Bounded limitedMoment(double x, int order) {
        double place = x / span;
        double value;
        double error = missed * place + (noise(x) - missed) * Math.min(place, size / Grid.TILT);
        if (texture.atomSpacing() == 1) {
            int k = below(x, 1, false);
            value = order == 1
                    ? firstSums[k] + (place - k) * tail(k)
                    : secondSums[k] + (place - k) * (place + k) * tail(k);
        } else {
            Local local = local(x, false);
            value = order == 1 ? firstSums[local.middle()] + local.at(0) : secondMoment(local);
            double grain = texture.grain() / span;
            error += local.roughness() + grain * grain * Math.abs(local.at(2));
        }
        error = (order == 1 ? error : 2 * place * error) + SUM_ROUNDING * Math.abs(value);
        double exact = heavy.limitedMoment(x, order);
        return new Bounded(value, error)
                .times(order == 1 ? span : span * span)
                .plus(new Bounded(exact, SUM_ROUNDING * exact));
    }

    /** The lattice's sum, with Euler and Maclaurin's corrections, and then the integral of 2x S(x) from the middle. */
    private double secondMoment(Local local) {
        double[] derivatives = local.derivatives();
        double sum = secondSums[local.middle()] + 2 * local.middle() * local.at(0) - derivatives[3] / 120;
        double term = 2 * local.offset();
        for (int k = 1; k < derivatives.length; k++) {
            term *= local.offset() / k;
            sum += derivatives[k] * term * k / (k + 1);
        }
        return sum;
    }

    /** The last multiple of a number of points that is at or below x; or, if strictly, below it. */
    private int below(double x, int points, boolean strictly) {
        double step = span * points;
        return points * (int) (strictly ? Spans.ceiling(x, step) - 1 : Spans.floor(x, step));
    }

    private Local local(double x, boolean fromLeft) {
        int spacing = texture.atomSpacing();
        int start = spacing == 0 ? 0 : Math.max(0, below(x, spacing, fromLeft));
        int least = start + CLEARANCE;
        int most = spacing == 0 ? size / 2 + NEARBY : start + spacing - CLEARANCE;
        int middle = Math.max(least, Math.min(most, (int) Math.rint(x / span)));
        double roughness = 0;
        for (int k = Math.max(least, middle - NEARBY); k <= Math.min(most, middle + NEARBY); k++) {
            roughness = Math.max(roughness, Math.abs(fifthDifference(k)));
        }
        // Odd and even parts of the lattice's limited mean about the middle, at one, two and three points.
        double odd1 = tail(middle) + tail(middle - 1);
        double odd2 = odd1 + tail(middle + 1) + tail(middle - 2);
        double odd3 = odd2 + tail(middle + 2) + tail(middle - 3);
        double even1 = tail(middle) - tail(middle - 1);
        double even2 = even1 + tail(middle + 1) - tail(middle - 2);
        double even3 = even2 + tail(middle + 2) - tail(middle - 3);
        double[] derivatives = {
            0,
            (45 * odd1 - 9 * odd2 + odd3) / 60,
            (270 * even1 - 27 * even2 + 2 * even3) / 180,
            (-13 * odd1 + 8 * odd2 - odd3) / 8,
            (-39 * even1 + 12 * even2 - even3) / 6,
            (5 * odd1 - 4 * odd2 + odd3) / 2,
            fifthDifference(middle)
        };
        // The masses sample the density, so the true limited mean is the lattice's times (sinh(D/2) / (D/2))².
        for (int k = 0; k + 2 < derivatives.length; k++) {
            derivatives[k] += derivatives[k + 2] / 12 + (k + 4 < derivatives.length ? derivatives[k + 4] / 360 : 0);
        }
        // Beside an atom the polynomial is read beyond its nodes, where Newton's fifth term magnifies the roughness.
        double offset = x / span - middle;
        double magnified = Math.abs(offset * (offset * offset - 1) * (offset * offset - 4)) / 60;
        return new Local(middle, offset, derivatives, roughness * (1 + magnified));
    }

    private double fifthDifference(int middle) {
        return tail(middle + 2)
                - tail(middle - 3)
                - 5 * (tail(middle + 1) - tail(middle - 2))
                + 10 * (tail(middle) - tail(middle - 1));
    }

    /**
     * The least amount that is exceeded with at most the given chance. The true survival function falls, so any amount
     * where it is surely above the chance is a lower bound, however the lattice wiggles; and so for the upper bound.
     */
    Bounded quantile(double chance) {
        double low = crossing(chance, -1);
        double high = crossing(chance, 1);
        if (high >= range()) {
            return new Bounded((low + high) / 2, Double.POSITIVE_INFINITY);
        }
        double step = span * texture.atomSpacing();
        double slack = 4 * Spans.GUARD * (high + step);
        double atom = step == 0 ? heavy.next(high - slack) : step * Math.rint(high / step);
        return Math.abs(low - atom) <= slack && Math.abs(high - atom) <= slack
                ? Bounded.exact(atom)
                : new Bounded((low + high) / 2, Math.abs(high - low) / 2);
    }

    private double crossing(double chance, int side) {
        double low = 0;
        double high = range();
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (low + high) / 2;
            Bounded survival = survival(middle, false);
            if (survival.value() + side * survival.error() > chance) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return side < 0 ? low : high;
    }
}
