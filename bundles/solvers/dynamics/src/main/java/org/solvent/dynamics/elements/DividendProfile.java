package org.solvent.dynamics.elements;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.solvent.api.solver.Control;
import org.solvent.dynamics.Surplus;
import org.solvent.numerics.Bounded;
import org.solvent.numerics.Vectors;

/**
 * The dividends under every barrier up to a top: W(u) / W'(b), where W solves (q - A) W = 0 and is zero at ruin. One
 * solution serves all barriers. For one thread.
 */
final class DividendProfile {
    /** As for ruin: at a kink the two degrees differ by about as much as the error. */
    private static final double SAFETY = 2;

    private static final double ROUGH_SHARE = 0.02;

    /** There is one solution for each round, not one for each node in time, so the mesh may be finer than for ruin. */
    private static final int MOST_ELEMENTS = 200;

    private static final int MOST_ROUNDS = 24;
    private static final double ROUNDING = 1e-12;

    private final Surplus surplus;
    private final double discount;
    private final Solution solution;

    /** Both functions are 1 at the top. */
    private record Solution(Equations fineEquations, Profile fine, Profile coarse) {
        /** W grows exponentially, so errors are relative to its size on the element. */
        double size(int element) {
            return Math.abs(fine.weight(element, 1)) + Double.MIN_NORMAL;
        }

        double valueError(int element) {
            return SAFETY * fine.distance(coarse, element) / size(element);
        }

        double slopeError(int element) {
            double rise = Math.abs(fine.weight(element, 1) - fine.weight(element, 0)) + Double.MIN_NORMAL;
            return SAFETY
                    * fine.slopeDistance(coarse, element)
                    * fine.mesh().element(element).width()
                    / rise;
        }
    }

    DividendProfile(Surplus surplus, double top, double discount, double tolerance, Control control) {
        this.surplus = surplus;
        this.discount = discount;
        ClaimIntegrals claims = new ClaimIntegrals(surplus, tolerance);
        Solution now = solve(claims, Mesh.of(surplus, 1 / discount, top));
        Solution best = now;
        for (int round = 0; round < MOST_ROUNDS && !(worst(best) <= tolerance / 4); round++) {
            control.checkpoint();
            Mesh mesh = split(now);
            if (mesh.size() > MOST_ELEMENTS) {
                break;
            }
            now = solve(claims, mesh);
            best = worst(now) < worst(best) ? now : best;
        }
        solution = best;
    }

    private Solution solve(ClaimIntegrals claims, Mesh mesh) {
        Equations fine = new Equations(claims, mesh, Element.DEGREE, Equations.Top.GIVEN);
        Equations coarse = new Equations(claims, mesh, Element.CHECK_DEGREE, Equations.Top.GIVEN);
        return new Solution(fine, solve(fine), solve(coarse));
    }

    private Profile solve(Equations equations) {
        return equations.profile(equations.solve(discount, 0, equations.reachingTop())[0]);
    }

    private static double worst(Solution solution) {
        return IntStream.range(0, solution.fine.mesh().size())
                .mapToDouble(k -> solution.valueError(k) + solution.slopeError(k))
                .max()
                .orElseThrow();
    }

    private static Mesh split(Solution solution) {
        Profile fine = solution.fine;
        double[] roughness = new double[fine.mesh().size()];
        Arrays.setAll(
                roughness,
                k -> fine.roughness(k) / (Math.abs(fine.weight(k, 1) - fine.weight(k, 0)) + Double.MIN_NORMAL));
        double roughest = Arrays.stream(roughness).max().orElseThrow();
        return fine.mesh().split(k -> roughness[k] >= ROUGH_SHARE * Math.min(1, roughest));
    }

    /** The value from a capital at or below the barrier. */
    Bounded at(double capital, double barrier) {
        Profile fine = solution.fine;
        int low = fine.mesh().indexOf(capital);
        int high = fine.mesh().indexOf(barrier);
        double slope = surplus.isVolatile() ? fine.slope(barrier) : slopeByBalance(barrier);
        double value = fine.at(capital) / slope;
        return new Bounded(
                value,
                Math.abs(value) * (solution.slopeError(high) + solution.valueError(high) + ROUNDING)
                        + solution.valueError(low) * solution.size(low) / Math.abs(slope));
    }

    /** The slope jumps at each atom of the claims, which a polynomial cannot do and the equation itself does. */
    private double slopeByBalance(double barrier) {
        return (discount * solution.fine.at(barrier)
                        + Vectors.dot(solution.fineEquations.claimsAt(barrier), solution.fine.weights()))
                / (surplus.premium() + surplus.interest() * barrier);
    }
}
