package org.solvent.distributions;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.solvent.api.BadInputException;
import org.solvent.numerics.Roots;

/** A law known by its survival function alone. */
final class SurvivalLaw extends ContinuousLaw {
    private final Map<String, Object> definition;
    private final DoubleUnaryOperator survival;
    private final double median;
    private final double mean;

    SurvivalLaw(Map<String, Object> definition, DoubleUnaryOperator survival) {
        this.definition = Collections.unmodifiableMap(new LinkedHashMap<>(definition));
        this.survival = survival;
        median = Roots.ofRising(x -> 0.5 - survival(x), 1);
        if (!(median > 0 && Double.isFinite(median))) {
            throw new BadInputException("the survival function never crosses one half; it must fall from 1 to 0");
        }
        mean = moment(1);
    }

    @Override
    double size() {
        return median;
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double survival(double x) {
        double value = x <= 0 ? 1 : survival.applyAsDouble(x);
        if (!(value >= 0 && value <= 1)) {
            throw new BadInputException(
                    "the survival function of " + definition + " is " + value + " at " + x + "; it must lie in [0, 1]");
        }
        return value;
    }

    @Override
    public double cdf(double x) {
        return 1 - survival(x);
    }

    @Override
    public double density(double x) {
        double step = 1e-5 * (x > 0 ? x : median);
        double from = Math.max(0, x - step);
        return x < 0 ? 0 : (survival(from) - survival(x + step)) / (x + step - from);
    }

    @Override
    public Map<String, Object> definition() {
        return definition;
    }

    @Override
    Object parameters() {
        return List.of(definition, survival);
    }
}
