package org.solvent.fluid;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.solvent.api.solver.Control;
import org.solvent.numerics.Generator;
import org.solvent.numerics.Lanes;
import org.solvent.numerics.LevelProcess;
import org.solvent.numerics.PoissonWindow;
import org.solvent.numerics.SparseMatrix;
import org.solvent.numerics.Vectors;

/**
 * The Riccati solution as a power series, and with it the transform of ruin. In the killing rate, its coefficients
 * are the blocks of Erlangization's Toeplitz matrix; in a mark on each claim, they count the claims until ruin.
 * Every term that is added is positive, so each coefficient keeps its relative accuracy.
 */
public final class PowerSeries {
    /** The cost of starting a loop, in multiplications. */
    private static final double LOOP_OVERHEAD = 10;
    /** Just above the subnormal numbers, which are slow: even the far coefficients keep their digits. */
    private static final double NEGLIGIBLE = 1e-290;

    private final SweepPlan plan;
    private final FluidForm form;
    private final Control control;
    /** By exit, power and claim phase. */
    private final double[][][] rho;
    /** By unknown and power. */
    private final double[][] z;

    private double relativeError;

    private PowerSeries(SweepPlan plan, int length, Control control) {
        this.plan = plan;
        this.form = plan.form;
        this.control = control;
        rho = new double[form.restarts().height()][length][form.claims().order()];
        z = new double[plan.unknowns()][length];
    }

    /** The series in s of the solution at the killing rate {@code rate - slope × s}. */
    public static PowerSeries inKilling(SweepPlan plan, double rate, double slope, int length, Control control) {
        FluidForm form = plan.form;
        PowerSeries series = new PowerSeries(plan, length, control);
        Riccati riccati = new Riccati(plan, form.everywhere(Lanes.filled(1, rate)), control);
        series.relativeError =
                riccati.solve(rate > 0 ? List.of() : Balance.thin(form)).relativeError()[0];
        double[][] previous = new double[form.waits().order()][form.claims().order()];
        series.sweep(riccati.sweep(), 0, series.arrivals(), previous);
        Lanes[] correction = Lanes.array(plan.unknowns(), 1);
        for (int power = 1; power < length; power++) {
            double[][] source = new double[previous.length][];
            Arrays.setAll(source, i -> Vectors.scaled(previous[i], slope));
            series.addProducts(power, 1, power, source);
            // The new coefficient of Z also stands on the right, beside ρ's first. That is Newton's linear system.
            riccati.solveLinearised(series.sweep(riccati.sweep(), power, source, previous), correction);
            for (int unknown = 0; unknown < correction.length; unknown++) {
                series.z[unknown][power] = correction[unknown].re[0];
            }
            series.addProducts(power, power, power + 1, source);
            series.sweep(riccati.sweep(), power, source, previous);
        }
        return series;
    }

    /** The series in a mark on each claim, with no killing. */
    public static PowerSeries inClaims(SweepPlan plan, int length, Control control) {
        FluidForm form = plan.form;
        PowerSeries series = new PowerSeries(plan, length, control);
        Sweep sweep = new Sweep(plan, form.everywhere(new Lanes(1)));
        sweep.prepare(Lanes.array(plan.unknowns(), 1));
        double[][] columns = new double[form.waits().order()][form.claims().order()];
        for (int power = 1; power < length; power++) {
            double[][] source = power == 1 ? series.arrivals() : new double[columns.length][columns[0].length];
            series.addProducts(power, 1, power, source);
            series.sweep(sweep, power, source, columns);
        }
        series.relativeError =
                Ladder.ROUNDOFF * (4 + form.claims().order() + form.waits().order());
        return series;
    }

    /** About how many multiplications a series of this length takes, out to a level. */
    public static double cost(SweepPlan plan, int length, double level) {
        FluidForm form = plan.form;
        double steps = PoissonWindow.lastAbout(form.claims().maxRate() * level);
        return 0.5
                        * length
                        * (length + 8)
                        * (form.claims().order() + LOOP_OVERHEAD)
                        * (plan.unknowns() + steps * form.restarts().height())
                + 100 * length * plan.cost();
    }

    private double[][] arrivals() {
        double[][] source = new double[form.waits().order()][form.claims().order()];
        form.arrivals().forEach((i, j, rate) -> source[i][j] = rate);
        return source;
    }

    /** Adds C Z[k] ρ[power - k] for k from {@code from} up to but not including {@code to}. */
    private void addProducts(int power, int from, int to, double[][] source) {
        for (int unknown = 0; unknown < z.length; unknown++) {
            int i = plan.unknownPhase[unknown];
            Vectors.addConvolution(
                    form.premiums()[i], z[unknown], from, to, rho[plan.unknownExit[unknown]], power, source[i]);
        }
    }

