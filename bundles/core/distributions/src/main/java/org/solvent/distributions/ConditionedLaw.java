package org.solvent.distributions;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.solvent.api.law.Law;
import org.solvent.api.law.PhaseType;
import org.solvent.numerics.Roots;

/** A law given that the amount exceeds a level. */
final class ConditionedLaw extends ContinuousLaw {
    private static final double WORTH_REJECTING = 0.02;

    private final Law base;
    private final double level;
    private final double chance;
    private final double size;
    private final double mean;

    ConditionedLaw(Law base, double level) {
        this.base = base;
        this.level = level;
        chance = base.survival(level);
        size = Roots.ofRising(x -> 0.5 - survival(level + x), level > 0 ? level : 1);
        mean = moment(1);
    }

    @Override
    double lowest() {
        return level;
    }

    @Override
    double highest() {
        return base.quantile(1);
    }

    @Override
    double size() {
        return size;
    }

    @Override
    double tailQuantile(double tail) {
        return base instanceof ContinuousLaw law ? law.tailQuantile(tail * chance) : super.tailQuantile(tail);
    }

    @Override
    public double survival(double x) {
        return x <= level ? 1 : Math.min(1, base.survival(x) / chance);
    }

    @Override
    public double survivalError(double x) {
        return x <= level ? 0 : (base.survivalError(x) + base.survivalError(level)) / chance;
    }

    @Override
    public double cdf(double x) {
        return x <= level || chance < 0.5 ? 1 - survival(x) : (base.cdf(x) - base.cdf(level)) / chance;
    }

    @Override
    public double density(double x) {
        return x < level ? 0 : base.density(x) / chance;
    }

    @Override
    public double logDensity(double x) {
        return x < level ? Double.NEGATIVE_INFINITY : base.logDensity(x) - Math.log(chance);
    }

    @Override
    public double[] atoms() {
        return Arrays.stream(base.atoms()).filter(atom -> atom > level).toArray();
    }

    @Override
    public double limitedMean(double limit) {
        // The difference of two limited means is quick, and keeps enough digits unless the level is seldom reached.
        return limit <= level || chance < 1e-3
                ? super.limitedMean(limit)
                : level + (base.limitedMean(limit) - base.limitedMean(level)) / chance;
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double moment(int order) {
        return Double.isInfinite(base.moment(order)) ? Double.POSITIVE_INFINITY : super.moment(order);
    }

    @Override
    public double laplace(double s) {
        if (s >= 0 || Double.isInfinite(base.laplace(s))) {
            return super.laplace(s);
        }
        return integratedLaplace(s);
    }

    @Override
    public DoubleSupplier sampler(RandomGenerator random) {
        if (base instanceof PhaseType law) {
            DoubleSupplier excess = new PhaseTypeService().excess(law, level).sampler(random);
            return () -> level + excess.getAsDouble();
        }
        if (chance < WORTH_REJECTING) {
            return super.sampler(random);
        }
        DoubleSupplier any = base.sampler(random);
        return () -> {
            double amount;
            do {
                amount = any.getAsDouble();
            } while (amount <= level);
            return amount;
        };
    }

    @Override
    public Map<String, Object> definition() {
        Map<String, Object> definition = new LinkedHashMap<>(base.definition());
        definition.put("above", level);
        return Collections.unmodifiableMap(definition);
    }

    @Override
    Object parameters() {
        return List.of(base, level);
    }
}
