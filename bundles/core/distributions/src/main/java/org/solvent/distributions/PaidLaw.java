package org.solvent.distributions;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.solvent.api.law.Law;
import org.solvent.api.law.Treaty;
import org.solvent.numerics.Vectors;

/** What one side of a treaty pays of a claim. A layer gives it atoms, which the integrals take in their stride. */
final class PaidLaw extends ContinuousLaw {
    private final Law claims;
    private final Treaty treaty;
    private final Treaty.Side side;
    private final double mean;

    PaidLaw(Law claims, Treaty treaty, Treaty.Side side) {
        this.claims = claims;
        this.treaty = treaty;
        this.side = side;
        mean = treaty.expected(side, claims, Double.POSITIVE_INFINITY);
    }

    @Override
    double lowest() {
        return treaty.paid(side, claims.quantile(0));
    }

    @Override
    double highest() {
        return treaty.paid(side, claims.quantile(1));
    }

    @Override
    double size() {
        return mean > 0 && Double.isFinite(mean) ? mean : Math.max(Double.MIN_NORMAL, claims.quantile(0.75));
    }

    @Override
    double tailQuantile(double tail) {
        return headQuantile(1 - tail);
    }

    @Override
    double headQuantile(double p) {
        return treaty.paid(side, claims.quantile(p));
    }

    @Override
    public double survival(double x) {
        double loss = treaty.greatestLoss(side, x);
        return x < 0 ? 1 : Double.isInfinite(loss) ? 0 : claims.survival(loss);
    }

    @Override
    public double survivalError(double x) {
        double loss = treaty.greatestLoss(side, x);
        return x < 0 || Double.isInfinite(loss) ? 0 : claims.survivalError(loss);
    }

    @Override
    public double cdf(double x) {
        double loss = treaty.greatestLoss(side, x);
        return x < 0 ? 0 : Double.isInfinite(loss) ? 1 : claims.cdf(loss);
    }

    @Override
    public double density(double x) {
        double loss = treaty.greatestLoss(side, x);
        return x < 0 || Double.isInfinite(loss)
                ? 0
                : claims.density(loss) / (treaty.isQuotaShare() ? treaty.share(side) : 1);
    }

    @Override
    public double[] atoms() {
        DoubleStream flats = treaty.isQuotaShare()
                ? DoubleStream.empty()
                : side == Treaty.Side.INSURER
                        ? DoubleStream.of(treaty.retention())
                        : DoubleStream.of(0, treaty.limit());
        return Vectors.distinct(DoubleStream.concat(
                        flats, Arrays.stream(claims.atoms()).map(atom -> treaty.paid(side, atom)))
                .filter(Double::isFinite)
                .toArray());
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double moment(int order) {
        return Double.isInfinite(highest()) && Double.isInfinite(claims.moment(order))
                ? Double.POSITIVE_INFINITY
                : super.moment(order);
    }

    @Override
    public double limitedMean(double limit) {
        return limit <= 0 ? limit : treaty.expected(side, claims, limit);
    }

    @Override
    public double laplace(double s) {
        if (treaty.isQuotaShare()) {
            return claims.laplace(s * treaty.share(side));
        }
        return s < 0 && Double.isFinite(claims.laplace(s)) ? integratedLaplace(s) : super.laplace(s);
    }

    @Override
    public DoubleSupplier sampler(RandomGenerator random) {
        DoubleSupplier whole = claims.sampler(random);
        return () -> treaty.paid(side, whole.getAsDouble());
    }

    @Override
    public Map<String, Object> definition() {
        return Definitions.of("paid", "by", side.label(), "of", claims.definition());
    }

    @Override
    Object parameters() {
        return List.of(claims, treaty, side);
    }
}
