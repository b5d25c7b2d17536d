package org.solvent.numerics;

import java.util.function.DoubleUnaryOperator;

/** Lundberg's equation E[exp(R (claim - premium × wait))] = 1. Its positive root R bounds ruin by exp(-R × capital). */
public final class Lundberg {
    private Lundberg() {}

    /**
     * The root R for a positive loading, given the Laplace transforms of claims and waits. It is zero for a heavy
     * tail, and infinite if no claim can exceed the premium earned since the last.
     */
    public static double coefficient(
            DoubleUnaryOperator claims, DoubleUnaryOperator waits, double premium, double typicalClaim) {
        if (Double.isInfinite(claims.applyAsDouble(-1e-12 / typicalClaim))) {
            return 0;
        }
        return Roots.ofRising(
                r -> {
                    double growth = claims.applyAsDouble(-r);
                    return Double.isFinite(growth) ? Math.log(growth * waits.applyAsDouble(premium * r)) / r : 1e100;
                },
                1 / typicalClaim,
                1e-13);
    }
}
