package org.solvent.fluid;

import java.util.Arrays;
import java.util.List;
import org.solvent.api.law.PhaseType;
import org.solvent.numerics.Generator;
import org.solvent.numerics.Lanes;
import org.solvent.numerics.SparseMatrix;
import org.solvent.numerics.Vectors;

/**
 * A model as a Markov chain with two sorts of phase. In a wait phase time passes and premium comes in; in a claim
 * phase a claim is being paid and time stands still. Money and time are in units of about one claim and one wait, so
 * that euros and millions of euros give the same digits.
 *
 * @param waits Λww
 * @param premiums the diagonal of C
 * @param arrivals Λwx
 * @param claims Λxx
 * @param exits E, where Λxw = EB: the rates at which claims end, by the regime that follows
 * @param restarts B: for each such regime, the chances of its first wait phase
 * @param start the row of B that the model starts from
 * @param moneyUnit the user's money per unit here
 * @param timeUnit the user's time per unit here
 * @param periodicities the laws whose regularity can make ruin come in waves
 * @param residuals for each claim phase, what is left of a claim that is in it
 */
public record FluidForm(
        Generator waits,
        double[] premiums,
        SparseMatrix arrivals,
        Generator claims,
        SparseMatrix exits,
        SparseMatrix restarts,
        int start,
        double moneyUnit,
        double timeUnit,
        List<Periodicity> periodicities,
        List<Residual> residuals) {

    /** A claim law, in the user's money, from one of its phases on. */
    public record Residual(PhaseType law, int phase) {}

    /** Capitals in this form's unit. */
    public double[] levels(double[] capitals) {
        return Vectors.scaled(capitals, 1 / moneyUnit);
    }

    /** The same killing rate in every wait phase. */
    public Lanes[] everywhere(Lanes rate) {
        Lanes[] killing = new Lanes[waits.order()];
        Arrays.fill(killing, rate);
        return killing;
    }

    /** Every move of the whole chain, with the claim phases numbered after the wait phases. */
    SparseMatrix allMoves() {
        int offset = waits.order();
        int size = offset + claims.order();
        SparseMatrix.Builder all = new SparseMatrix.Builder(size, size);
        waits.moves().forEach(all::add);
        arrivals.forEach((from, to, rate) -> all.add(from, offset + to, rate));
        claims.moves().forEach((from, to, rate) -> all.add(offset + from, offset + to, rate));
        exits.forEach((from, exit, rate) -> {
            int[] firsts = restarts.columns(exit);
            for (int k = 0; k < firsts.length; k++) {
                all.add(offset + from, firsts[k], rate * restarts.values(exit)[k]);
            }
        });
        return all.build();
    }
}
