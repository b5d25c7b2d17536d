package org.solvent.distributions;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.api.law.Law;
import org.solvent.numerics.Ripples;
import org.solvent.numerics.Spans;
import org.solvent.numerics.TailTransform;

/**
 * The sum of a random number of independent claims. It is tabulated as it is asked about, in windows that start where
 * the mass does and grow in width. The generating function is taken in logarithms, so that nothing underflows however
 * many claims there are.
 */
final class CompoundLaw extends ContinuousLaw {
    private static final int MOST_EXACT_POINTS = 1 << 19;
    /** A sum of capped claims falls this many of its deviations short with a chance below exp(-72). */
    private static final double DEVIATIONS = 12;
    /** The windows shrink toward zero, and grow, by no more than so many doublings. */
    private static final int MOST_DOUBLINGS = 330;
    /** The claims' law is fitted to nearly all its digits, since a million claims multiply the error of its mean. */
    private static final double FIT_RELATIVE = 1e-12;

    private static final double FIT_AREA = 1e-16;
    /** Ripples are sought with the Poisson count that is as likely as this one to keep no claim of so many. */
    private static final double THINNED = 0.5;

    private final Count count;
    private final Law claims;
    private final double typical;
    private final double start;
    private final double firstWidth;
    private final OptionalDouble commonSpan;
    private final Map<Integer, CompoundWindow> windows = new ConcurrentHashMap<>();
    /** Used only while a window is built, under the lock. */
    private @Nullable TailTransform tail;

    CompoundLaw(Count count, Law claims) {
        if (claims.quantile(0) < 0 || !(claims.survival(0) > 0)) {
            throw new BadInputException(
                    "the claims of a compound law can be negative or are always zero; give positive ones");
        }
        this.count = count;
        this.claims = claims;
        typical = claims.quantile(1 - claims.survival(0) / 2);
        double cap = Math.max(typical, claims.quantile(1 - 1 / (2 + count.mean())));
        double mean = claims.limitedMean(cap);
        double square = Math.min(claims.moment(2), cap * mean);
        double deviation =
                Math.sqrt(count.mean() * square + Math.max(0, count.contagion()) * Math.pow(count.mean() * mean, 2));
        start = Math.max(0, count.mean() * mean - DEVIATIONS * deviation);
        firstWidth = start > 0 ? 2 * DEVIATIONS * deviation : Math.max(cap, count.mean() * mean) / 8;
        commonSpan = Spans.isAllAtoms(claims.atoms(), claims::survival)
                ? Spans.common(claims.atoms(), firstWidth / MOST_EXACT_POINTS)
                : OptionalDouble.empty();
    }

    private CompoundWindow window(double x) {
        // A window is smooth near its start only if there is no mass there.
        int least = start > 0 || commonSpan.isPresent() ? 0 : -MOST_DOUBLINGS;
        int doublings = Math.max(least, Math.getExponent((x - start) / firstWidth) + 1);
        int served = least == 0 ? doublings : doublings + Math.floorMod(-doublings, SmoothWindow.DOUBLINGS);
        CompoundWindow known = windows.get(served);
        return known != null ? known : build(served);
    }

    private synchronized CompoundWindow build(int doublings) {
        double width = Math.scalb(firstWidth, doublings);
        return windows.computeIfAbsent(
                doublings,
                key -> commonSpan.isPresent() && width / commonSpan.getAsDouble() <= MOST_EXACT_POINTS
                        ? new LatticeWindow(count, claims, commonSpan.getAsDouble(), start, width)
                        : smoothWindow(width));
    }

    private CompoundWindow smoothWindow(double width) {
        if (tail == null) {
            tail = new TailTransform(
                    claims::survival, claims.atoms(), typical, FIT_RELATIVE, FIT_AREA * typical * claims.survival(0));
        }
        double counted = Math.min(
                count.mean(), -count.logGenerating(new Complex(-THINNED)).getReal() / THINNED);
        return SmoothWindow.of(count, claims, tail, new Ripples(tail, counted, start + width), start, width);
    }

