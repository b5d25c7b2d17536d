package org.solvent.analysis.claims;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.solvent.analysis.capital.Book;
import org.solvent.analysis.capital.PredictiveCapital.Span;
import org.solvent.analysis.capital.RuinCurves;
import org.solvent.analysis.capital.Terms;
import org.solvent.api.BadInputException;
import org.solvent.api.analysis.Assessment;
import org.solvent.api.fit.Observations;
import org.solvent.api.law.Law;
import org.solvent.api.solver.Control;
import org.solvent.fitting.candidates.BinnedLaw;
import org.solvent.fitting.candidates.LifeTable;
import org.solvent.fitting.quality.Refitter;
import org.solvent.fitting.quality.Replicates;
import org.solvent.numerics.Vectors;

/**
 * Bands from resampling the claims (Figure 5 of Burnecki and others). The observed figures' bands take each resample
 * as it is, and the fitted figures' bands fit the family to it afresh. Under a loading each is priced on its own mean.
 */
final class BootstrapBands {
    private static final int FEWEST = 20;
    private static final int MOST = 100_000;
    /** The most claims in a resample. More would add time, and take little from bands that are already thin. */
    private static final int MOST_CLAIMS = 2_000_000;

    private static final double OUTER_SHARE = 0.05;
    /** The bands are widened by the error of the quick ruin curves, so that none far in the tail is mere noise. */
    private static final double CURVE_ERROR = 2e-5;

    private static final double CURVE_RELATIVE_ERROR = 2e-3;
    private static final MathContext DIGITS = new MathContext(3);

    private final Business business;
    private final Observations claims;
    private final int resamples;
    private final Control control;
    private final LifeTable table;
    private final double[] cumulatedWeights;

    BootstrapBands(Business business, int resamples, Control control) {
        this.business = business;
        this.claims = business.claims().observations();
        this.resamples = resamples;
        this.control = control;
        table = new LifeTable(claims, business.claims().threshold());
        cumulatedWeights = new double[claims.size()];
        for (int row = 0; row < cumulatedWeights.length; row++) {
            cumulatedWeights[row] = claims.weight(row) + (row == 0 ? 0 : cumulatedWeights[row - 1]);
        }
    }

    static void check(long resamples) {
        if (resamples != 0 && (resamples < FEWEST || resamples > MOST)) {
            throw new BadInputException(
                    "--bootstrap is " + resamples + "; give " + FEWEST + " to " + MOST + " resamples, such as 200");
        }
    }

    /** The parts with their bands. */
    List<PlainTables.Solved> around(List<PlainTables.Solved> parts, List<String> notes) {
        Function<Observations, Law> refit = Refitter.of(
                business.tools().fitter(business.fitted().laws().get(0).family()),
                claims,
                business.request().fit().options(),
                control);
        AtomicInteger done = new AtomicInteger();
        List<double[][]> figures = Replicates.each(business.request().fit().seed(), resamples, random -> {
                    control.checkpoint();
                    control.progress((double) done.incrementAndGet() / resamples);
                    return figures(parts, refit, random);
                })
                .stream()
                .flatMap(Optional::stream)
                .toList();
        if (figures.size() < resamples) {
            notes.add(resamples - figures.size()
                    + " of the resamples could not be fitted, and are left out of the bands");
        }
        return figures.size() < FEWEST
                ? parts
                : IntStream.range(0, parts.size())
                        .mapToObj(k -> banded(
                                parts.get(k),
                                figures.stream().map(own -> own[k]).toList()))
                        .toList();
    }

    /** For each part, one resample's ruin probabilities and then its capital. */
    private Optional<double[][]> figures(
            List<PlainTables.Solved> parts, Function<Observations, Law> refit, RandomGenerator random) {
        double[] counts = new double[claims.size()];
        long drawn = (long) Math.max(2, Math.min(claims.count(), MOST_CLAIMS));
        for (long k = 0; k < drawn; k++) {
            double place = random.nextDouble() * cumulatedWeights[counts.length - 1];
            counts[Math.min(counts.length - 1, Vectors.countBelow(cumulatedWeights, place))] +=
                    claims.count() / (double) drawn;
        }
        int[] rows =
                IntStream.range(0, counts.length).filter(row -> counts[row] > 0).toArray();
        double[] weights = Vectors.select(counts, rows);
        BinnedLaw observed = new LifeTable(
                        Observations.of(Arrays.stream(rows)
                                        .mapToDouble(claims::amount)
                                        .toArray())
                                .withWeights(weights),
                        0)
                .asObserved();
        try {
            Observations resample = claims.select(rows).withWeights(weights);
            Law law = refit.apply(resample);
            BinnedLaw fitted = table.binned(law::survival);
            return Optional.of(parts.stream()
                    .map(part -> solved(part.observed() ? observed : fitted, part))
                    .toArray(double[][]::new));
        } catch (BadInputException tooFewDifferentClaims) {
            return Optional.empty();
        }
    }

    private double[] solved(BinnedLaw law, PlainTables.Solved part) {
        double frequency = business.arrivals().over(part.horizon()).frequency();
        if (part.horizon() == 0 || !(frequency > 0)) {
            return new double[part.ruin().rows().size() + 1];
        }
        double mean = law.limitedMean(Double.POSITIVE_INFINITY);
        Terms terms = business.terms(
                Double.isFinite(mean) ? mean : business.law().mean(), Double.POSITIVE_INFINITY, part.horizon());
        RuinCurves curve = new RuinCurves(List.of(new Book(law, frequency, 0)), terms, control);
        return DoubleStream.concat(
                        part.ruin().rows().stream().mapToDouble(row -> curve.at(row.capital())[0]),
                        DoubleStream.of(curve.capital(new double[] {1})))
                .toArray();
    }

    private static PlainTables.Solved banded(PlainTables.Solved part, List<double[]> figures) {
        int rows = part.ruin().rows().size();
        List<Assessment.Range> ruin = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            Span band = band(figures, row);
            ruin.add(rounded(
                    Math.max(0, band.low() * (1 - CURVE_RELATIVE_ERROR) - CURVE_ERROR),
                    Math.min(1, band.high() * (1 + CURVE_RELATIVE_ERROR) + CURVE_ERROR)));
        }
        Span capital = band(figures, rows);
        return new PlainTables.Solved(
                part.observed(),
                part.ruin(),
                part.capital(),
                List.copyOf(ruin),
                Optional.of(rounded(capital.low(), capital.high())));
    }

    private static Span band(List<double[]> figures, int place) {
        double[] sorted =
                figures.stream().mapToDouble(own -> own[place]).sorted().toArray();
        int outside = (int) (OUTER_SHARE * (sorted.length + 1)) - 1;
        return new Span(sorted[outside], sorted[sorted.length - 1 - outside]);
    }

    private static Span rounded(double low, double high) {
        return new Span(rounded(low), rounded(high));
    }

    private static double rounded(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, DIGITS).doubleValue() : value;
    }
}
