package org.solvent.fitting.candidates;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.solvent.api.fit.Observations;
import org.solvent.numerics.Vectors;

/** The product-limit estimate of the law of the claims from a level up, with their thresholds, censoring and weights. */
public final class KaplanMeier {
    private final double level;
    private final double[] amounts;
    private final double[] ended;
    private final double endedInAll;
    private final Steps survival;
    private final Steps notEnded;
    private final Steps notEntered;

    /** A falling step function: {@code values[k]} holds below {@code places[k]}, and the last value beyond them all. */
    private record Steps(double[] places, double[] values) {
        /** The weight above each amount. */
        static Steps of(double[] places, double[] weights) {
            double[] above = new double[places.length + 1];
            for (int k = places.length - 1; k >= 0; k--) {
                above[k] = above[k + 1] + weights[k];
            }
            return new Steps(places, above);
        }

        double at(double x) {
            return values[Vectors.countBelow(places, Math.nextUp(x))];
        }

        double mean(double from, double to) {
            double sum = 0;
            int k = Vectors.countBelow(places, from);
            double reached = from;
            for (; k < places.length && places[k] < to; reached = places[k++]) {
                sum += values[k] * (places[k] - reached);
            }
            return (sum + values[k] * (to - reached)) / (to - from);
        }
    }

    /** At least one claim must reach the level. */
    public KaplanMeier(Observations claims, double level) {
        this.level = level;
        int[] rows = IntStream.range(0, claims.size())
                .filter(row -> claims.amount(row) >= level)
                .toArray();
        amounts =
                Vectors.distinct(Arrays.stream(rows).mapToDouble(claims::amount).toArray());
        double[] entries = Vectors.distinct(
                Arrays.stream(rows).mapToDouble(claims::threshold).toArray());
        ended = new double[amounts.length];
        double[] leaving = new double[amounts.length];
        double[] entering = new double[entries.length];
        for (int row : rows) {
            int at = Vectors.countBelow(amounts, claims.amount(row));
            leaving[at] += claims.weight(row);
            ended[at] += claims.isCensored(row) ? 0 : claims.weight(row);
            entering[Vectors.countBelow(entries, claims.threshold(row))] += claims.weight(row);
        }
        endedInAll = Vectors.sum(ended);
        notEnded = Steps.of(amounts, leaving);
        notEntered = Steps.of(entries, entering);
        double[] chances = new double[amounts.length + 1];
        chances[0] = 1;
        for (int k = 0; k < amounts.length; k++) {
            double passing = notEnded.values()[k] - notEntered.at(amounts[k]) - ended[k];
            // Where claims of a higher threshold are still to come, the estimate must not reach zero before them.
            passing = Math.max(passing, k + 1 < amounts.length ? Math.min(leaving[k + 1], leaving[k]) / 2 : 0);
            chances[k + 1] = chances[k] * passing / (passing + ended[k]);
        }
        survival = new Steps(amounts, chances);
    }

    /** The amount from which the claims are taken. */
    public double level() {
        return level;
    }

    /** The number of different amounts. */
    public int size() {
        return amounts.length;
    }

    /** The different amounts ascend. */
    public double amount(int index) {
        return amounts[index];
    }

    /** The claims that are known to be exactly one of the amounts. */
    public double ended(int index) {
        return ended[index];
    }

    public double endedInAll() {
        return endedInAll;
    }

    public double largest() {
        return amounts[amounts.length - 1];
    }

    /** P(X &gt; x). Beyond a largest claim that is censored it stays above zero. */
    public double survival(double x) {
        return survival.at(x);
    }

    /** The mean of the survival function between two amounts. */
    public double meanSurvival(double from, double to) {
        return survival.mean(from, to);
    }

    /** The mean number of claims, between two amounts, that have passed their threshold and not yet ended. */
    public double meanAtRisk(double from, double to) {
        return Math.max(0, notEnded.mean(from, to) - notEntered.mean(from, to));
    }
}
