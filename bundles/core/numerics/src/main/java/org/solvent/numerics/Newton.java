package org.solvent.numerics;

import java.util.Arrays;

/**
 * Newton's method for a fixed point z = G(z) in every lane at once. It needs only products with G's derivative. From
 * zero it rises to the minimal fixed point of an increasing convex map.
 */
public final class Newton {
    /** A residual this small that no longer halves is rounding, which cancellation at a complex node can magnify. */
    private static final double STALLED = 1e-10;

    private final Equation equation;
    private final double noiseFloor;
    private final LaneKrylov krylov;
    private final Lanes[] z;
    private final Lanes[] image;
    private final Lanes[] residual;
    private final Lanes[] step;
    private final double[] condition;
    private final double[] misfit;

    /** The map G. */
    public interface Equation {
        /** image = G(z). */
        void evaluate(Lanes[] z, Lanes[] image);

        /** out = G' direction, at the point last evaluated. */
        void derive(Lanes[] direction, Lanes[] out);
    }

    /** {@code noiseFloor} is the relative rounding error of one evaluation. */
    public Newton(Equation equation, int size, int width, double noiseFloor) {
        this.equation = equation;
        this.noiseFloor = noiseFloor;
        krylov = new LaneKrylov(size, width);
        z = Lanes.array(size, width);
        image = Lanes.array(size, width);
        residual = Lanes.array(size, width);
        step = Lanes.array(size, width);
        condition = new double[width];
        misfit = new double[width];
    }

    /** The iterate, which starts at zero. The equation was last evaluated there. */
    public Lanes[] point() {
        return z;
    }

    /** Starts again from zero, with plain steps. They are slow, but cannot overshoot. */
    public void restart(int plainSteps) {
        for (Lanes entry : z) {
            entry.fill(0);
        }
        for (int count = 0; count < plainSteps; count++) {
            equation.evaluate(z, image);
            for (int k = 0; k < z.length; k++) {
                z[k].set(image[k]);
            }
        }
    }

    /** Takes steps until every lane's relative residual is below a goal or is rounding. Returns whether it got there. */
    public boolean run(int mostSteps, double goal) {
        int width = misfit.length;
        double[] size = new double[width];
        double[] length = new double[width];
        double[] allowed = new double[width];
        boolean[] settled = new boolean[width];
        Arrays.fill(condition, 1);
        Arrays.fill(misfit, Double.POSITIVE_INFINITY);
        for (int count = 0; ; count++) {
            equation.evaluate(z, image);
            for (int k = 0; k < z.length; k++) {
                residual[k].set(image[k]);
                residual[k].addScaled(-1, z[k]);
            }
            Lanes.norms(image, size);
            Lanes.norms(residual, length);
            boolean done = true;
            for (int lane = 0; lane < width; lane++) {
                double now = length[lane] == 0 ? 0 : length[lane] / size[lane];
                settled[lane] = now <= Math.max(goal, noiseFloor)
                        || (now < STALLED && (settled[lane] || now > misfit[lane] / 2));
                done &= settled[lane];
                misfit[lane] = now;
                allowed[lane] = Math.max(Math.min(1e-3, now) * length[lane], 0.2 * noiseFloor * size[lane]);
            }
            if (done || count == mostSteps) {
                return done;
            }
            krylov.solve(this::applyJacobian, residual, allowed, step);
            for (int k = 0; k < z.length; k++) {
                z[k].addScaled(1, step[k]);
            }
            Lanes.norms(step, size);
            for (int lane = 0; lane < width; lane++) {
                condition[lane] = Math.max(condition[lane], length[lane] > 0 ? size[lane] / length[lane] : 1);
            }
        }
    }

    private void applyJacobian(Lanes[] direction, Lanes[] out) {
        equation.derive(direction, out);
        for (int k = 0; k < out.length; k++) {
            out[k].setScaled(-1, out[k]);
            out[k].addScaled(1, direction[k]);
        }
    }

    /** Finds x with (I - G') x = b, at the iterate. */
    public void solveLinearised(Lanes[] b, Lanes[] x) {
        double[] allowed = new double[misfit.length];
        Lanes.norms(b, allowed);
        krylov.solve(this::applyJacobian, b, Vectors.scaled(allowed, noiseFloor), x);
    }

    /** G(z) - z at the iterate. */
    public Lanes[] residual() {
        return residual;
    }

    /** How far the iterate can be off, lane by lane, if each evaluation has a further relative error. */
    public double[] relativeError(double further) {
        double[] error = new double[misfit.length];
        Arrays.setAll(error, lane -> condition[lane] * (misfit[lane] + noiseFloor + further));
        return error;
    }
}
