package org.solvent.fitting.quality;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.solvent.api.fit.Fit;
import org.solvent.api.fit.Observations;
import org.solvent.api.law.Law;

/**
 * How well a fitted law describes the claims. The four distances are those of D'Agostino and Stephens, with no factor
 * of √n on the first two.
 */
public record FitQuality(
        double logLikelihood, double bic, double ks, double kuiper, double cramerVonMises, double andersonDarling) {

    /** Measures a fit against the claims. */
    public static FitQuality of(Fit fit, Observations data) {
        Law law = fit.law();
        double[] amounts = IntStream.range(0, data.size())
                .mapToDouble(data::amount)
                .sorted()
                .toArray();
        int n = amounts.length;
        double[] below = Arrays.stream(amounts).parallel().map(law::cdf).toArray();
        double[] above = Arrays.stream(amounts).parallel().map(law::survival).toArray();
        double over = 0;
        double under = 0;
        double squares = 1.0 / (12.0 * n);
        double weighted = 0;
        for (int i = 0; i < n; i++) {
            over = Math.max(over, (i + 1.0) / n - below[i]);
            under = Math.max(under, below[i] - (double) i / n);
            squares += Math.pow(below[i] - (i + 0.5) / n, 2);
            weighted += (2.0 * i + 1) * (Math.log(below[i]) + Math.log(above[n - 1 - i]));
        }
        double logLikelihood = Arrays.stream(amounts).map(law::logDensity).sum();
        return new FitQuality(
                logLikelihood,
                fit.parameters() * Math.log(n) - 2 * logLikelihood,
                Math.max(over, under),
                over + under,
                squares,
                -n - weighted / n);
    }
}
