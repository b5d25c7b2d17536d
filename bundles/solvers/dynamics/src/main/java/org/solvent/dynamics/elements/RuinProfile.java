package org.solvent.dynamics.elements;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solvent.api.solver.Control;
import org.solvent.dynamics.RippleError;
import org.solvent.dynamics.Surplus;
import org.solvent.numerics.Bounded;
import org.solvent.numerics.EulerInversion;

/**
 * Ruin within one horizon, or what it is expected to count for, from every capital. The mesh is refined until two degrees agree, and never looks at the
 * capitals that are asked about, so no answer depends on another. For one thread.
 */
final class RuinProfile {
    /** At a kink the error falls only like 1 / degree, and the two degrees then differ by about as much as it. */
    private static final double SAFETY = 2;

    /** The share of the tolerance for each of the lesser errors: the top of the mesh, and aliasing in time. */
    private static final double LESSER_SHARE = 0.02;

    /** Elements are split if they are at least this share as rough as the roughest. */
    private static final double ROUGH_SHARE = 0.05;

    /** Elements and terms beyond which a round would take more than about a second. */
    private static final int MOST_ELEMENTS = 160;

    private static final int MOST_TERMS = 512;
    private static final long MOST_WORK = 160L * 160 * 64;
    private static final int FIRST_TERMS = 32;
    private static final int MOST_ROUNDS = 24;

    /** The rounding of a solution, which the inversion magnifies. Both degrees share the part that is in the integrals. */
    private static final double ROUNDING = 1e-14;

    /** Far enough for a tail of power 1.1 at the infinite horizon, and short of overflow in the squares of amounts. */
    private static final double HIGHEST_TOP = 1e90;

    private final Surplus surplus;
    private final ClaimIntegrals claims;
    private final Penalty penalty;
    private final double horizon;
    private final double discount;
    private final double tolerance;
    private final Control control;
    private final EulerInversion inversion;
    private final Solution solution;
    private final @Nullable RippleError ripples;

    /**
     * @param inCapital by element, the error of the mesh
     * @param inTime by element, the error of stopping the series in time
     * @param beyond the most that ruin can be at the top of the mesh, where it is taken as zero
     * @param unit in which all of these are given: 1 for a probability, and the largest value for an expectation
     */
    private record Solution(
            WithinHorizon found, Profile profile, double[] inCapital, double[] inTime, double beyond, double unit) {
        double worst() {
            return max(inCapital) + max(inTime) + beyond;
        }
    }

    RuinProfile(ClaimIntegrals claims, Penalty penalty, double horizon, double discount, Control control) {
        this.claims = claims;
        this.surplus = claims.surplus;
        this.penalty = penalty;
        this.horizon = horizon;
        this.discount = discount;
        this.tolerance = claims.tolerance;
        this.control = control;
        inversion = new EulerInversion(horizon, -Math.log(LESSER_SHARE * Math.max(tolerance, 1e-8)), 1);
        solution = refined();
        ripples = Double.isFinite(horizon)
                ? new RippleError(surplus, claims.source(), Double.POSITIVE_INFINITY, horizon, tolerance)
                : null;
    }

    /** The time within which ruin counts. */
    private double lookAhead() {
        return Math.min(horizon, 1 / discount);
    }

    private Solution refined() {
        Mesh mesh = Mesh.of(surplus, lookAhead(), surplus.hasBarrier() ? surplus.barrier() : firstTop());
        mesh = surplus.hasBarrier() && surplus.isVolatile() ? mesh.closingOnTop() : mesh;
        int terms = Double.isFinite(horizon) ? FIRST_TERMS : 1;
        Solution best = solve(mesh, terms);
        Solution now = best;
        boolean stalled = false;
        for (int round = 0; round < MOST_ROUNDS && !(best.worst() <= tolerance * (1 - 4 * LESSER_SHARE)); round++) {
            control.progress((double) round / MOST_ROUNDS);
            if (max(now.inCapital) > tolerance / 2) {
                mesh = split(now, stalled);
            }
            if (now.beyond > LESSER_SHARE * tolerance && mesh.top() < HIGHEST_TOP * surplus.typicalClaim()) {
                mesh = mesh.extended(2 + round * round);
            }
            if (max(now.inTime) > Math.max(tolerance / 4, max(now.inCapital))) {
                terms = terms * 3 / 2;
            }
            if (mesh.size() > MOST_ELEMENTS
                    || terms > MOST_TERMS
                    || (long) terms * mesh.size() * mesh.size() > MOST_WORK) {
                break;
            }
            Solution next = solve(mesh, terms);
            stalled = !(max(next.inCapital) < 0.7 * max(now.inCapital));
            now = next;
            best = now.worst() < best.worst() ? now : best;
        }
        return best;
    }

