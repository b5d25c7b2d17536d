package org.solvent.distributions;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.solvent.api.BadInputException;
import org.solvent.api.law.Law;

/**
 * A body given that it is at most the splice point t, or with probability p the amount t plus an excess. The survival
 * function is continuous at t; the density need not be.
 */
final class SplicedLaw extends ContinuousLaw {
    /** Drawing from the body until it falls below the splice beats inverting it, while this many draws succeed. */
    private static final double WORTH_REJECTING = 0.02;

    private final Law body;
    private final double splice;
    private final double tailWeight;
    private final Law excess;
    private final double bodyBeyond;
    private final double bodyWithin;
    /** What the body's probabilities are multiplied by. */
    private final double bodyFactor;

    SplicedLaw(Law body, double splice, double tailWeight, Law excess) {
        this.body = body;
        this.splice = Checks.positive("splice point", splice);
        this.tailWeight = tailWeight;
        this.excess = excess;
        if (!(tailWeight > 0 && tailWeight < 1)) {
            throw new BadInputException("the tail's weight is " + tailWeight + "; give a share between 0 and 1");
        }
        if (body.quantile(0) < 0 || excess.quantile(0) < 0 || body.atoms().length + excess.atoms().length > 0) {
            throw new BadInputException(
                    "the body or the tail has negative amounts or atoms; give continuous laws of positive amounts");
        }
        bodyBeyond = body.survival(splice);
        bodyWithin = body.cdf(splice);
        if (!(bodyWithin > 1e-100)) {
            throw new BadInputException("the body all but never falls below " + splice + "; give a higher splice");
        }
        bodyFactor = (1 - tailWeight) / bodyWithin;
    }

    @Override
    double size() {
        return splice;
    }

    @Override
    double lowest() {
        return body.quantile(0);
    }

    @Override
    double highest() {
        return splice + excess.quantile(1);
    }

    @Override
    double tailQuantile(double tail) {
        return tail < tailWeight && excess instanceof ContinuousLaw law
                ? splice + law.tailQuantile(tail / tailWeight)
                : super.tailQuantile(tail);
    }

    @Override
    public double survival(double x) {
        if (x >= splice) {
            return tailWeight * excess.survival(x - splice);
        }
        double between = bodyBeyond < 0.5 ? body.survival(x) - bodyBeyond : bodyWithin - body.cdf(x);
        return x <= 0 ? 1 : Math.min(1, tailWeight + bodyFactor * between);
    }

    @Override
    public double cdf(double x) {
        return x < splice ? bodyFactor * body.cdf(x) : 1 - survival(x);
    }

    @Override
    public double density(double x) {
        return x <= splice ? bodyFactor * body.density(x) : tailWeight * excess.density(x - splice);
    }

    @Override
    public double logDensity(double x) {
        return x <= splice
                ? Math.log(bodyFactor) + body.logDensity(x)
                : Math.log(tailWeight) + excess.logDensity(x - splice);
    }

    @Override
    public double limitedMean(double limit) {
        double within = Math.min(limit, splice);
        if (within <= 0) {
            return limit;
        }
        // The closed form is a difference, which loses its digits if the body lies mostly beyond the splice.
        double upToSplice = bodyBeyond < 0.999
                ? tailWeight * within + bodyFactor * (body.limitedMean(within) - bodyBeyond * within)
                : super.limitedMean(within);
        return limit <= splice ? upToSplice : upToSplice + tailWeight * excess.limitedMean(limit - splice);
    }

    @Override
    public double mean() {
        return limitedMean(splice) + tailWeight * excess.mean();
    }

    @Override
    public double moment(int order) {
        if (order == 1) {
            return mean();
        }
        return Double.isInfinite(excess.moment(order)) ? Double.POSITIVE_INFINITY : super.moment(order);
    }

    @Override
    public double laplace(double s) {
        return s < 0 && Double.isFinite(excess.laplace(s)) ? integratedLaplace(s) : super.laplace(s);
    }

    @Override
    public DoubleSupplier sampler(RandomGenerator random) {
        if (bodyWithin < WORTH_REJECTING) {
            return super.sampler(random);
        }
        DoubleSupplier small = body.sampler(random);
        DoubleSupplier large = excess.sampler(random);
        return () -> {
            if (random.nextDouble() < tailWeight) {
                return splice + large.getAsDouble();
            }
            double amount;
            do {
                amount = small.getAsDouble();
            } while (amount > splice);
            return amount;
        };
    }

    @Override
    public Map<String, Object> definition() {
        return Definitions.of(
                "spliced",
                "splice",
                splice,
                "tail-weight",
                tailWeight,
                "body",
                body.definition(),
                "tail",
                excess.definition());
    }

    @Override
    Object parameters() {
        return List.of(body, splice, tailWeight, excess);
    }
}