    private boolean isBeyond(double x) {
        return x >= start + Math.scalb(firstWidth, MOST_DOUBLINGS);
    }

    @Override
    double size() {
        return start + firstWidth;
    }

    @Override
    public double cdf(double x) {
        return x == 0 ? count.generating(claims.cdf(0)) : 1 - survival(x);
    }

    /** It is zero where it cannot be told from zero, so that integrals and searches end. */
    @Override
    public double survival(double x) {
        if (x == 0) {
            return 1 - cdf(0);
        }
        if (x < start || isBeyond(x)) {
            return x < start ? 1 : 0;
        }
        CompoundWindow window = window(x);
        double survival = window.survival(x);
        return survival <= window.error(x) ? 0 : Math.min(1, survival);
    }

    @Override
    public double survivalError(double x) {
        if (x <= 0 || x < start || isBeyond(x)) {
            return 0;
        }
        CompoundWindow window = window(x);
        double error = window.error(x);
        double survival = window.survival(x);
        return error + (survival <= error ? Math.max(0, survival) : 0) + count.mean() * claims.survivalError(x);
    }

    @Override
    public double density(double x) {
        return x <= start || isBeyond(x) ? 0 : window(x).density(x);
    }

    @Override
    public double[] atoms() {
        if (commonSpan.isEmpty()) {
            return new double[] {0};
        }
        double span = commonSpan.getAsDouble();
        double last = Math.min(start / span + MOST_EXACT_POINTS, tailQuantile(Double.MIN_NORMAL) / span + 1);
        return LongStream.rangeClosed((long) (start / span), (long) last)
                .mapToDouble(k -> k * span)
                .toArray();
    }

    @Override
    public double limitedMean(double limit) {
        if (limit <= start || isBeyond(limit)) {
            return Math.min(limit, mean());
        }
        return Math.min(mean(), window(limit).limitedMean(limit));
    }

    /** By Faà di Bruno's formula: the count's factorial moments times Bell polynomials in the claims' moments. */
    @Override
    public double moment(int order) {
        if (Double.isInfinite(claims.moment(order))) {
            return Double.POSITIVE_INFINITY;
        }
        double[][] bell = new double[order + 1][order + 1];
        bell[0][0] = 1;
        for (int n = 1; n <= order; n++) {
            for (int k = 1; k <= n; k++) {
                for (int i = 1; i <= n - k + 1; i++) {
                    bell[n][k] += CombinatoricsUtils.binomialCoefficientDouble(n - 1, i - 1)
                            * claims.moment(i)
                            * bell[n - i][k - 1];
                }
            }
        }
        return IntStream.rangeClosed(1, order)
                .mapToDouble(k -> count.factorialMoment(k) * bell[order][k])
                .sum();
    }

    /** Directly, because the raw moments of many claims all but cancel. */
    double thirdCumulant() {
        double excess = count.contagion() * count.mean() * claims.mean();
        return count.mean() * (claims.moment(3) + 3 * excess * claims.moment(2) + 2 * excess * excess * claims.mean());
    }

    @Override
    public double laplace(double s) {
        return count.generating(claims.laplace(s));
    }

    @Override
    public DoubleSupplier sampler(RandomGenerator random) {
        IntSupplier counts = count.sampler(random);
        DoubleSupplier amounts = claims.sampler(random);
        return () -> {
            double sum = 0;
            for (int left = counts.getAsInt(); left > 0; left--) {
                sum += amounts.getAsDouble();
            }
            return sum;
        };
    }

    @Override
    public Map<String, Object> definition() {
        return Definitions.of("compound", "count", count.definition(), "claims", claims.definition());
    }

    @Override
    Object parameters() {
        return List.of(count, claims);
    }
}
