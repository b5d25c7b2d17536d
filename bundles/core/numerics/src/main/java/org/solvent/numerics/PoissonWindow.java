package org.solvent.numerics;

/**
 * The Poisson probabilities that matter for one mean, handed out in order from {@link #first} to {@link #last}. They
 * come from the recurrence about the mode (as in Fox and Glynn), so that no factorial or exponential can overflow.
 */
public final class PoissonWindow {
    // Uniformized values fall with the step, so early terms count even when their weight is tiny, and late ones do not.
    public static final double LATE_CUT = 1e-19;

    private final double mean;
    private final long first;
    private final long last;
    private long at;
    private double weight;

    /** Creates the window that leaves out early terms below {@code earlyCut}. */
    public PoissonWindow(double mean, double earlyCut) {
        this(mean, earlyCut, LATE_CUT);
    }

    /** The same, leaving out late terms that come to less than {@code lateCut}. */
    PoissonWindow(double mean, double earlyCut, double lateCut) {
        this.mean = mean;
        long mode = (long) mean;
        double total = 1;
        double term = 1;
        long high = mode;
        while (term > lateCut && mean > 0) {
            term *= mean / (double) ++high;
            total += term;
        }
        term = 1;
        long low = mode;
        while (low > 0 && term > earlyCut) {
            term *= (double) low-- / mean;
            total += term;
        }
        first = low;
        last = high;
        at = low;
        weight = term / total;
    }

    /** A step at or below {@link #first} for any cut down to 1e-300, found without building the window. */
    public static double firstAtLeast(double mean) {
        return mean - 38 * Math.sqrt(mean) - 2;
    }

    /** About {@link #last}, found without building the window. */
    public static double lastAbout(double mean) {
        return mean + 9.5 * Math.sqrt(mean) + 14;
    }

    public long first() {
        return first;
    }

    public long last() {
        return last;
    }

    /** The probability of the next count, starting with {@link #first}. */
    public double next() {
        double current = weight;
        weight *= mean / (double) ++at;
        return current;
    }
}
