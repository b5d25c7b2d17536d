package org.solvent.fluid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.solvent.numerics.Graphs;
import org.solvent.numerics.Lanes;
import org.solvent.numerics.SparseMatrix;
import org.solvent.numerics.Stationary;
import org.solvent.numerics.Vectors;

/**
 * The long-run behaviour of a set of wait phases that the chain never leaves.
 *
 * <p>Where it is profitable, every level is crossed upwards once more than downwards, which gives πCZ = the rates at
 * which claims end. Near zero loading the Riccati equation has a nearly double root and fixes only half the digits of
 * Z. Imposing this identity (Wielandt's deflation) restores the rest.
 *
 * @param income πC: by wait phase, the premium earned there per unit of time
 * @param flows by exit, the claims that end there per unit of time
 * @param outgo the claims paid per unit of time
 */
public record Balance(double[] income, double[] flows, double outgo) {
    /** Above this loading the two roots are far enough apart to need no balance. */
    private static final double THIN = 0.5;

    /** One balance for each closed set of wait phases. */
    public static List<Balance> of(FluidForm form) {
        int size = form.waits().order();
        SparseMatrix exitRates = form.exits().transposed();
        double[][] endings = new double[exitRates.height()][];
        SparseMatrix.Builder builder = new SparseMatrix.Builder(size, size);
        form.waits().moves().forEach(builder::add);
        for (int exit = 0; exit < endings.length; exit++) {
            double[] column = new double[form.claims().order()];
            for (int phase : exitRates.columns(exit)) {
                column[phase] = exitRates.get(exit, phase);
            }
            endings[exit] = form.arrivals().times(form.claims().solve(0, column));
            for (int from = 0; from < size; from++) {
                for (int to : form.restarts().columns(exit)) {
                    builder.add(from, to, endings[exit][from] * form.restarts().get(exit, to));
                }
            }
        }
        SparseMatrix moves = builder.build();
        double[] paid = form.arrivals().times(form.claims().meanTimes());
        List<Balance> balances = new ArrayList<>();
        for (int[] block : Graphs.blocks(moves)) {
            if (Graphs.reachable(moves, block).cardinality() == block.length) {
                double[] share = Stationary.of(moves, block);
                double[] income = new double[size];
                Arrays.setAll(income, phase -> share[phase] * form.premiums()[phase]);
                double[] flows = new double[endings.length];
                Arrays.setAll(flows, exit -> Vectors.dot(share, endings[exit]));
                balances.add(new Balance(income, flows, Vectors.dot(share, paid)));
            }
        }
        return balances;
    }

    /** The balances that hold and are needed. */
    public static List<Balance> thin(FluidForm form) {
        return of(form).stream()
                .filter(balance -> balance.loading() >= -balance.loadingError() && balance.loading() < THIN)
                .toList();
    }

    /** The premium's long-run margin over the claims. */
    public double loading() {
        return Vectors.sum(income) / outgo - 1;
    }

    /** How far rounding can have moved the loading. */
    public double loadingError() {
        return Ladder.ROUNDOFF * (32 + 4.0 * income.length);
    }

    /** Moves Z to where πCZ is {@code factor} times the flows. */
    void enforce(SweepPlan plan, Lanes[] z, double factor) {
        double total = Vectors.sum(income);
        for (int exit = 0; exit < flows.length; exit++) {
            Lanes excess = Lanes.filled(z[0].width(), -factor * flows[exit]);
            for (int unknown : plan.unknownsOfExit[exit]) {
                excess.addScaled(income[plan.unknownPhase[unknown]], z[unknown]);
            }
            for (int unknown : plan.unknownsOfExit[exit]) {
                if (income[plan.unknownPhase[unknown]] > 0) {
                    z[unknown].addScaled(-1 / total, excess);
                }
            }
        }
    }
}
