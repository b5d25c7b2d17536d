package org.solvent.fitting.quality;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.solvent.api.analysis.FittedClaims;
import org.solvent.api.fit.Observations;
import org.solvent.api.law.Law;
import org.solvent.numerics.Vectors;

/**
 * How far claims lie from a law, by the four statistics of D'Agostino and Stephens; the first two have no factor of
 * √n. Each claim is turned into its probability given its threshold, which is uniform if the law is right. Censored
 * claims enter through the Kaplan-Meier estimate, and the integrals stop where that does.
 */
public record Distances(double ks, double kuiper, double cramerVonMises, double andersonDarling)
        implements FittedClaims.Statistics {
    public static Distances of(Law law, Observations data) {
        return of(law::survival, data);
    }

    static Distances of(DoubleUnaryOperator survival, Observations data) {
        double count = data.count();
        // A claim equal to its threshold would make the last statistic infinite, so it is placed just above.
        double[] tails = FitQuality.tails(survival, data);
        Arrays.setAll(
                tails, row -> Math.max(Double.MIN_NORMAL, tails[row] < 1 ? tails[row] : 1 - 0.25 / Math.max(1, count)));
        double[] distinct = Vectors.distinct(tails);
        double[] ended = new double[distinct.length];
        double[] left = new double[distinct.length];
        for (int row = 0; row < tails.length; row++) {
            (data.isCensored(row) ? left : ended)[Arrays.binarySearch(distinct, tails[row])] += data.weight(row);
        }
        double atRisk = count;
        double observed = 1;
        double over = 0;
        double under = 0;
        double squares = 0;
        double weighted = 0;
        for (int k = distinct.length - 1; k >= (left[0] > 0 ? 0 : -1); k--) {
            double from = k + 1 < distinct.length ? distinct[k + 1] : 1;
            double to = k < 0 ? 0 : distinct[k];
            squares += (Math.pow(from - observed, 3) - Math.pow(to - observed, 3)) / 3;
            weighted += (observed < 1 ? Math.pow(1 - observed, 2) * Math.log1p((from - to) / (1 - from)) : 0)
                    + (k >= 0 ? observed * observed * Math.log(from / to) : 0)
                    - (from - to);
            if (k >= 0) {
                under = Math.max(under, observed - to);
                observed *= Math.max(0, 1 - ended[k] / atRisk);
                atRisk -= ended[k] + left[k];
                over = Math.max(over, to - observed);
            }
        }
        return new Distances(Math.max(over, under), over + under, count * squares, count * weighted);
    }

    double[] all() {
        return new double[] {ks, kuiper, cramerVonMises, andersonDarling};
    }
}
