package org.solvent.fluid;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvent.api.solver.Control;
import org.solvent.numerics.Lanes;
import org.solvent.numerics.LevelProcess;
import org.solvent.numerics.Newton;

/**
 * The minimal solution of the fluid Riccati equation at a batch of nodes, by Newton's method on Z = G(Z), where G is
 * one {@link Sweep}. A product with G's derivative is one more sweep, so the Jacobian is never formed.
 */
public final class Riccati implements Newton.Equation {
    /** At zero loading Newton's method gains only a bit a step; this is several times what 53 bits take. */
    private static final int MAX_STEPS = 200;
    /** Plain steps, which cannot overshoot, before Newton's method is tried a second time. */
    private static final int CAUTIOUS_STEPS = 100;
    /** The balances are imposed only this near the solution, where they cannot lead to another root. */
    private static final double NEAR = 1e-4;
    /** The residual that a balanced solution may leave in the original equation. */
    private static final double SATISFIED = 1e-12;

    private final SweepPlan plan;
    private final FluidForm form;
    private final Control control;
    private final Sweep sweep;
    private final Newton newton;
    private final Lanes[] weighted;
    private final Lanes[][] rho;
    private List<Balance> balances = List.of();
    private @Nullable Lanes marks;

    /** Prepares to solve with a killing rate for each wait phase. Their real parts are zero or more. */
    public Riccati(SweepPlan plan, Lanes[] killing, Control control) {
        this.plan = plan;
        this.form = plan.form;
        this.control = control;
        int width = killing[0].width();
        sweep = new Sweep(plan, killing);
        weighted = Lanes.array(plan.unknowns(), width);
        rho = new Lanes[form.restarts().height()][];
        Arrays.setAll(rho, exit -> Lanes.array(form.claims().order(), width));
        newton = new Newton(
                this,
                plan.unknowns(),
                width,
                Ladder.ROUNDOFF
                        * (2 + Math.sqrt(form.claims().order() + form.waits().order())));
    }

    /** Puts a mark of modulus 1 or less on each claim, so that the solution is a generating function of their number. */
    Riccati marked(Lanes newMarks) {
        marks = newMarks;
        return this;
    }

    /** After {@link #solve}, the sweep as it stands at the solution. */
    Sweep sweep() {
        return sweep;
    }

    /** After {@link #solve}, finds x with (I - G') x = b. */
    void solveLinearised(Lanes[] b, Lanes[] x) {
        newton.solveLinearised(b, x);
    }

    /** Solves. Where nothing kills the chain, thin loadings need their balances to keep their digits. */
    public Ladder solve(List<Balance> known) {
        boolean solved = true;
        if (!known.isEmpty()) {
            solved = newton.run(MAX_STEPS, NEAR);
            balances = known;
        }
        solved = solved && newton.run(MAX_STEPS, 0);
        double[] error = newton.relativeError(drift());
        // The balances changed the equation, so the original one is checked too.
        balances = List.of();
        if (!(solved && (known.isEmpty() || newton.run(0, SATISFIED)) && Ladder.isMinimal(rho, error))) {
            newton.restart(CAUTIOUS_STEPS);
            solved = newton.run(MAX_STEPS, 0);
            error = newton.relativeError(drift());
            if (!(solved && Ladder.isMinimal(rho, error))) {
                throw new ArithmeticException("the Riccati iteration did not converge");
            }
        }
        return new Ladder(new LevelProcess(form.claims(), form.exits(), rho), error);
    }

    /**
     * Equal phases all round the same way, so their errors add up. In a batch of nodes that is left to the inversion's
     * own error, which is far larger.
     */
    private double drift() {
        return rho[0][0].width() > 1
                ? 0
                : 1.5 * Ladder.ROUNDOFF * (form.claims().order() + form.waits().order());
    }

    @Override
    public void evaluate(Lanes[] z, Lanes[] image) {
        control.checkpoint();
        sweep.prepare(z);
        sweep.run(this::addArrivals, this::keepRestarts, image);
        for (Balance balance : balances) {
            balance.enforce(plan, image, 1);
        }
    }

    private void addArrivals(int claimPhase, Lanes[] column) {
        int[] waitPhases = plan.arrivalsByClaim.columns(claimPhase);
        for (int k = 0; k < waitPhases.length; k++) {
            double rate = plan.arrivalsByClaim.values(claimPhase)[k];
            if (marks == null) {
                column[waitPhases[k]].addReal(rate);
            } else {
                column[waitPhases[k]].addScaled(rate, marks);
            }
        }
    }

    private void keepRestarts(int claimPhase, Lanes[] column) {
        for (int exit = 0; exit < rho.length; exit++) {
            int[] firsts = form.restarts().columns(exit);
            double[] chances = form.restarts().values(exit);
            rho[exit][claimPhase].setScaled(chances[0], column[firsts[0]]);
            for (int k = 1; k < firsts.length; k++) {
                rho[exit][claimPhase].addScaled(chances[k], column[firsts[k]]);
            }
        }
    }

    @Override
    public void derive(Lanes[] direction, Lanes[] out) {
        control.checkpoint();
        for (int k = 0; k < weighted.length; k++) {
            weighted[k].setScaled(form.premiums()[plan.unknownPhase[k]], direction[k]);
        }
        sweep.run(this::addPerturbation, (phase, column) -> {}, out);
        for (Balance balance : balances) {
            balance.enforce(plan, out, 0);
        }
    }

    private void addPerturbation(int claimPhase, Lanes[] column) {
        for (int k = 0; k < weighted.length; k++) {
            column[plan.unknownPhase[k]].addProduct(weighted[k], rho[plan.unknownExit[k]][claimPhase]);
        }
    }
}
