package org.solvent.launcher.survey;

/** Counts the simulated 99.9% intervals that miss, and tells whether chance explains them. */
final class Coverage {
    private static final double MISS_RATE = 1e-3;
    /** A sound simulator fails one count less often than this, however long the run. */
    private static final double FALSE_ALARM = 1e-6;

    private int intervals;
    private int misses;

    /** The intervals must be independent of each other. */
    void add(boolean missed) {
        intervals++;
        misses += missed ? 1 : 0;
    }

    /** The binomial chance of so many misses or more is not too small. */
    boolean isPlausible() {
        double logChance = intervals * Math.log1p(-MISS_RATE);
        double fewer = 0;
        for (int k = 0; k < misses; k++) {
            fewer += Math.exp(logChance);
            logChance += Math.log((intervals - k) / (k + 1.0) * MISS_RATE / (1 - MISS_RATE));
        }
        return 1 - fewer > FALSE_ALARM;
    }

    @Override
    public String toString() {
        return misses + " of " + intervals + " intervals missed";
    }
}
