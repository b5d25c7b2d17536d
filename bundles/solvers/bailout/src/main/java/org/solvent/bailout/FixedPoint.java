package org.solvent.bailout;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.solvent.api.solver.Control;
import org.solvent.fluid.Ladder;
import org.solvent.fluid.Samples;
import org.solvent.numerics.Lanes;
import org.solvent.numerics.LevelProcess;
import org.solvent.numerics.Newton;
import org.solvent.numerics.SparseMatrix;

/** Theorem 1: ρ = α̂(c(R + rρ) - qI), at a batch of nodes. With P = I + (R + rρ) / θ, α̂ is a power series in P. */
final class FixedPoint implements Newton.Equation {
    /** At zero loading Newton's method gains only a bit a step; this is several times what 53 bits take. */
    static final int MAX_STEPS = 200;

    private final Arrivals.Claims claims;
    private final Arrivals.Both series;
    private final Control control;
    private final int width;
    private final RowStep step;
    private final Newton newton;
    private final Lanes[] row;
    private final Lanes[] rho;
    /** What left the phases at each step of the last evaluation. */
    private final Lanes[] ended;

    private final double noiseFloor;

    FixedPoint(Arrivals.Claims claims, Arrivals.Both series, Control control) {
        this.claims = claims;
        this.series = series;
        this.control = control;
        Lanes[] first = series.usual().weights()[0];
        width = first[0].width();
        int order = claims.exits().length;
        step = new RowStep(claims.generator(), claims.exits(), width);
        row = Lanes.array(order, width);
        rho = Lanes.array(order, width);
        ended = Lanes.array(first.length, width);
        noiseFloor = Ladder.ROUNDOFF
                * (4 + Math.sqrt(order + first.length + series.usual().phases()));
        newton = new Newton(this, order, width, noiseFloor);
    }

    @Override
    public void evaluate(Lanes[] z, Lanes[] image) {
        copy(z, rho);
        horner(series.usual(), image);
    }

    private void horner(Arrivals.Series terms, Lanes[] out) {
        Arrays.stream(row).forEach(entry -> entry.fill(0));
        for (int k = ended.length - 1; k >= 0; k--) {
            if (k % 256 == 0) {
                control.checkpoint();
            }
            step.advance(row, rho, ended[k]);
            for (int p = 0; p < terms.weights().length; p++) {
                int[] phases = terms.starts().columns(p);
                for (int j = 0; j < phases.length; j++) {
                    row[phases[j]].addScaled(terms.starts().values(p)[j], terms.weights()[p][k]);
                }
            }
        }
        copy(row, out);
    }

    @Override
    public void derive(Lanes[] direction, Lanes[] out) {
        control.checkpoint();
        Arrays.stream(row).forEach(entry -> entry.fill(0));
        Lanes unused = new Lanes(width);
        for (int k = ended.length - 1; k >= 0; k--) {
            step.advance(row, rho, unused);
            for (int phase = 0; phase < row.length; phase++) {
                row[phase].addProduct(ended[k], direction[phase]);
            }
        }
        copy(row, out);
    }

    private static void copy(Lanes[] from, Lanes[] to) {
        for (int k = 0; k < from.length; k++) {
            to[k].set(from[k]);
        }
    }

    /** Solves, or with fewer than {@link #MAX_STEPS} allowed, takes just so many of Newton's steps. */
    FixedPoint solve(int steps) {
        if (!(newton.run(steps, 0) && isMinimal()) && steps == MAX_STEPS) {
            newton.restart(100);
            if (!(newton.run(steps, 0) && isMinimal())) {
                throw new ArithmeticException("the fixed point of the ladder vector did not converge");
            }
        }
        return this;
    }

    private boolean isMinimal() {
        return Ladder.isMinimal(
                new Lanes[][] {rho}, newton.relativeError(series.usual().doubt()));
    }

    /** At a real node, the most that cutting the series short can have left out. */
    double truncation() {
        if (series.tail() < 1e-18) {
            return series.tail();
        }
        Lanes[] survivors = Lanes.array(rho.length, 1);
        Arrays.stream(survivors).forEach(entry -> entry.fill(1));
        // The most that P to the series' length leaves of any start. It is enough to follow one unit from every phase.
        for (int k = 0; k < ended.length; k++) {
            step.advance(survivors, rho, new Lanes(1));
        }
        return series.tail()
                * Math.min(
                        1,
                        Arrays.stream(survivors)
                                .mapToDouble(entry -> entry.re[0])
                                .sum());
    }

