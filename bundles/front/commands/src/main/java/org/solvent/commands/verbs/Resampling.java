package org.solvent.commands.verbs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.solvent.api.engine.Run;
import org.solvent.api.fit.Observations;
import org.solvent.api.law.Law;
import org.solvent.api.model.Model;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.model.TrendModel;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.fitting.quality.Seeds;

/** The observed claims as a law, and bootstrap bands from resampling them (Figure 5 of Burnecki and others). */
final class Resampling {
    private static final int GRID = 90;
    private static final int MOST_EXPANDED = 2_000_000;
    private static final double OUTER_SHARE = 0.05;

    private final Context context;
    private final Model fitted;
    private final double[] amounts;
    private final double count;

    /** One resample's ruin probabilities and their errors, by horizon and then capital. */
    record Curve(double[] values, double[] errors) {
        /** The least (side -1) or the most (side 1) that a probability can be. */
        double at(int index, int side) {
            return Math.max(0, Math.min(1, values[index] + side * errors[index]));
        }
    }

    /** The bands are widened by the solver's errors, so that none far in the tail is mere noise. */
    record Bands(double[] capitals, double[] horizons, List<Curve> curves) {
        double[] ruin(double capital, double horizon) {
            int at = Arrays.binarySearch(horizons, horizon) * capitals.length + Arrays.binarySearch(capitals, capital);
            return band((curve, side) -> curve.at(at, side));
        }

        /** A resample that needs more than the grid's last capital counts as needing infinitely much. */
        double[] capital(double target, double horizon) {
            int first = Arrays.binarySearch(horizons, horizon) * capitals.length;
            return band((curve, side) -> {
                int k = IntStream.range(0, capitals.length)
                        .filter(c -> curve.at(first + c, side) <= target)
                        .findFirst()
                        .orElse(-1);
                if (k <= 0) {
                    return k == 0 ? 0 : Double.POSITIVE_INFINITY;
                }
                double above = curve.at(first + k - 1, side);
                return capitals[k - 1]
                        + (capitals[k] - capitals[k - 1])
                                * Math.log(above / target)
                                / Math.log(above / Math.max(1e-300, curve.at(first + k, side)));
            });
        }

        private double[] band(ToDoubleBiFunction<Curve, Integer> figure) {
            int outside = (int) (OUTER_SHARE * (curves.size() + 1)) - 1;
            return IntStream.of(-1, 1)
                    .mapToDouble(side -> curves.stream()
                            .mapToDouble(curve -> figure.applyAsDouble(curve, side))
                            .sorted()
                            .toArray()[side < 0 ? outside : curves.size() - 1 - outside])
                    .map(value ->
                            Double.isFinite(value) ? new BigDecimal(value, new MathContext(3)).doubleValue() : value)
                    .toArray();
        }
    }

    Resampling(Context context, ClaimsInput.Data data, Model fitted) {
        this.context = context;
        this.fitted = fitted;
        Observations claims = data.observations();
        count = claims.count();
        // Evenly spaced draws repeat each row by its weight: exactly if the weights are whole.
        boolean whole =
                IntStream.range(0, claims.size()).allMatch(row -> claims.weight(row) == Math.rint(claims.weight(row)));
        amounts = new double[whole && count <= MOST_EXPANDED ? (int) count : MOST_EXPANDED];
        double reached = 0;
        for (int k = 0, row = -1; k < amounts.length; k++) {
            while (row + 1 < claims.size() && reached < (k + 0.5) * count / amounts.length) {
                reached += claims.weight(++row);
            }
            amounts[k] = claims.amount(row);
        }
        if (data.censored() > 0) {
            context.report()
                    .note(
                            "the observed figures take censored claims at their recorded amounts, and so understate ruin");
        }
    }

    /** The observed claims, with the fitted model's arrivals and premium. */
    Model atFittedPremium() {
        return with(context.services().laws().empirical(amounts), false);
    }

    private Model with(Law claims, boolean repriced) {
        if (fitted instanceof TrendModel trend) {
            double scale = repriced ? 1 : trend.claims().mean() / claims.mean();
            return TrendModel.withLoading(
                    claims, trend.intensity(), (1 + trend.loading().orElseThrow()) * scale - 1);
        }
        RenewalModel steady = (RenewalModel) fitted;
        return RenewalModel.of(
                claims,
                steady.waits(),
                steady.premium() * (repriced ? claims.mean() / steady.claims().mean() : 1));
    }

    Bands bands(Assessment assessment, int resamples, long seed, Run run) {
        double top = 3 * assessment.largestNeeded().orElse(50 * fitted.typicalAmount());
        double[] capitals = DoubleStream.concat(
                        Arrays.stream(assessment.capitals()),
                        IntStream.rangeClosed(0, GRID).mapToDouble(k -> top * Math.pow((double) k / GRID, 1.5)))
                .sorted()
                .distinct()
                .toArray();
        Options options = Options.NONE.with(Options.TOLERANCE, Math.min(5e-4, assessment.target / 10));
        Run quiet = run.withControl(() -> context.control().isCancelled());
        AtomicInteger done = new AtomicInteger();
        long started = System.nanoTime();
        List<Curve> curves = Seeds.each(seed, resamples, random -> {
            double[] drawn = random.ints((long) Math.max(2, Math.min(count, MOST_EXPANDED)), 0, amounts.length)
                    .mapToDouble(k -> amounts[k])
                    .toArray();
            Question question = Question.of(
                            with(context.services().laws().empirical(drawn), true), capitals, assessment.horizons)
                    .withOptions(options);
            List<Estimate> rows = context.engine().ruin(question, quiet).rows();
            context.control().progress((double) done.incrementAndGet() / resamples);
            return new Curve(
                    rows.stream().mapToDouble(Estimate::probability).toArray(),
                    rows.stream().mapToDouble(Estimate::error).toArray());
        });
        context.report().addSeconds((System.nanoTime() - started) / 1e9);
        return new Bands(capitals, assessment.horizons, curves);
    }
}
