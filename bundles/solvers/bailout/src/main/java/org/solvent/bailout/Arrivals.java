package org.solvent.bailout;

import java.util.List;
import java.util.Optional;
import org.solvent.api.solver.Control;
import org.solvent.fluid.Periodicity;
import org.solvent.numerics.Bounded;
import org.solvent.numerics.Generator;
import org.solvent.numerics.Lanes;
import org.solvent.numerics.SparseMatrix;

/**
 * How claims come, as the fixed point needs it. In units of its own, it gives the series of the matrix transform α̂:
 * coefficient k is E[exp(-qW) × (the chance of k Poisson points of rate cθ within W)], by the phase in which the claim
 * starts, for the wait W, the premium c and the claims' largest rate θ.
 */
interface Arrivals {
    /**
     * A series whose coefficient k is Σ weights[p][k] × (row p of the starts).
     *
     * @param doubt how much of the series, at a real node, its construction may have missed
     * @param phases the most phases of a wait that its construction stepped through, rounding at each
     */
    record Series(SparseMatrix starts, Lanes[][] weights, double doubt, int phases) {}

    /**
     * The series for every claim, and for the first.
     *
     * @param tail at a real node, the most that the coefficients which are left out can add up to
     */
    record Both(Series usual, Series first, double tail) {}

    /** Everything about the claims but when they come. */
    Claims claims();

    /** The first coefficients, at nodes with one real part. */
    Both series(Lanes nodes, int length, Control control);

    /** A length that is worth trying first. */
    int firstLength(double realPart);

    /** If ruin is certain once claims have begun, the chance that they begin. */
    Optional<Bounded> certainRuin();

    List<Periodicity> periodicities();

    /**
     * The chain that pays a claim.
     *
     * @param premium c
     * @param moneyUnit the user's money per unit here
     * @param timeUnit the user's time per unit here
     */
    record Claims(Generator generator, double[] exits, double premium, double moneyUnit, double timeUnit) {
        /** cθ. */
        double pointRate() {
            return premium * generator.maxRate();
        }
    }
}
