package org.solvent.simulation;

import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.solvent.api.law.Law;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;
import org.solvent.numerics.Loading;
import org.solvent.numerics.Lundberg;
import org.solvent.numerics.Roots;

/** Unbiased estimators of a renewal model's ruin whose relative error stays bounded as ruin gets rare. */
final class RareEvents {
    private static final int BLOCK = 1024;
    /** Enough paths for their variance to be trusted. */
    private static final int FIRST_BLOCKS = 16;
    /** A relative error of 1e-3 takes a tenth of this; more than it would take minutes. */
    private static final long MOST_PATHS = 200_000_000;
    /** About half a minute of claims. A tilted path runs until ruin, so it is long where the capital is. */
    private static final double CLAIM_BUDGET = 2e9;

    private final RenewalModel model;
    private final double discount;
    private final Control control;

    RareEvents(RenewalModel model, double discount, Control control) {
        this.model = model;
        this.discount = discount;
        this.control = control;
    }

    private double adjustment() {
        return Lundberg.coefficient(
                model.claims()::laplace, model.waits()::laplace, model.premium(), model.typicalAmount());
    }

    private boolean canTilt() {
        double coefficient = adjustment();
        return coefficient > 0
                && Double.isFinite(coefficient)
                && model.claims().tilted(coefficient).isPresent();
    }

    Optional<String> obstacle(Question question) {
        double shortestHorizon = question.horizons()[0];
        if (!Loading.isPositive(model.loading())) {
            return Optional.of("--relative-error is for rare ruin, and needs a positive loading");
        }
        double claims = claimsPerPath(
                question.capitals()[question.capitals().length - 1],
                question.horizons()[question.horizons().length - 1]);
        if (claims * FIRST_BLOCKS * BLOCK > CLAIM_BUDGET) {
            return Optional.of(String.format(
                    Locale.ROOT,
                    "with --relative-error a path has about %.2g claims; lower the capital, or use another solver",
                    claims));
        }
        return canTilt() || (Double.isInfinite(shortestHorizon) && discount == 0 && model.isPoisson())
                ? Optional.empty()
                : Optional.of(
                        "--relative-error needs phase-type or gamma claims, or else Poisson arrivals and the infinite horizon");
    }

    /** Tilted, the capital falls about as fast as it would rise. Otherwise a path has one height for each record. */
    private double claimsPerPath(double capital, double horizon) {
        double records = 1 + 1 / model.loading();
        return canTilt()
                ? 1
                        + Math.min(
                                horizon * model.frequency(),
                                records * (1 + capital / model.claims().mean()))
                : records;
    }

    /** Draws until the 99.9% interval is within a share of the estimate. */
    Estimate estimate(double capital, double horizon, double relativeError, long seed) {
        Function<RandomGenerator, DoubleSupplier> estimator =
                canTilt() ? tilting(capital, horizon) : conditioning(capital);
        double sum = 0;
        double squares = 0;
        long paths = 0;
        for (long goal = FIRST_BLOCKS; ; ) {
            for (double[] block : LongStream.range(paths / BLOCK, goal)
                    .parallel()
                    .mapToObj(number -> draw(estimator, seed, number))
                    .toList()) {
                sum += block[0];
                squares += block[1];
            }
            paths = goal * BLOCK;
            double mean = sum / paths;
            double error = Interval.NORMAL_QUANTILE * Math.sqrt(Math.max(0, squares / paths - mean * mean) / paths)
                    + 1e-12 * mean;
            if (error <= relativeError * mean
                    || paths >= Math.min(MOST_PATHS, CLAIM_BUDGET / claimsPerPath(capital, horizon))) {
                return Estimate.of(
                        capital,
                        horizon,
                        Math.min(1, mean),
                        mean > 0 || horizon == 0 ? error : Interval.halfWidth(0, paths));
            }
            control.progress(Math.pow(relativeError * mean / error, 2));
            goal = (long) Math.ceil(goal * Math.min(8, Math.max(1.1, Math.pow(error / (relativeError * mean), 2))));
        }
    }

