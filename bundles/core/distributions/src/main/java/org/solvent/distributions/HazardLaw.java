package org.solvent.distributions;

/** A law whose cumulative hazard, -log P(X &gt; x), has a formula and an inverse. Both tails then keep their digits. */
abstract class HazardLaw extends ContinuousLaw {
    abstract double hazardUpTo(double x);

    abstract double amountAt(double hazard);

    @Override
    public abstract double logDensity(double x);

    @Override
    final double tailQuantile(double tail) {
        return amountAt(-Math.log(tail));
    }

    @Override
    final double headQuantile(double p) {
        return amountAt(-Math.log1p(-p));
    }

    @Override
    public final double survival(double x) {
        return Math.exp(-hazardUpTo(x));
    }

    @Override
    public final double cdf(double x) {
        return -Math.expm1(-hazardUpTo(x));
    }

    @Override
    public final double density(double x) {
        return Math.exp(logDensity(x));
    }
}