    /** Where one claim, or the spread of many, is first guessed to be too unlikely to ruin. */
    private double firstTop() {
        double top = 8 * surplus.typicalClaim();
        for (; top < HIGHEST_TOP * surplus.typicalClaim(); top *= 2) {
            double gain = surplus.premium()
                    + surplus.interest() * top / 2
                    - surplus.frequency() * surplus.claims().limitedMean(top);
            double time = Math.min(lookAhead(), gain > 0 ? top / gain : Double.POSITIVE_INFINITY);
            // About E[min(X, top)²] / 2.
            double square = 0;
            for (double x = top; x > surplus.typicalClaim() / 2; x /= 2) {
                square += x * x * surplus.claims().survival(x / 2) / 2;
            }
            double spread = Math.sqrt(time * (surplus.diffusion() + surplus.frequency() * square));
            if (time * surplus.frequency() * surplus.claims().survival(top) < LESSER_SHARE * tolerance
                    && top > 6 * spread - Math.min(0, gain) * time) {
                break;
            }
        }
        return 3 * top;
    }

    /** An error that splitting the rough elements does not lessen arose lower down, at an earlier time. */
    private Mesh split(Solution now, boolean stalled) {
        Profile profile = now.profile;
        Mesh mesh = profile.mesh();
        double roughest = max(
                IntStream.range(0, mesh.size()).mapToDouble(profile::roughness).toArray());
        double enough = stalled ? ROUGH_SHARE * ROUGH_SHARE * roughest : ROUGH_SHARE * roughest;
        return mesh.split(k -> profile.roughness(k) > Math.min(enough, Math.max(tolerance, enough * ROUGH_SHARE))
                || (stalled && now.inCapital[k] > max(now.inCapital) / 2));
    }

    private Solution solve(Mesh mesh, int terms) {
        WithinHorizon fine = solve(mesh, Element.DEGREE, terms);
        Profile coarse = solve(mesh, Element.CHECK_DEGREE, terms).value();
        double unit =
                penalty.weight() == Penalty.Weight.ONE ? 1 : max(fine.value().weights()) + Double.MIN_NORMAL;
        double[] inCapital = new double[mesh.size()];
        double[] inTime = new double[mesh.size()];
        Arrays.setAll(inCapital, k -> SAFETY * fine.value().distance(coarse, k) / unit);
        Arrays.setAll(inTime, k -> fine.truncation(k) / unit);
        Profile profile = fine.value().times(1 / unit);
        return new Solution(fine, profile, inCapital, inTime, surplus.hasBarrier() ? 0 : beyond(profile), unit);
    }

    private WithinHorizon solve(Mesh mesh, int degree, int terms) {
        control.checkpoint();
        Equations equations =
                new Equations(claims, mesh, degree, surplus.hasBarrier() ? Equations.Top.BARRIER : Equations.Top.GIVEN);
        return Double.isFinite(horizon)
                ? WithinHorizon.inverted(equations, penalty, discount, inversion, terms, control)
                : WithinHorizon.ultimate(equations, penalty, discount);
    }

    /** Ruin falls no more slowly than a power of the capital, so its last two falls bound all that are left. */
    private static double beyond(Profile profile) {
        double last = Math.abs(profile.at(profile.mesh().top() / 3));
        double before = profile.at(profile.mesh().top() / 9) - last;
        double noise = profile.roughness(profile.mesh().size() - 1) + ROUNDING;
        return last <= noise ? 0 : before > last ? last * Math.max(1, last / (before - last)) : 1;
    }

    private static double max(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }

    /** Capital above a barrier is paid out at once. */
    Bounded at(double capital) {
        Mesh mesh = solution.profile.mesh();
        double held = Math.min(capital, mesh.top());
        int index = mesh.indexOf(held);
        double error = 0;
        for (int k = Math.max(0, index - 1); k <= Math.min(mesh.size() - 1, index + 1); k++) {
            error = Math.max(error, solution.inCapital[k] + solution.inTime[k]);
        }
        double shared = Double.isFinite(horizon)
                ? inversion.aliasing() + ROUNDING * inversion.gain() * horizon
                : ROUNDING * mesh.size();
        // Aliasing brings in the value at three times the horizon.
        shared *= switch (penalty.weight()) {
            case ONE -> 1;
            case DEFICIT -> 3;
            case TIME -> Double.isFinite(horizon) ? 3 * horizon / solution.unit : 1;
        };
        if (ripples != null) {
            double rate = solution.found.rate().at(held) * (penalty.weight() == Penalty.Weight.TIME ? horizon : 1);
            RippleError.Missed missed = ripples.at(
                    rate / solution.unit,
                    solution.found.reach(),
                    Element.DEGREE / mesh.element(index).width());
            error += missed.inTime() + missed.inCapital();
        }
        return new Bounded(solution.profile.at(held), error + solution.beyond + shared + fitError())
                .times(solution.unit);
    }

    /** An error in the mean claim counts against the profit on a claim, or against the spread of the claims ahead. */
    private double fitError() {
        double top = solution.profile.mesh().top();
        double mean = surplus.claims().limitedMean(top);
        double claimsAhead = surplus.frequency() * Math.min(lookAhead(), 1 / surplus.interest());
        double slack = Math.max(
                surplus.premium() / surplus.frequency() - mean,
                Math.min(mean, surplus.typicalClaim()) / (4 * Math.sqrt(1 + claimsAhead)));
        return (Math.abs(claims.limitedMean(top) - mean) + Math.ulp(mean)) / slack;
    }
}
