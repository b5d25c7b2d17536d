package org.solvent.bailout;

import java.util.Arrays;
import java.util.List;
import org.solvent.api.model.BailoutModel;
import org.solvent.api.solver.Control;
import org.solvent.fluid.Balance;
import org.solvent.fluid.FluidForm;
import org.solvent.fluid.FluidForms;
import org.solvent.fluid.Ladder;
import org.solvent.fluid.PowerSeries;
import org.solvent.fluid.Riccati;
import org.solvent.fluid.SweepPlan;
import org.solvent.numerics.Fourier;
import org.solvent.numerics.Lanes;
import org.solvent.numerics.PoissonWindow;
import org.solvent.numerics.Vectors;

/** When a subsidiary next falls below its floor, and in which claim phase, in the units of its fluid form. */
final class Shortfalls {
    private final FluidForm form;
    private final SweepPlan plan;
    private final double buffer;

    /** E[exp(-qτ); the phase], from the floor and from the starting capital. */
    record Phases(Lanes[] fromFloor, Lanes[] fromStart, double[] relativeError) {}

    Shortfalls(BailoutModel.Subsidiary subsidiary) {
        form = FluidForms.of(subsidiary.business());
        plan = new SweepPlan(form);
        buffer = subsidiary.buffer() / form.moneyUnit();
    }

    FluidForm form() {
        return form;
    }

    double[] exits() {
        return form.exits().times(new double[] {1});
    }

    /** About the multiplications that a real series of this length takes. */
    double cost(int length) {
        return PowerSeries.cost(plan, length, buffer);
    }

    Phases at(Lanes nodes, Control control) {
        boolean ultimate = nodes.width() == 1 && nodes.abs(0) == 0;
        Ladder ladder =
                new Riccati(plan, form.everywhere(nodes), control).solve(ultimate ? Balance.thin(form) : List.of());
        Lanes[] rho = ladder.process().restarts()[0];
        Lanes[] row = Arrays.stream(rho).map(entry -> entry.shifted(0)).toArray(Lanes[]::new);
        Lanes[] sum = Lanes.array(rho.length, nodes.width());
        RowStep step = new RowStep(form.claims(), exits(), nodes.width());
        PoissonWindow points = new PoissonWindow(form.claims().maxRate() * buffer, 1e-40);
        Lanes ended = new Lanes(nodes.width());
        for (long k = 0; k <= points.last(); k++) {
            control.checkpoint();
            double weight = k >= points.first() ? points.next() : 0;
            for (int phase = 0; weight > 0 && phase < row.length; phase++) {
                sum[phase].addScaled(weight, row[phase]);
            }
            step.advance(row, rho, ended);
        }
        return new Phases(rho, sum, Vectors.scaled(ladder.relativeError(), 2 + 2 * buffer));
    }

    /** The Taylor coefficients in z at the nodes q + rate × (1 - z): by start (floor, then capital), phase and power. */
    Lanes[][][] series(Lanes nodes, double rate, int length, Control control) {
        int order = form.claims().order();
        Lanes[][][] series = new Lanes[2][order][];
        for (Lanes[][] byPhase : series) {
            Arrays.setAll(byPhase, phase -> Lanes.array(length, nodes.width()));
        }
        if (nodes.width() == 1 && nodes.im[0] == 0 && nodes.re[0] + rate > 0 && cost(length) < 1e9) {
            PowerSeries exact = PowerSeries.inKilling(plan, nodes.re[0] + rate, rate, length, control);
            for (int start = 0; start < 2; start++) {
                double[][] byPower = exact.phasesAt(start * buffer);
                for (int k = 0; k < length * order; k++) {
                    series[start][k % order][k / order].re[0] = byPower[k / order][k % order];
                }
            }
            return series;
        }
        for (int lane = 0; lane < nodes.width(); lane++) {
            onCircle(nodes, lane, rate, series, control);
        }
        return series;
    }

    /** Coefficient k is below (rate / (rate + Re q))^k. If that does not make the aliased ones vanish, a smaller circle does. */
    static double damping(double realPart, double rate, int size) {
        return Math.max(0, 36 - size * Math.log1p(realPart / rate));
    }

    private void onCircle(Lanes nodes, int lane, double rate, Lanes[][][] series, Control control) {
        int length = series[0][0].length;
        int size = Fourier.sizeFor(length);
        size *= damping(nodes.re[0], rate, size) > 0 ? 4 : 1;
        double logRadius = -damping(nodes.re[0], rate, size) / size;
        double[][] circles = new double[2 * series[0].length][2 * size];
        for (int from = 0; from < size; from += 64) {
            Lanes points = new Lanes(Math.min(64, size - from));
            for (int j = 0; j < points.width(); j++) {
                double angle = 2 * Math.PI * (from + j) / size;
                points.re[j] = nodes.re[lane] + rate * (1 - Math.exp(logRadius) * Math.cos(angle));
                points.im[j] = nodes.im[lane] - rate * Math.exp(logRadius) * Math.sin(angle);
            }
            Phases phases = at(points, control);
            for (int k = 0; k < circles.length; k++) {
                Lanes values = (k % 2 == 0 ? phases.fromFloor() : phases.fromStart())[k / 2];
                for (int j = 0; j < points.width(); j++) {
                    circles[k][2 * (from + j)] = values.re[j];
                    circles[k][2 * (from + j) + 1] = values.im[j];
                }
            }
        }
        for (int k = 0; k < circles.length; k++) {
            Fourier.forward(circles[k]);
            for (int power = 0; power < length; power++) {
                double gain = Math.exp(-power * logRadius) / size;
                series[k % 2][k / 2][power].re[lane] = gain * circles[k][2 * power];
                series[k % 2][k / 2][power].im[lane] = gain * circles[k][2 * power + 1];
            }
        }
    }
}
