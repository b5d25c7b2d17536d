package org.solvent.company.paths;

import java.util.Objects;
import java.util.stream.IntStream;
import org.solvent.api.company.CompanyAccounting;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;

/**
 * Chooses how many claims to draw singly. More of them leave less bias, and fewer paths in the time that a user will
 * wait. The quickest walk is taken unless a slower one promises clearly smaller errors.
 */
final class WalkChoice {
    private static final double[] LARGE_CLAIMS_A_YEAR = {8, 32, 128, 512, Double.POSITIVE_INFINITY};
    /** Drawing a book this small whole is as quick as any split of it. */
    private static final double SMALL_BOOK = 64;
    /** The simulator's default. */
    private static final double TOLERANCE = 1e-3;
    /** The work that a user waits for without minding, in a renewal model's claims: some ten seconds of one core. */
    private static final double WORK = 1e9;
    /** The most work that a better walk may take, for a user who gave the number of paths: about a minute. */
    private static final double MOST_WORK = 5e9;
    /** Otherwise a better walk must allow this many paths, or the simulator would decline what a quicker one can do. */
    private static final double USUAL_PATHS = 5e5;
    /** A probability is taken to be this many tolerances, as it is in a search for the capital. */
    private static final double PROBABILITY_PER_TOLERANCE = 20;
    /** The half-width of a 99.9% interval, in standard errors. */
    private static final double HALF_WIDTH = 3.3;
    /** A slower walk must bring the error down to this share. */
    private static final double CLEARLY_BETTER = 0.85;

    private static final int CAPITALS_WEIGHED = 9;

    private WalkChoice() {}

    static CompanyWalk best(Book book, CompanyAccounting.Premiums premiums, Question question, CompanyWalk.Stop stop) {
        double frequency = book.company().frequency();
        if (frequency <= SMALL_BOOK) {
            return new CompanyWalk(book.company(), premiums, question, book.whole(), stop);
        }
        Options options = question.options();
        double tolerance = options.tolerance(TOLERANCE);
        double paths = options.number("paths", 0);
        CompanyWalk best = null;
        double least = Double.POSITIVE_INFINITY;
        for (double large : LARGE_CLAIMS_A_YEAR) {
            ClaimSplit split = large >= frequency ? book.whole() : book.split(large);
            CompanyWalk walk = new CompanyWalk(book.company(), premiums, question, split, stop);
            if (best != null && walk.claimsPerPath() * (paths > 0 ? paths : USUAL_PATHS) > MOST_WORK) {
                break;
            }
            double error = typicalError(walk, tolerance, paths);
            if (best == null || error < CLEARLY_BETTER * least) {
                best = walk;
                least = error;
            }
            if (paths == 0 && CLEARLY_BETTER * least <= tolerance) {
                break;
            }
        }
        return Objects.requireNonNull(best);
    }

    /** The geometric mean, over the capitals, of the error that a walk can be expected to leave. */
    private static double typicalError(CompanyWalk walk, double tolerance, double paths) {
        double probability = Math.min(0.5, PROBABILITY_PER_TOLERANCE * tolerance);
        double sampling = paths > 0
                ? HALF_WIDTH * Math.sqrt(probability / paths)
                : Math.max(tolerance, HALF_WIDTH * Math.sqrt(probability * walk.claimsPerPath() / WORK));
        double[] capitals = walk.question().capitals();
        double horizon = walk.question().horizons()[0];
        int count = Math.min(capitals.length, CAPITALS_WEIGHED);
        return Math.exp(IntStream.range(0, count)
                .mapToDouble(k -> capitals[count == 1 ? 0 : (int) ((long) k * (capitals.length - 1) / (count - 1))])
                .map(capital -> Math.log(sampling + walk.bias(capital, horizon, probability)))
                .average()
                .orElseThrow());
    }
}