    private double[] draw(Function<RandomGenerator, DoubleSupplier> estimator, long seed, long number) {
        DoubleSupplier value = estimator.apply(RandomStreams.of(seed, number));
        double[] sums = new double[2];
        for (int path = 0; path < BLOCK; path++) {
            control.checkpoint();
            double drawn = value.getAsDouble();
            sums[0] += drawn;
            sums[1] += drawn * drawn;
        }
        return sums;
    }

    /** The rate s at which time must be weighed, so that exp(θ × loss - s × time) is a martingale. */
    private double growth(double theta) {
        double claims = model.claims().laplace(-theta);
        return Double.isFinite(claims)
                ? Roots.ofRising(rate -> 1 - claims * model.waits().laplace(rate), model.frequency())
                        - model.premium() * theta
                : Double.POSITIVE_INFINITY;
    }

    /** Siegmund's tilt, which makes ruin certain; or a stronger one, which makes it come about at the horizon. */
    private Function<RandomGenerator, DoubleSupplier> tilting(double capital, double horizon) {
        double least = adjustment();
        double theta = least;
        if (Double.isFinite(horizon) && horizon > 0) {
            double most = Roots.ofRising(
                    own -> own <= least ? -1 : Math.min(1e100, growth(own) * horizon) - 2 * own * capital - 1,
                    least,
                    1e-3);
            theta = new BrentOptimizer(1e-3, 1e-300)
                    .optimize(
                            new MaxEval(500),
                            new UnivariateObjectiveFunction(
                                    own -> Math.min(1e100, growth(own) * horizon) - own * capital),
                            GoalType.MINIMIZE,
                            new SearchInterval(least, Math.max(most, least * 1.001)))
                    .getPoint();
        }
        double tilt = theta;
        double growth = growth(tilt);
        double waitTilt = model.premium() * tilt + growth;
        Law claims = model.claims().tilted(tilt).orElseThrow();
        Optional<Law> waits = model.waits().tilted(-waitTilt);
        return random -> {
            DoubleSupplier amounts = claims.sampler(random);
            DoubleSupplier gaps = waits.map(law -> law.sampler(random)).orElseGet(() -> thinned(waitTilt, random));
            return () -> {
                double loss = 0;
                for (double time = 0; ; ) {
                    double gap = gaps.getAsDouble();
                    time += gap;
                    loss += amounts.getAsDouble() - model.premium() * gap * RenewalWalk.PREMIUM_GUARD;
                    if (time > horizon * RenewalWalk.PREMIUM_GUARD || loss > capital) {
                        return time > horizon * RenewalWalk.PREMIUM_GUARD
                                ? 0
                                : Math.exp((growth - discount) * time - tilt * loss);
                    }
                }
            };
        };
    }

    private DoubleSupplier thinned(double rate, RandomGenerator random) {
        DoubleSupplier plain = model.waits().sampler(random);
        return () -> {
            while (true) {
                double gap = plain.getAsDouble();
                if (random.nextDouble() < Math.exp(-rate * gap)) {
                    return gap;
                }
            }
        };
    }

    /** Asmussen and Kroese: given all the record heights but the largest, the chance that this one does the rest. */
    private Function<RandomGenerator, DoubleSupplier> conditioning(double capital) {
        Law claims = model.claims();
        LadderWalk heights = new LadderWalk(model, 1e12 * (capital + claims.mean()));
        double another = 1 / (1 + model.loading());
        return random -> {
            DoubleSupplier height = heights.heights(random);
            return () -> {
                int count = 1;
                double sum = 0;
                double largest = 0;
                for (; random.nextDouble() < another; count++) {
                    double drawn = height.getAsDouble();
                    sum += drawn;
                    largest = Math.max(largest, drawn);
                }
                return another
                        * count
                        * Math.max(0, 1 - claims.limitedMean(Math.max(largest, capital - sum)) / claims.mean());
            };
        };
    }
}
