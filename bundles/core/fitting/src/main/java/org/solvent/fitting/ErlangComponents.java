package org.solvent.fitting;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.solvent.api.law.PhaseType;
import org.solvent.api.law.PhaseTypes;
import org.solvent.numerics.Vectors;

/**
 * An Erlang mixture in the course of a fit. Its arrays are never changed.
 *
 * @param logWeights the logarithms of the weights, which sum to 1
 * @param logLikelihood on the sample that it was last fitted to
 */
record ErlangComponents(int[] shapes, double[] rates, double[] logWeights, double logLikelihood) {
    /** A mixture that is yet to be fitted, from weights in any proportion. */
    static ErlangComponents of(int[] shapes, double[] rates, double[] logWeights) {
        double top = Arrays.stream(logWeights).max().orElseThrow();
        double total = top
                + Math.log(Arrays.stream(logWeights).map(w -> Math.exp(w - top)).sum());
        return new ErlangComponents(
                shapes, rates, Arrays.stream(logWeights).map(w -> w - total).toArray(), Double.NEGATIVE_INFINITY);
    }

    int size() {
        return shapes.length;
    }

    ErlangComponents keeping(IntPredicate kept) {
        int[] indices = IntStream.range(0, size()).filter(kept).toArray();
        return of(
                Arrays.stream(indices).map(k -> shapes[k]).toArray(),
                Vectors.select(rates, indices),
                Vectors.select(logWeights, indices));
    }

    ErlangComponents withShape(int component, int shape) {
        int[] changed = shapes.clone();
        changed[component] = shape;
        return of(changed, rates, logWeights);
    }

    ErlangComponents plus(int shape, double rate, double logWeight) {
        int[] moreShapes = Arrays.copyOf(shapes, size() + 1);
        double[] moreRates = Arrays.copyOf(rates, size() + 1);
        double[] moreWeights = Arrays.copyOf(logWeights, size() + 1);
        moreShapes[size()] = shape;
        moreRates[size()] = rate;
        moreWeights[size()] = logWeight;
        return of(moreShapes, moreRates, moreWeights);
    }

    /** This mixture and another, whose weight is so many times this one's. */
    ErlangComponents joined(ErlangComponents other, double odds) {
        return of(
                IntStream.concat(Arrays.stream(shapes), Arrays.stream(other.shapes))
                        .toArray(),
                DoubleStream.concat(Arrays.stream(rates), Arrays.stream(other.rates))
                        .toArray(),
                DoubleStream.concat(
                                Arrays.stream(logWeights),
                                Arrays.stream(other.logWeights).map(w -> w + Math.log(odds)))
                        .toArray());
    }

    /** Components that have become the same, as one. */
    ErlangComponents withoutTwins() {
        for (int a = 0; a < size(); a++) {
            for (int b = a + 1; b < size(); b++) {
                if (shapes[a] == shapes[b] && rates[a] == rates[b]) {
                    double[] joined = logWeights.clone();
                    joined[a] = Math.max(joined[a], joined[b]) + Math.log1p(Math.exp(-Math.abs(joined[a] - joined[b])));
                    int twin = b;
                    return of(shapes, rates, joined).keeping(k -> k != twin).withoutTwins();
                }
            }
        }
        return this;
    }

    double survival(double amount) {
        return amount == 0
                ? 1
                : IntStream.range(0, size())
                        .mapToDouble(
                                j -> Math.exp(logWeights[j] + ErlangMath.logSurvival(shapes[j], rates[j] * amount)))
                        .sum();
    }

    PhaseType law(PhaseTypes phaseTypes, double unit) {
        return phaseTypes.hyperErlang(
                Arrays.stream(logWeights).map(Math::exp).toArray(), shapes, Vectors.scaled(rates, 1 / unit));
    }
}
