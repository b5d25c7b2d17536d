package org.solvent.api.model;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.api.law.Law;

/**
 * One company whose Poisson claim frequency changes with time. Its premium either follows the expected claims with a
 * loading, or stays fixed. Immutable.
 */
public final class TrendModel implements Model {
    private static final int CHECKED_POINTS = 2_000;

    private final Law claims;
    private final Intensity intensity;
    private final double loading;
    private final double premium;

    /**
     * The claims per unit of time at time t: exp(growth × t) times a polynomial. One of the two is constant.
     *
     * @param coefficients of the polynomial, from the constant term up
     * @param until the time after which the intensity stays as it is; may be infinite
     */
    public record Intensity(List<Double> coefficients, double growth, double until) {
        /**
         * Checks the form.
         *
         * @throws BadInputException if it starts below zero, is always zero, or both grows and has a degree
         */
        public Intensity {
            coefficients = List.copyOf(coefficients);
            if (coefficients.isEmpty()
                    || coefficients.get(0) < 0
                    || (growth != 0 && coefficients.size() > 1)
                    || !(until >= 0)
                    || coefficients.stream().allMatch(coefficient -> coefficient == 0)) {
                throw new BadInputException("the intensity starts below zero, or is always zero; give a positive one");
            }
        }

        /** The claims per unit of time, at a time of zero or more. */
        public double at(double time) {
            double t = Math.min(time, until);
            double sum = 0;
            for (int k = coefficients.size() - 1; k >= 0; k--) {
                sum = sum * t + coefficients.get(k);
            }
            return growth == 0 ? sum : sum * Math.exp(growth * t);
        }

        /** The expected number of claims from time zero. */
        public double cumulated(double time) {
            double t = Math.min(time, until);
            double sum = 0;
            for (int k = coefficients.size() - 1; k >= 0; k--) {
                sum = (sum + coefficients.get(k) / (k + 1)) * t;
            }
            double early = growth != 0
                    ? coefficients.get(0) * Math.expm1(growth * t) / growth
                    : Double.isInfinite(t) ? t : sum;
            return time > until && at(until) > 0 ? early + at(until) * (time - until) : early;
        }
    }

    private TrendModel(Law claims, Intensity intensity, double loading, double premium) {
        this.claims = claims;
        this.intensity = intensity;
        this.loading = loading;
        this.premium = premium;
    }

    /** Obtains a model whose premium is always (1 + loading) times the expected claims, for a loading of -1 or more. */
    public static TrendModel withLoading(Law claims, Intensity intensity, double loading) {
        return new TrendModel(claims, intensity, loading, Double.NaN);
    }

    /** Obtains a model with a fixed premium of zero or more per unit of time. */
    public static TrendModel withPremium(Law claims, Intensity intensity, double premium) {
        return new TrendModel(claims, intensity, Double.NaN, premium);
    }

    /** The size of one claim. */
    public Law claims() {
        return claims;
    }

    /** How often claims come. */
    public Intensity intensity() {
        return intensity;
    }

    /** Empty if the premium is fixed. */
    public OptionalDouble loading() {
        return Double.isNaN(loading) ? OptionalDouble.empty() : OptionalDouble.of(loading);
    }

    /** The premium earned from time zero. */
    public double income(double time) {
        return Double.isNaN(loading) ? premium * time : (1 + loading) * claims.mean() * intensity.cumulated(time);
    }

    @Override
    public void checkHorizon(double horizon) {
        double end = Math.min(1e9, Math.min(horizon, intensity.until()));
        for (int k = 0; k <= CHECKED_POINTS; k++) {
            double time = Math.expm1(Math.log1p(end) * k / CHECKED_POINTS);
            if (intensity.at(time) < -1e-9 * intensity.at(0)) {
                throw new BadInputException("the intensity is negative at time " + (float) time
                        + "; shorten the horizon, or hold it steady before then with `until`");
            }
        }
    }

    @Override
    public String kind() {
        return "changing-frequency";
    }

    @Override
    public double typicalAmount() {
        return Double.isFinite(claims.mean()) ? claims.mean() : claims.quantile(1 - claims.survival(0) / 2);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TrendModel that
                && claims.equals(that.claims)
                && intensity.equals(that.intensity)
                && Double.compare(loading, that.loading) == 0
                && Double.compare(premium, that.premium) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(claims, intensity, loading, premium);
    }
}