    /** The transform at ascending levels, if the series misses so much. */
    Samples transform(double[] levels, double truncation) {
        return at(
                newton.point(),
                levels,
                newton.relativeError(
                        relative(series.usual().doubt() + series.first().doubt() + truncation)));
    }

    // An error in the series is absolute, and ρ is largest at the batch's first node.
    private double relative(double absolute) {
        double size = Arrays.stream(rho).mapToDouble(entry -> entry.abs(0)).sum();
        return size > 0 ? Math.min(1, absolute / size) : 0;
    }

    private Samples at(Lanes[] point, double[] levels, double[] error) {
        copy(point, rho);
        Lanes[] first = Lanes.array(rho.length, width);
        horner(series.first(), first);
        SparseMatrix.Builder exits = new SparseMatrix.Builder(rho.length, 2);
        IntStream.range(0, rho.length).forEach(phase -> exits.add(phase, 0, claims.exits()[phase]));
        LevelProcess process = new LevelProcess(claims.generator(), exits.build(), new Lanes[][] {rho, first});
        return new Ladder(process, error).at(levels, 1, claims.generator().ones(), control);
    }

    /**
     * At a real node, proved bounds on the transform, whether or not the iteration has converged. G is increasing, so a
     * vector that it does not raise lies above the solution; one that it does not lower, and that lies under such a
     * vector or is an iterate from zero, lies below.
     */
    Bounds bounds(double[] levels, double truncation) {
        Lanes[] point = newton.point();
        double missed = series.usual().doubt() + truncation + drift(series.usual());
        Lanes[] push = Lanes.array(rho.length, 1);
        double size = Arrays.stream(point).mapToDouble(entry -> entry.re[0]).sum();
        for (int k = 0; k < push.length; k++) {
            push[k].fill(Math.abs(newton.residual()[k].re[0]) + noiseFloor * (point[k].re[0] + 1e-3 * size) + missed);
        }
        Lanes[] direction = Lanes.array(rho.length, 1);
        newton.solveLinearised(push, direction);
        double[] noise = {noiseFloor};
        Bounds bounds = new Bounds(new double[levels.length], new double[levels.length]);
        Arrays.fill(bounds.upper(), 1);
        for (int side = -1; side <= 1; side += 2) {
            Optional<Lanes[]> certified = certify(point, direction, side, missed);
            if (certified.isPresent()) {
                Samples samples = at(certified.get(), levels, noise);
                for (int k = 0; k < levels.length; k++) {
                    double value = samples.values()[k].re[0];
                    double slack = value * (samples.noise()[k][0] + samples.bias()[k])
                            + series.first().doubt()
                            + truncation
                            + value * drift(series.first())
                            + 1e-30;
                    (side < 0 ? bounds.lower() : bounds.upper())[k] = Math.max(0, Math.min(1, value + side * slack));
                }
            }
        }
        return bounds;
    }

    /** Every step of a series rounds its rates the same way, so that error grows with the mean number of steps. */
    private static double drift(Arrivals.Series terms) {
        double steps = terms.phases();
        for (int p = 0; p < terms.weights().length; p++) {
            Lanes[] weights = terms.weights()[p];
            steps += terms.starts().rowSum(p)
                    * IntStream.range(0, weights.length)
                            .mapToDouble(k -> k * weights[k].abs(0))
                            .sum();
        }
        return 3 * Ladder.ROUNDOFF * steps;
    }

    /** By level. */
    record Bounds(double[] lower, double[] upper) {}

    private Optional<Lanes[]> certify(Lanes[] point, Lanes[] direction, int side, double missed) {
        Lanes[] image = Lanes.array(rho.length, 1);
        for (double multiple = 2; multiple <= 256; multiple *= 2) {
            Lanes[] trial = Lanes.array(rho.length, 1);
            for (int k = 0; k < trial.length; k++) {
                trial[k].fill(Math.max(0, point[k].re[0] + side * multiple * Math.abs(direction[k].re[0])));
            }
            evaluate(trial, image);
            boolean holds = IntStream.range(0, trial.length)
                    .allMatch(k -> trial[k].re[0] == 0 ? side < 0 : side * (trial[k].re[0] - image[k].re[0]) >= missed);
            if (holds && Arrays.stream(trial).mapToDouble(entry -> entry.re[0]).sum() <= 1) {
                return Optional.of(trial);
            }
        }
        return Optional.empty();
    }
}
