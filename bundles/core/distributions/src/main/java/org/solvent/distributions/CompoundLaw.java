package org.solvent.distributions;

import java.util.Arrays;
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
import org.solvent.api.BadInputException;
import org.solvent.api.law.Law;
import org.solvent.numerics.Fourier;
import org.solvent.numerics.Spans;

/**
 * The sum of a random number of independent claims. Its distribution function comes from an FFT on a fine lattice,
 * over a window that starts where the mass does. The generating function is taken in logarithms, so that nothing
 * underflows however many claims there are. Claims that lie on a lattice give it exactly.
 */
final class CompoundLaw extends ContinuousLaw {
    private static final int POINTS = 1 << 16;
    private static final int MOST_EXACT_POINTS = 1 << 19;
    /** The transform is this many windows long, and what wraps around it is damped by exp(-DAMPING). */
    private static final int PADDING = 4;

    private static final double DAMPING = 26;

    private final Count count;
    private final Law claims;
    private final double start;
    private final double firstWidth;
    private final OptionalDouble commonSpan;
    private final Map<Integer, Window> windows = new ConcurrentHashMap<>();

    /** P(X ≤ x) and the integral of the survival function up to x, at x = (first + k) × span. */
    private record Window(long first, double span, boolean exact, double[] below, double[] integral) {}

    CompoundLaw(Count count, Law claims) {
        if (claims.quantile(0) < 0 || !(claims.survival(0) > 0)) {
            throw new BadInputException(
                    "the claims of a compound law can be negative or are always zero; give positive ones");
        }
        this.count = count;
        this.claims = claims;
        // A sum of capped claims is smaller, and falls twelve of its deviations short with a chance below exp(-72).
        double cap = Math.max(claims.quantile(1 - claims.survival(0) / 2), claims.quantile(1 - 1 / (2 + count.mean())));
        double mean = claims.limitedMean(cap);
        double square = Math.min(claims.moment(2), cap * mean);
        double deviation =
                Math.sqrt(count.mean() * square + Math.max(0, count.contagion()) * Math.pow(count.mean() * mean, 2));
        start = Math.max(0, count.mean() * mean - 12 * deviation);
        firstWidth = start > 0 ? 24 * deviation : Math.max(cap, count.mean() * mean) / 8;
        commonSpan = Spans.isAllAtoms(claims.atoms(), claims::survival)
                ? Spans.common(claims.atoms(), firstWidth / MOST_EXACT_POINTS)
                : OptionalDouble.empty();
    }

    private Window window(double x) {
        int doublings = Math.max(0, Math.getExponent((x - start) / firstWidth) + 1);
        return windows.computeIfAbsent(doublings, times -> build(Math.scalb(firstWidth, times)));
    }

    private Window build(double width) {
        boolean exact = commonSpan.isPresent() && width / commonSpan.getAsDouble() <= MOST_EXACT_POINTS;
        int points = Fourier.sizeFor(
                exact
                        ? (int) (width / commonSpan.getAsDouble()) + 4
                        : (int) Math.max(POINTS, 800 * Math.sqrt(count.mean())));
        double span = exact ? commonSpan.getAsDouble() : width / (points - 4);
        int size = PADDING * points;
        long first = (long) (start / span);
        double tilt = DAMPING / size;
        // The claims' transform less 1 is (z - 1) times that of their tail, which keeps its digits for small claims.
        double[] tail = Spans.spreadTail(claims::limitedMean, span, first > 0 ? 2 * points : points);
        double beyond = tail[tail.length - 1];
        double blur = exact || first == 0 ? 0 : count.mean() * addedVariance(tail, span);
        Arrays.setAll(tail, k -> (tail[k] - beyond) * Math.exp(-tilt * k));
        double[] transform = Fourier.ofReal(tail, size);
        for (int j = 0; j < size; j++) {
            double angle = -2 * Math.PI * (j <= size / 2 ? j : j - size) / size;
            Complex zLessOne = new Complex(
                    Math.expm1(-tilt) * Math.cos(angle) - 2 * Math.pow(Math.sin(angle / 2), 2),
                    Math.exp(-tilt) * Math.sin(angle));
            Complex log = count.logGenerating(zLessOne.multiply(new Complex(transform[2 * j], transform[2 * j + 1]))
                    .subtract(beyond));
            double modulus = Math.exp(log.getReal() + tilt * first);
            double phase = log.getImaginary() + 2 * Math.PI * (j * (first % size) % size) / size;
            transform[2 * j] = modulus * Math.cos(phase);
            transform[2 * j + 1] = modulus * Math.sin(phase);
        }
        Fourier.inverse(transform);
        double[] below = new double[points];
        double[] integral = new double[points + 1];
        integral[0] = first * span;
        double sum = 0;
        for (int k = 0; k < points; k++) {
            double mass = transform[2 * k] * Math.exp(tilt * k);
            below[k] = sum + (exact ? mass : mass / 2);
            // The variance that spreading adds shows as a second derivative, which is taken out again.
            below[k] -= k == 0
                    ? 0
                    : blur
                            / 4
                            * (transform[2 * k + 2] * Math.exp(tilt * (k + 1))
                                    - transform[2 * k - 2] * Math.exp(tilt * (k - 1)));
            sum += mass;
            integral[k + 1] = integral[k] + span * (1 - sum);
        }
        below[0] = first == 0 ? count.generating(claims.cdf(0)) : below[0];
        return new Window(first, span, exact, below, integral);
    }

    /** What spreading over the lattice adds to a claim's variance, in spans squared. It is 1/6 for a smooth law. */
    private double addedVariance(double[] tail, double span) {
        int length = (int) Math.min(tail.length, claims.quantile(1 - 1e-16) / span + 2);
        if (length == tail.length) {
            return claims.survival(0) / 6;
        }
        double square = IntStream.range(0, length)
                .mapToDouble(k -> (2.0 * k + 1) * tail[k])
                .sum();
        return Math.max(0, Math.min(0.25, square - claims.moment(2) / span / span));
    }

    @Override
    double size() {
        return start + firstWidth;
    }

    @Override
    public double cdf(double x) {
        if (x < start || x > 1e100 * size()) {
            return x < start ? 0 : 1;
        }
        Window window = window(x);
        double value = window.exact()
                ? window.below()[(int) (Spans.floor(x, window.span()) - window.first())]
                : between(window.below(), x / window.span() - window.first());
        return Math.max(0, Math.min(1, value));
    }

    private static double between(double[] values, double place) {
        int k = (int) place;
        return values[k] + (place - k) * (values[k + 1] - values[k]);
    }

    @Override
    public double survival(double x) {
        double survival = 1 - cdf(x);
        return survival < 1e-11 ? 0 : survival;
    }

    @Override
    public double density(double x) {
        double step = window(x).span();
        return x <= 0 || window(x).exact()
                ? 0
                : (cdf(x + step) - cdf(Math.max(0, x - step))) / (Math.min(x, step) + step);
    }

    @Override
    public double[] atoms() {
        if (commonSpan.isEmpty()) {
            return new double[] {0};
        }
        double span = commonSpan.getAsDouble();
        double last = Math.min(start / span + MOST_EXACT_POINTS, tailQuantile(1e-12) / span + 1);
        return LongStream.rangeClosed((long) (start / span), (long) last)
                .mapToDouble(k -> k * span)
                .toArray();
    }

    @Override
    public double limitedMean(double limit) {
        if (limit <= start || Double.isInfinite(limit)) {
            return Math.min(limit, mean());
        }
        Window window = window(limit);
        return Math.min(mean(), between(window.integral(), limit / window.span() - window.first()));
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
}
