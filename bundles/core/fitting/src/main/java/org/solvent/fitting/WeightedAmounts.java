package org.solvent.fitting;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.solvent.api.fit.Observations;
import org.solvent.numerics.Vectors;

/**
 * Weighted positive amounts in ascending order, each standing for one or more nearby ones.
 *
 * @param amounts the mean of the amounts behind each point
 * @param logs the mean of their logarithms
 */
public record WeightedAmounts(double[] weights, double[] amounts, double[] logs) {
    /** Takes the positive amounts among the chosen rows, with equal ones merged. */
    static WeightedAmounts of(Observations data, IntPredicate chosen, IntToDoubleFunction amount, double unit) {
        int[] rows = IntStream.range(0, data.size())
                .filter(row -> chosen.test(row) && amount.applyAsDouble(row) > 0)
                .toArray();
        double[] distinct =
                Vectors.distinct(Arrays.stream(rows).mapToDouble(amount).toArray());
        double[] weights = new double[distinct.length];
        for (int row : rows) {
            weights[Arrays.binarySearch(distinct, amount.applyAsDouble(row))] += data.weight(row);
        }
        double[] scaled = Vectors.scaled(distinct, 1 / unit);
        return new WeightedAmounts(
                weights, scaled, Arrays.stream(scaled).map(Math::log).toArray());
    }

    /** The points above one amount and up to another. */
    WeightedAmounts between(double low, double high) {
        int from = Vectors.countBelow(amounts, Math.nextUp(low));
        int to = Vectors.countBelow(amounts, Math.nextUp(high));
        return new WeightedAmounts(
                Arrays.copyOfRange(weights, from, to),
                Arrays.copyOfRange(amounts, from, to),
                Arrays.copyOfRange(logs, from, to));
    }

    int size() {
        return weights.length;
    }

    double total() {
        return Vectors.sum(weights);
    }

    /**
     * Merges points whose logarithms lie within a width of each other. An Erlang log-density is linear in x and
     * log x, so only the mixing between components loses anything by this.
     */
    WeightedAmounts merged(double width) {
        double[] sums = new double[size()];
        double[] means = new double[size()];
        double[] meanLogs = new double[size()];
        int count = 0;
        for (int k = 0; k < size(); count++) {
            for (double end = logs[k] + width; k < size() && logs[k] <= end; k++) {
                sums[count] += weights[k];
                means[count] += weights[k] * amounts[k];
                meanLogs[count] += weights[k] * logs[k];
            }
            means[count] /= sums[count];
            meanLogs[count] /= sums[count];
        }
        return new WeightedAmounts(
                Arrays.copyOf(sums, count), Arrays.copyOf(means, count), Arrays.copyOf(meanLogs, count));
    }
}
