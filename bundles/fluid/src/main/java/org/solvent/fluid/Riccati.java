package org.solvent.fluid;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solvent.api.solver.Control;
import org.solvent.numerics.LaneKrylov;
import org.solvent.numerics.Lanes;
import org.solvent.numerics.LevelProcess;

/**
 * The minimal solution of the fluid Riccati equation at a batch of nodes, by Newton's method on Z = G(Z), where G is
 * one {@link Sweep}. A product with G's derivative is one more sweep, so the Jacobian is never formed.
 */
public final class Riccati {
    private static final int MAX_STEPS = 200;
    private static final int CAUTIOUS_STEPS = 100;
    private static final double STALLED = 1e-12;
    private static final double NEAR = 1e-4;

    private final SweepPlan plan;
    private final FluidForm form;
    private final Control control;
    private final int width;
    private final Sweep sweep;
    private final LaneKrylov krylov;
    private final Lanes[] z;
    private final Lanes[] image;
    private final Lanes[] residual;
    private final Lanes[] step;
    private final Lanes[] weighted;
    private final Lanes[][] rho;
    private final double[] condition;
    private final double[] misfit;
    private final double noiseFloor;
    private List<Balance> balances = List.of();
    private @Nullable Lanes marks;

    /** Prepares to solve with a killing rate for each wait phase. Their real parts are zero or more. */
    public Riccati(SweepPlan plan, Lanes[] killing, Control control) {
        this.plan = plan;
        this.form = plan.form;
        this.control = control;
        width = killing[0].width();
        sweep = new Sweep(plan, killing);
        int size = plan.unknowns();
        krylov = new LaneKrylov(size, width);
        z = Lanes.array(size, width);
        image = Lanes.array(size, width);
        residual = Lanes.array(size, width);
        step = Lanes.array(size, width);
        weighted = Lanes.array(size, width);
        rho = new Lanes[form.restarts().height()][];
        Arrays.setAll(rho, exit -> Lanes.array(form.claims().order(), width));
        condition = new double[width];
        misfit = new double[width];
        noiseFloor = Ladder.ROUNDOFF
                * (2 + Math.sqrt(form.claims().order() + form.waits().order()));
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

    /** After {@link #solve}, finds x with (I - G') x = b, in one lane. */
    void solveLinearised(Lanes[] b, Lanes[] x) {
        double[] allowed = new double[1];
        Lanes.norms(b, allowed);
        allowed[0] *= noiseFloor;
        krylov.solve(this::applyJacobian, b, allowed, x);
    }

    /** Solves. Where nothing kills the chain, thin loadings need their balances to keep their digits. */
    public Ladder solve(List<Balance> known) {
        if (!newton(0, known) && !newton(CAUTIOUS_STEPS, List.of())) {
            throw new ArithmeticException("the Riccati iteration did not converge");
        }
        double[] error = new double[width];
        Arrays.setAll(error, lane -> condition[lane] * (misfit[lane] + noiseFloor));
        return new Ladder(new LevelProcess(form.claims(), form.exits(), rho), error);
    }

    private boolean newton(int plainSteps, List<Balance> known) {
        balances = List.of();
        for (Lanes entry : z) {
            entry.fill(0);
        }
        double[] size = new double[width];
        double[] length = new double[width];
        double[] allowed = new double[width];
        Arrays.fill(condition, 1);
        Arrays.fill(misfit, Double.POSITIVE_INFINITY);
        boolean[] settled = new boolean[width];
        for (int count = 0; count < plainSteps + MAX_STEPS; count++) {
            evaluate();
            Lanes.norms(image, size);
            Lanes.norms(residual, length);
            boolean done = true;
            for (int lane = 0; lane < width; lane++) {
                double now = length[lane] == 0 ? 0 : length[lane] / size[lane];
                settled[lane] = now <= noiseFloor || (now < STALLED && (settled[lane] || now > misfit[lane] / 2));
                done &= settled[lane];
                misfit[lane] = now;
                double forcing = plainSteps > 0 ? 0 : Math.min(1e-3, now);
                allowed[lane] = Math.max(forcing * length[lane], 0.2 * noiseFloor * size[lane]);
            }
            if (balances.isEmpty() && !known.isEmpty() && Arrays.stream(misfit).allMatch(now -> now < NEAR)) {
                balances = known;
                Arrays.fill(condition, 1);
                Arrays.fill(misfit, Double.POSITIVE_INFINITY);
                Arrays.fill(settled, false);
            } else if (done) {
                return isMinimal();
            } else if (count < plainSteps) {
                add(residual);
            } else {
                krylov.solve(this::applyJacobian, residual, allowed, step);
                add(step);
                Lanes.norms(step, size);
                for (int lane = 0; lane < width; lane++) {
                    condition[lane] = Math.max(condition[lane], length[lane] > 0 ? size[lane] / length[lane] : 1);
                }
            }
        }
        return false;
    }

    private void add(Lanes[] change) {
        for (int k = 0; k < z.length; k++) {
            z[k].addScaled(1, change[k]);
        }
    }

    private void evaluate() {
        control.checkpoint();
        sweep.prepare(z);
        sweep.run(this::addArrivals, this::keepRestarts, image);
        for (Balance balance : balances) {
            balance.enforce(plan, image, 1);
        }
        for (int k = 0; k < z.length; k++) {
            residual[k].set(image[k]);
            residual[k].addScaled(-1, z[k]);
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

    /** out = (I - G') direction. */
    private void applyJacobian(Lanes[] direction, Lanes[] out) {
        control.checkpoint();
        for (int k = 0; k < z.length; k++) {
            weighted[k].setScaled(-form.premiums()[plan.unknownPhase[k]], direction[k]);
        }
        sweep.run(this::addPerturbation, (phase, column) -> {}, out);
        for (Balance balance : balances) {
            balance.enforce(plan, out, 0);
        }
        for (int k = 0; k < z.length; k++) {
            out[k].addScaled(1, direction[k]);
        }
    }

    private void addPerturbation(int claimPhase, Lanes[] column) {
        for (int k = 0; k < weighted.length; k++) {
            column[plan.unknownPhase[k]].addProduct(weighted[k], rho[plan.unknownExit[k]][claimPhase]);
        }
    }

    // If no row of |ρ| sums to more than 1 then U is stable, and only the minimal solution makes it so.
    private boolean isMinimal() {
        double[] sums = new double[width];
        for (Lanes[] row : rho) {
            Arrays.fill(sums, 0);
            for (Lanes entry : row) {
                entry.addAbsTo(sums);
            }
            for (int lane = 0; lane < width; lane++) {
                if (!(sums[lane] <= 1 + 100 * condition[lane] * (misfit[lane] + noiseFloor))) {
                    return false;
                }
            }
        }
        if (!balances.isEmpty()) {
            // The balances changed the equation; check that the original one holds too.
            balances = List.of();
            evaluate();
            double[] lengths = new double[width];
            Lanes.norms(residual, lengths);
            Lanes.norms(image, sums);
            return IntStream.range(0, width).allMatch(lane -> lengths[lane] <= STALLED * sums[lane]);
        }
        return true;
    }
}
