package org.solvent.inversion;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.solvent.api.solver.Control;
import org.solvent.numerics.Bounded;
import org.solvent.numerics.Spans;
import org.solvent.numerics.Vectors;

/**
 * Claims that are all multiples of one span give ruin so many kinks that its series converges slowly. For a small book
 * Seal's formula is then a finite sum. With the total claims S, survival is
 *
 * <pre>  P(S(t) ≤ u + ct) - Σ P(S(t<sub>j</sub>) = j) φ(t - t<sub>j</sub>),</pre>
 *
 * over the totals j that the capital and the premium reach at times t<sub>j</sub> within the horizon. Survival from
 * zero capital is φ(t) = E[(1 - S(t) / ct)<sup>+</sup>] (Takács).
 */
final class LatticeClaims {
    /** With more expected claims, the chance of none underflows. */
    private static final double MOST_CLAIMS = 650;
    /** Counts this many deviations above the mean, and so many more, have no chance that matters. */
    private static final double DEVIATIONS = 9;

    private static final int SPARE_COUNTS = 25;
    /** Multiplications for one capital, about a quarter of a second; and for all that are asked about together. */
    private static final double MOST_WORK = 2e8;

    private static final double MOST_SHARED_WORK = 2e9;
    /** Keeps the arrays within 15 MB. */
    private static final double MOST_TOTALS = 2e5;
    /** The multiplications for each count and total, beside one for each atom. */
    private static final int OVERHEAD = 12;
    /** All terms are positive, so this much for each count covers the rounding. */
    private static final double ROUNDING = 1e-14;

    private final int[] amounts;
    private final double[] chances;
    /** In spans, for each claim above zero. */
    private final double premium;

    private LatticeClaims(int[] amounts, double[] chances, double premium) {
        this.amounts = amounts;
        this.chances = chances;
        this.premium = premium;
    }

    /**
     * Undiscounted ruin within a number of expected claims, if they lie on a lattice and the sum is short enough.
     *
     * @param capitals how many share the work that is allowed
     */
    static Optional<Bounded> ruin(Book book, double capital, double horizon, int capitals, Control control) {
        double positive = book.claims.survival(0);
        double claims = horizon * positive;
        double reach = capital + book.premium * horizon;
        if (!book.hasAtoms || claims > MOST_CLAIMS || !Spans.isAllAtoms(book.claims.atoms(), book.claims::survival)) {
            return Optional.empty();
        }
        // A claim beyond the reach ruins, wherever it lies.
        double[] atoms = Arrays.stream(book.claims.atoms())
                .filter(atom -> atom > 0 && atom <= reach)
                .toArray();
        int counts = (int) (claims + DEVIATIONS * Math.sqrt(claims)) + SPARE_COUNTS;
        double work = Math.min(MOST_WORK, MOST_SHARED_WORK / capitals);
        OptionalDouble common =
                Spans.common(atoms, reach / Math.min(MOST_TOTALS, work / counts / (atoms.length + OVERHEAD)));
        if (common.isEmpty()) {
            return Optional.empty();
        }
        double span = common.getAsDouble();
        LatticeClaims lattice = new LatticeClaims(
                Arrays.stream(atoms)
                        .mapToInt(atom -> (int) Math.rint(atom / span))
                        .toArray(),
                Arrays.stream(atoms)
                        .map(atom -> (book.claims.survival(atom - span / 2) - book.claims.survival(atom + span / 2))
                                / positive)
                        .toArray(),
                book.premium / positive / span);
        // An atom may be off its lattice point by the guard, which moves ruin as much as that share of the premium.
        double error = ROUNDING * counts + Spans.GUARD * (1 + claims);
        return Optional.of(new Bounded(1 - lattice.survival(capital / span, claims, counts, control), error));
    }

    private double survival(double capital, double horizon, int counts, Control control) {
        int first = (int) capital + 1;
        int last = (int) (capital + premium * horizon);
        double[] times = new double[last + 1 - first];
        Arrays.setAll(times, j -> Math.min(horizon, (first + j - capital) / premium));
        // The Poisson chance of the present count before each time, after it, and over the whole horizon.
        double[] before = Arrays.stream(times).map(time -> Math.exp(-time)).toArray();
        double[] after =
                Arrays.stream(times).map(time -> Math.exp(time - horizon)).toArray();
        double whole = Math.exp(-horizon);
        double within = whole;
        double[] reached = new double[times.length];
        double[] fromZero = after.clone();
        double[] totals = new double[last + 1];
        totals[0] = 1;
        for (int count = 1; count <= counts; count++) {
            control.checkpoint();
            totals = withOneMore(totals);
            whole *= horizon / count;
            within += whole * Vectors.sum(totals);
            double below = 0;
            double weighted = 0;
            int total = 0;
            for (int j = times.length - 1; j >= 0; j--) {
                double income = premium * (horizon - times[j]);
                for (; total < income; total++) {
                    below += totals[total];
                    weighted += total * totals[total];
                }
                before[j] *= times[j] / count;
                after[j] *= (horizon - times[j]) / count;
                reached[j] += before[j] * totals[first + j];
                fromZero[j] += below == 0 ? 0 : after[j] * (below - weighted / income);
            }
        }
        return within - Vectors.dot(reached, fromZero);
    }

    private double[] withOneMore(double[] totals) {
        double[] next = new double[totals.length];
        for (int k = 0; k < amounts.length; k++) {
            for (int total = amounts[k]; total < next.length; total++) {
                next[total] += chances[k] * totals[total - amounts[k]];
            }
        }
        return next;
    }
}
