package org.solvent.analysis.claims;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.solvent.analysis.capital.Book;
import org.solvent.api.claims.Claims;
import org.solvent.api.claims.ClaimsRequest;
import org.solvent.api.claims.Setting;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;
import org.solvent.distributions.LawService;
import org.solvent.fitting.candidates.BinnedLaw;
import org.solvent.io.claims.ClaimsFiles;

/**
 * A business whose truth is known, and the ten-year claims files that it would keep.
 *
 * @param share of the claims that are of the second sort
 * @param threshold smaller claims are neither recorded nor paid
 * @param limit larger claims are paid in full, but recorded as this
 * @param frequencyCv of a gamma factor on each year's frequency
 */
record Portfolio(
        String name,
        double frequency,
        double loading,
        Law first,
        double share,
        Law second,
        double threshold,
        double limit,
        double frequencyCv) {
    static final Laws LAWS = new LawService();

    private static final int YEARS = 10;
    private static final double[] KNOTS = DoubleStream.concat(
                    DoubleStream.of(0), DoubleStream.iterate(1e-4, x -> x < 1e10, x -> 1.1 * x))
            .toArray();

    static Portfolio of(String name, double frequency, double loading, Law law) {
        return new Portfolio(name, frequency, loading, law, 0, law, 0, Double.POSITIVE_INFINITY, 0);
    }

    static Law burr(double power, double shape) {
        return LAWS.fromSurvival(Map.of("law", "burr"), x -> Math.pow(1 + Math.pow(x, power), -shape));
    }

    Portfolio plus(double part, Law other) {
        return new Portfolio(name, frequency, loading, first, part, other, threshold, limit, frequencyCv);
    }

    /** Thresholds are knots, so that the truth keeps its corner there. */
    Portfolio above(double quantile) {
        double knot = DoubleStream.of(KNOTS)
                .filter(x -> survival(x) <= 1 - quantile)
                .findFirst()
                .orElseThrow();
        return new Portfolio(name, frequency, loading, first, share, second, knot, limit, frequencyCv);
    }

    Portfolio censoredAt(double quantile) {
        return new Portfolio(
                name, frequency, loading, first, share, second, threshold, first.quantile(quantile), frequencyCv);
    }

    Portfolio varying(double cv) {
        return new Portfolio(name, frequency, loading, first, share, second, threshold, limit, cv);
    }

    private double survival(double x) {
        return (1 - share) * first.survival(x) + share * second.survival(x);
    }

    private BinnedLaw paid() {
        return BinnedLaw.of(KNOTS, x -> Math.min(1, survival(x) / survival(threshold)));
    }

    double premium() {
        return (1 + loading) * frequency * paid().limitedMean(Double.POSITIVE_INFINITY);
    }

    /** The Poisson books of one year, by their factor on the frequency. */
    List<Book> books() {
        BinnedLaw paid = paid();
        return DoubleStream.of(factors())
                .mapToObj(factor -> new Book(paid, frequency * factor, 0))
                .toList();
    }

    /** In proportion to the chances of the books. */
    double[] bookWeights() {
        return frequencyCv == 0
                ? new double[] {1}
                : DoubleStream.of(factors()).map(factor()::density).toArray();
    }

    private double[] factors() {
        return frequencyCv == 0
                ? new double[] {1}
                : IntStream.rangeClosed(-20, 40)
                        .mapToDouble(k -> 1 + k * frequencyCv / 6)
                        .filter(x -> x > 0)
                        .toArray();
    }

    private GammaDistribution factor() {
        return new GammaDistribution(null, Math.pow(frequencyCv, -2), frequencyCv * frequencyCv);
    }

    /** Writes a file into a folder, and reads it back. */
    Claims claims(long seed, Path folder) {
        SplittableRandom random = new SplittableRandom(seed + name.hashCode() * 1_000_003L);
        DoubleSupplier usual = first.sampler(random);
        DoubleSupplier other = second.sampler(random);
        StringBuilder text = new StringBuilder("date,amount\n");
        for (int year = 0; year < YEARS; year++) {
            double rate =
                    frequency * (frequencyCv == 0 ? 1 : factor().inverseCumulativeProbability(random.nextDouble()));
            for (double time = random.nextExponential() / rate; time < 1; time += random.nextExponential() / rate) {
                double amount;
                do {
                    amount = 1e-9 + (random.nextDouble() < share ? other : usual).getAsDouble();
                } while (amount < threshold);
                text.append(LocalDate.of(2010 + year, 1, 1).plusDays((long) (365 * time)))
                        .append(',')
                        .append(Math.min(amount, limit))
                        .append('\n');
            }
        }
        try {
            Path file = Files.writeString(folder.resolve("claims.csv"), text);
            ClaimsRequest request = ClaimsRequest.of(file).with(Setting.THRESHOLD, threshold);
            return new ClaimsFiles().read(Double.isFinite(limit) ? request.with(Setting.LIMIT, limit) : request);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
