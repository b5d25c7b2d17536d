package org.solvent.fluid;

import java.util.Arrays;
import org.solvent.api.solver.Control;
import org.solvent.numerics.Lanes;
import org.solvent.numerics.LevelProcess;
import org.solvent.numerics.PoissonWindow;

/**
 * The solution of the Riccati equation, as the process of record losses that it defines.
 *
 * @param process U = Λxx + Eρ, for ρ = Bη
 * @param relativeError how far ρ can be off, lane by lane
 */
public record Ladder(LevelProcess process, double[] relativeError) {
    /** The unit roundoff of a double. */
    public static final double ROUNDOFF = 0x1.0p-53;

    /** So far below rounding that no inversion's gain brings it back. */
    private static final double NEGLIGIBLE = 1e-32;

    /** If no row of |ρ| sums to more than 1 then U is stable, and only the minimal solution makes it so. */
    public static boolean isMinimal(Lanes[][] rho, double[] relativeError) {
        double[] sums = new double[relativeError.length];
        for (Lanes[] row : rho) {
            Arrays.fill(sums, 0);
            for (Lanes entry : row) {
                entry.addAbsTo(sums);
            }
            for (int lane = 0; lane < sums.length; lane++) {
                if (!(sums[lane] <= 1 + 100 * relativeError[lane])) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Evaluates ρ[start] exp(Uu) v at ascending levels u. With v = 1 it is E[exp(-qτ)] for the time of ruin τ. */
    public Samples at(double[] levels, int start, double[] terminal, Control control) {
        return at(levels, start, terminal, PoissonWindow.LATE_CUT, control);
    }

    /** The same with a shorter series, which adds twice {@code lateCut} to the bias if v = 1. */
    Samples at(double[] levels, int start, double[] terminal, double lateCut, Control control) {
        LevelProcess.Values found = process.at(levels, start, terminal, NEGLIGIBLE, lateCut, control::checkpoint);
        double[] meanTimes = process.generator().meanTimes();
        double[][] sizes = new double[process.restarts().length][meanTimes.length];
        for (int exit = 0; exit < sizes.length; exit++) {
            Lanes[] row = process.restarts()[exit];
            Arrays.setAll(sizes[exit], phase -> row[phase].abs(0));
        }
        double[][] noise = new double[levels.length][relativeError.length];
        double[] bias = new double[levels.length];
        for (int level = 0; level < levels.length; level++) {
            double records = Math.min(1 / ROUNDOFF, 2 + recordsUpTo(levels[level], sizes, meanTimes));
            double rounding = ROUNDOFF * (8 + 2 * Math.sqrt(found.steps()[level]));
            for (int lane = 0; lane < relativeError.length; lane++) {
                noise[level][lane] = rounding + records * relativeError[lane];
            }
            bias[level] = 2 * (ROUNDOFF * found.steps()[level] + lateCut);
        }
        return new Samples(found.values(), noise, bias);
    }

    /** About how many record losses it takes to pass a level. Each multiplies in the error of ρ once. */
    private static double recordsUpTo(double level, double[][] sizes, double[] meanTimes) {
        double most = 0;
        for (double[] row : sizes) {
            double mass = 0;
            double covered = 0;
            for (int phase = 0; phase < row.length; phase++) {
                mass += row[phase];
                covered += row[phase] * Math.min(meanTimes[phase], level);
            }
            most = covered > 0 ? Math.max(most, level * mass / covered) : most;
        }
        return most;
    }
}