    /** Solves for one coefficient of η, keeps its ρ and Z, and returns Z. */
    private Lanes[] sweep(Sweep sweep, int power, double[][] source, double[][] eta) {
        control.checkpoint();
        Lanes[] out = Lanes.array(z.length, 1);
        sweep.run(
                (phase, column) -> {
                    for (int i = 0; i < column.length; i++) {
                        column[i].re[0] += source[i][phase];
                    }
                },
                (phase, column) -> {
                    for (int i = 0; i < column.length; i++) {
                        eta[i][phase] = column[i].re[0];
                    }
                },
                out);
        for (double[][] byPower : rho) {
            Arrays.fill(byPower[power], 0);
        }
        form.restarts().forEach((exit, i, chance) -> Vectors.addScaled(chance, eta[i], rho[exit][power]));
        for (int unknown = 0; unknown < z.length; unknown++) {
            z[unknown][power] = out[unknown].re[0];
        }
        return out;
    }

    /** How far a coefficient of {@link #at} can be off, relative to itself. */
    public double relativeError(double level, int power) {
        return (relativeError + 4 * Ladder.ROUNDOFF)
                * (4 + power + form.claims().maxRate() * level);
    }

    /** The first derivative at ascending levels, by a complex step, which works for stiff laws too. */
    public double[] derivative(double[] levels) {
        double step = 1e-60;
        Lanes[][] restarts = new Lanes[rho.length][];
        for (int exit = 0; exit < rho.length; exit++) {
            restarts[exit] = Lanes.array(form.claims().order(), 1);
            for (int phase = 0; phase < restarts[exit].length; phase++) {
                restarts[exit][phase].re[0] = rho[exit][0][phase];
                restarts[exit][phase].im[0] = step * rho[exit][1][phase];
            }
        }
        return Arrays.stream(new LevelProcess(form.claims(), form.exits(), restarts)
                        .at(levels, form.start(), form.claims().ones(), 1e-100, control::checkpoint)
                        .values())
                .mapToDouble(value -> value.im[0] / step)
                .toArray();
    }

    /** The coefficients of ρ exp(Uu) 1, by ascending level u and then power. */
    public double[][] at(double[] levels) {
        PoissonWindow[] windows = Arrays.stream(levels).mapToObj(this::window).toArray(PoissonWindow[]::new);
        double[][] out = new double[levels.length][rho[0].length];
        uniformize(windows[windows.length - 1].last(), (k, rows) -> {
            double[] totals = Arrays.stream(rows).mapToDouble(Vectors::sum).toArray();
            for (int level = 0; level < levels.length; level++) {
                if (k >= windows[level].first() && k <= windows[level].last()) {
                    Vectors.addScaled(windows[level].next(), totals, out[level]);
                }
            }
        });
        return out;
    }

    /** The coefficients of ρ exp(Uu), by power and then phase. */
    public double[][] phasesAt(double level) {
        PoissonWindow window = window(level);
        double[][] out = new double[rho[0].length][form.claims().order()];
        uniformize(window.last(), (k, rows) -> {
            double weight = k >= window.first() ? window.next() : 0;
            for (int power = 0; power < rows.length; power++) {
                Vectors.addScaled(weight, rows[power], out[power]);
            }
        });
        return out;
    }

    private PoissonWindow window(double level) {
        return new PoissonWindow(form.claims().maxRate() * level, NEGLIGIBLE);
    }

    /** Hands on the series of ρ Pᵏ, by power and then phase, for each k up to the last. */
    private void uniformize(long last, BiConsumer<Long, double[][]> visitor) {
        Generator claims = form.claims();
        double[][] rows = Arrays.stream(rho[form.start()]).map(double[]::clone).toArray(double[][]::new);
        double[][] ended = new double[rho.length][rows.length];
        double[] spare = new double[claims.order()];
        SparseMatrix.Flat step = claims.uniformized().flat();
        SparseMatrix.Flat exits = form.exits().flat();
        double[] leaving = new double[rho.length];
        double scale = 1 / claims.maxRate();
        visitor.accept(0L, rows);
        for (long k = 1; k <= last; k++) {
            control.checkpoint();
            for (int power = 0; power < rows.length; power++) {
                exits.leftTimes(rows[power], leaving);
                step.leftTimes(rows[power], spare);
                for (int exit = 0; exit < rho.length; exit++) {
                    ended[exit][power] = leaving[exit];
                    Vectors.addConvolution(scale, ended[exit], 0, power + 1, rho[exit], power, spare);
                }
                double[] moved = spare;
                spare = rows[power];
                rows[power] = moved;
            }
            visitor.accept(k, rows);
        }
    }
}
