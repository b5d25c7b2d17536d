package org.solvent.analysis.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.solvent.api.analysis.FittedClaims.FittedLaw;
import org.solvent.api.claims.Claims;
import org.solvent.api.claims.Timing;
import org.solvent.api.fit.Observations;
import org.solvent.api.law.Law;
import org.solvent.fitting.quality.FitQuality;

/** Signs that a model does not suit the claims. */
final class Warnings {
    /** So many of the largest claims drive the answer if they make up over half the sum of squares. */
    private static final int FEW = 3;
    /** Claims seem cut off from below if their lowest quarter spans less than this factor. */
    private static final double NARROW_START = 1.6;

    /** Standard errors at which a drift in the amounts, or a gap in their mean, is beyond chance, at about 1 file in 1,000. */
    private static final double SURE_GAP = 3.3;
    /** A yearly drift below this moves no capital by much. */
    private static final double LEAST_DRIFT = 0.01;

    /** A mean that is off by less than this share takes little of any loading. */
    private static final double LEAST_MEAN_GAP = 0.02;

    private Warnings() {}

    /** What holds whichever law is fitted. */
    static List<String> ofClaims(Claims claims, Optional<Arrivals> arrivals) {
        List<String> notes = new ArrayList<>(arrivals.map(Arrivals::notes).orElse(List.of()));
        arrivals.flatMap(Arrivals::timing)
                .flatMap(timing -> drift(claims.observations(), timing))
                .ifPresent(notes::add);
        fewDrive(claims.observations()).ifPresent(notes::add);
        return notes;
    }

    /** If every fit is rejected, says so, with the likeliest cause. */
    static Optional<String> rejection(List<FamilyFit> fits, Claims claims) {
        if (!fits.stream().allMatch(FamilyFit::isRejected)) {
            return Optional.empty();
        }
        return Optional.of((fits.size() == 1 ? "the " + fits.get(0).family() + " fit is" : "every family is")
                + " rejected at the 5% level by the Anderson-Darling test"
                + cutOff(claims).map(cause -> "; " + cause).orElse(""));
    }

    private static Optional<String> cutOff(Claims claims) {
        Observations observations = claims.observations();
        double[] amounts = IntStream.range(0, observations.size())
                .mapToDouble(observations::amount)
                .sorted()
                .toArray();
        return claims.threshold() == 0 && amounts[amounts.length / 4] < NARROW_START * amounts[0]
                ? Optional.of("the claims seem to start at " + Wording.amount(amounts[0])
                        + ", and if smaller ones went unrecorded, give --threshold")
                : Optional.empty();
    }

    /** Names a handful of claims that hold most of the sum of squares. */
    private static Optional<String> fewDrive(Observations observations) {
        IntToDoubleFunction square =
                row -> observations.weight(row) * Math.pow(observations.amount(row) / observations.mean(), 2);
        double squares =
                IntStream.range(0, observations.size()).mapToDouble(square).sum();
        List<Integer> largest = largestRows(observations);
        double left = FEW;
        double share = 0;
        for (int row : largest) {
            share += square.applyAsDouble(row) * Math.min(1, left / observations.weight(row)) / squares;
            left = Math.max(0, left - observations.weight(row));
        }
        return share > 0.5
                ? Optional.of("a few claims drive the answer: the largest " + largest.size() + " make up "
                        + Math.round(100 * Math.min(1, share))
                        + "% of the sum of squares, on which the capital depends; check that they are right")
                : Optional.empty();
    }

    /** The few largest, in order, without sorting what may be a million rows. */
    private static List<Integer> largestRows(Observations observations) {
        List<Integer> largest = new ArrayList<>();
        for (int row = 0; row < observations.size(); row++) {
            int place = largest.size();
            while (place > 0 && observations.amount(row) > observations.amount(largest.get(place - 1))) {
                place--;
            }
            if (place < FEW) {
                largest.add(place, row);
                if (largest.size() > FEW) {
                    largest.remove(FEW);
                }
            }
        }
        return largest;
    }

    private static double largestAmount(Observations observations) {
        return observations.amount(largestRows(observations).get(0));
    }

    /** Names a fit that gives up the largest claim. */
    static Optional<String> largestRuledOut(FamilyFit fit, Claims claims) {
        Observations observations = claims.observations();
        double largest = largestAmount(observations);
        return observations.count() * fit.law().survival(largest) / fit.law().survival(claims.threshold())
                        < FitQuality.RULED_OUT
                ? Optional.of("the " + fit.family()
                        + " fit all but rules out a claim as large as the largest seen, so it will understate ruin")
                : Optional.empty();
    }

    /**
     * Names a fit whose mean the claims contradict. Only its part up to the largest claim is compared, since the claims
     * say nothing of the rest. Censored or unequally truncated claims have no mean to compare with.
     */
    static Optional<String> meanMissed(FittedLaw fit, Claims claims) {
        Observations seen = claims.observations();
        double level = claims.threshold();
        double squares = 0;
        for (int row = 0; row < seen.size(); row++) {
            if (seen.isCensored(row) || seen.threshold(row) != level) {
                return Optional.empty();
            }
            squares += seen.weight(row) * Math.pow(seen.amount(row) / seen.mean() - 1, 2);
        }
        Law law = fit.law();
        double fitted = level + (law.limitedMean(largestAmount(seen)) - law.limitedMean(level)) / law.survival(level);
        double gap = fitted / seen.mean() - 1;
        return Math.abs(gap) > Math.max(LEAST_MEAN_GAP, SURE_GAP * Math.sqrt(squares) / seen.count())
                ? Optional.of("up to the largest claim seen, the " + fit.family() + " fit's mean is "
                        + Wording.percent(Math.abs(gap)) + (gap > 0 ? " above" : " below")
                        + " that of the claims, so expected claims, and a premium from a loading, are too "
                        + (gap > 0 ? "high" : "low") + "; try another --family")
                : Optional.empty();
    }

    /** Amounts that drift with time are not of one law. */
    private static Optional<String> drift(Observations observations, Timing timing) {
        SimpleRegression line = new SimpleRegression();
        IntStream.range(0, observations.size())
                .filter(row -> timing.date(row).isPresent())
                .forEach(row -> line.addData(Arrivals.yearsIn(timing, row), Math.log(observations.amount(row))));
        double rate = Math.expm1(line.getSlope());
        return line.getN() > 2 * FEW
                        && Math.abs(line.getSlope()) > SURE_GAP * line.getSlopeStdErr()
                        && Math.abs(rate) > LEAST_DRIFT
                        && timing.years() >= 2
                ? Optional.of(
                        "the amounts " + (rate > 0 ? "rise" : "fall") + " by about " + Wording.percent(Math.abs(rate))
                                + " a year, but are taken as alike; if that is inflation, give --inflation")
                : Optional.empty();
    }
}
