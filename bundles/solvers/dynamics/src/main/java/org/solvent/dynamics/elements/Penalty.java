package org.solvent.dynamics.elements;

/**
 * What a ruin counts for.
 *
 * @param deficitAbove ruin by a claim counts if it leaves a deficit above this; infinite if none does
 */
record Penalty(Weight weight, double deficitAbove, boolean byVolatility) {
    static final Penalty ANY_RUIN = new Penalty(Weight.ONE, 0, true);
    static final Penalty BY_VOLATILITY = new Penalty(Weight.ONE, Double.POSITIVE_INFINITY, true);
    static final Penalty DEFICIT = new Penalty(Weight.DEFICIT, 0, false);
    static final Penalty TIME = new Penalty(Weight.TIME, 0, true);

    enum Weight {
        ONE,
        DEFICIT,
        TIME
    }

    static Penalty deficitAbove(double amount) {
        return new Penalty(Weight.ONE, amount, false);
    }
}
