package org.solvent.analysis.capital;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.solvent.api.analysis.Assessment;
import org.solvent.api.solver.Control;
import org.solvent.fitting.candidates.BinnedLaw;
import org.solvent.fitting.candidates.Candidate;
import org.solvent.numerics.Vectors;

/**
 * Draws books as the data allow, averages their ruin curves, and finds the capital on that average. The books' own
 * capitals give the range. The draws depend on the seed alone, and serve every horizon.
 */
public final class PredictiveCapital {
    /** Enough to hold the seed's effect on a capital to about 1%. */
    private static final int DRAWS = 600;
    /** A candidate of little weight may have a heavy tail, and so gets some draws, down to a weight that cannot matter. */
    private static final int FEWEST_DRAWS = 12;

    private static final double LEAST_WEIGHT = 1e-4;
    /** The share of the books outside the range, on each side. */
    private static final double OUTSIDE = 0.05;
    /** The steps of the R2 sequence, which spreads pairs of shares more evenly than random numbers do. */
    private static final double LEVEL_STEP = 0.7548776662466927;

    private static final double VARIANCE_STEP = 0.5698402909980532;

    /** A share that is told to one digit needs only every so many draws. */
    private static final int THINNING = 7;

    private final List<Draw> draws = new ArrayList<>();
    private final double[] weights;
    private final FrequencyPosterior frequencies;
    private final Control control;

    private record Draw(BinnedLaw claims, double weight, double levelShare, double yearVariance) {}

    /**
     * The frequency expected over a horizon.
     *
     * @param leverage the variance of that estimate over that of the record's mean
     */
    public record Outlook(double frequency, double leverage) {}

    /** From a low amount to a high one. */
    public record Span(double low, double high) implements Assessment.Range {}

    /** The figures of one horizon. */
    public record Figures(double capital, Span range) {}

    public PredictiveCapital(List<Candidate> candidates, FrequencyPosterior frequencies, long seed, Control control) {
        this.frequencies = frequencies;
        this.control = control;
        SplittableRandom random = new SplittableRandom(seed);
        double levelShare = random.nextDouble();
        double varianceShare = random.nextDouble();
        for (Candidate candidate : candidates) {
            control.checkpoint();
            int count =
                    candidate.weight() < LEAST_WEIGHT ? 0 : Math.max(FEWEST_DRAWS, (int) (DRAWS * candidate.weight()));
            for (int k = 0; k < count; k++) {
                // Most of the ruin comes from the few heaviest tails, so the strata narrow towards them.
                double from = 1 - Math.pow(1 - (double) k / count, 2);
                double to = 1 - Math.pow(1 - (k + 1.0) / count, 2);
                levelShare = (levelShare + LEVEL_STEP) % 1;
                varianceShare = (varianceShare + VARIANCE_STEP) % 1;
                draws.add(new Draw(
                        candidate.posterior().draw(from + (to - from) * random.nextDouble(), random),
                        candidate.weight() * (to - from),
                        levelShare,
                        frequencies.yearVariance(varianceShare)));
            }
        }
        weights = Vectors.normalised(draws.stream().mapToDouble(Draw::weight).toArray());
    }

    private List<Book> books(Outlook outlook) {
        return draws.stream()
                .map(draw -> new Book(
                        draw.claims(),
                        outlook.frequency()
                                * frequencies.factor(draw.levelShare(), draw.yearVariance(), outlook.leverage()),
                        draw.yearVariance()))
                .toList();
    }

    public Figures at(Outlook outlook, Terms terms) {
        List<Book> books = books(outlook);
        RuinCurves curves = new RuinCurves(books, terms, control);
        double capital = curves.capital(weights);
        return new Figures(capital, new Span(curves.quantile(weights, OUTSIDE), curves.quantile(weights, 1 - OUTSIDE)));
    }

    /** The share of the ruin from a capital that would go if no claim cost more than an amount, which is a knot. */
    public double shareOfRuinAbove(double amount, double capital, Outlook outlook, Terms terms) {
        if (amount >= terms.cap() || !(capital > 0 && Double.isFinite(capital))) {
            return amount >= terms.cap() ? 0 : Double.NaN;
        }
        int[] some =
                IntStream.iterate(0, k -> k < weights.length, k -> k + THINNING).toArray();
        List<Book> books = IntStream.of(some).mapToObj(books(outlook)::get).toList();
        double[] shares = Vectors.select(weights, some);
        Terms capped = new Terms(terms.premium(), amount, terms.horizon(), terms.target());
        double left = Vectors.dot(shares, new RuinCurves(books, capped, control).at(capital));
        return Math.max(0, 1 - left / Vectors.dot(shares, new RuinCurves(books, terms, control).at(capital)));
    }

    private double[] expectedClaims(Outlook outlook, double cap) {
        return books(outlook).stream()
                .mapToDouble(book -> book.frequency() * book.claims().limitedMean(cap))
                .toArray();
    }

    /** A 90% range for the expected claims in a year. */
    public Span expectedClaimsRange(Outlook outlook, double cap) {
        double[] expected = expectedClaims(outlook, cap);
        return new Span(
                RuinCurves.quantile(expected, weights, OUTSIDE), RuinCurves.quantile(expected, weights, 1 - OUTSIDE));
    }

    /** The chance that the expected claims in a year exceed an amount. */
    public double chanceOfClaimsAbove(double amount, Outlook outlook, double cap) {
        double[] expected = expectedClaims(outlook, cap);
        return Math.min(
                1,
                IntStream.range(0, weights.length)
                        .filter(k -> expected[k] > amount)
                        .mapToDouble(k -> weights[k])
                        .sum());
    }
}
