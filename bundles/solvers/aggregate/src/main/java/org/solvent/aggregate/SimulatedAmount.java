package org.solvent.aggregate;

import java.util.stream.IntStream;
import org.solvent.numerics.Bounded;
import org.solvent.numerics.Spans;

/**
 * An amount's law from simulated years: its twin's exact figure, plus what the years show of the difference. Where the
 * years alone give a smaller error, they are taken alone.
 *
 * @param exact the twin's law
 * @param bounded whether what one claim can add is bounded, so that the years alone can be trusted with a tail's mean
 * @param grain how far smoothing the small claims can move a quantile
 */
record SimulatedAmount(Sample actual, Sample twin, YearlyAmount exact, boolean bounded, Surprise surprise, double grain)
        implements YearlyAmount {
    /** With fewer years beyond a level, the error there is not known. */
    static final int FEWEST_IN_TAIL = 25;

    /** The ranks near a quantile are within this share of the years beyond it. */
    private static final double NEARBY = 0.4;

    /** A difference from the twin that is too rare for the years to show: a bound on its chance, and its size. */
    record Surprise(double chance, double size) {
        double mean() {
            return chance * size;
        }
    }

    private int years() {
        return actual.years();
    }

    private static Bounded better(Bounded first, Bounded second) {
        return second.error() < first.error() ? second : first;
    }

    private static Bounded atLeast(double least, Bounded figure) {
        return new Bounded(Math.max(least, figure.value()), figure.error());
    }

    @Override
    public YearlyAmount through(Ramp ramp) {
        Ramp far = Ramp.linear(ramp.lastSlope());
        double unseen = ramp.pieces() == 1 ? surprise.chance() : Sample.UNSEEN / years();
        return new SimulatedAmount(
                actual.through(ramp),
                twin.through(far),
                exact.through(far),
                bounded,
                new Surprise(unseen, surprise.size() * ramp.steepest()),
                grain * ramp.steepest());
    }

    @Override
    public Bounded mean() {
        Bounded known = exact.mean();
        if (Double.isInfinite(known.value())) {
            return known;
        }
        Bounded difference = Sample.mean(years(), year -> actual.at(year) - twin.at(year));
        return atLeast(0, known.plus(difference).plus(new Bounded(0, surprise.mean())));
    }

    @Override
    public Bounded deviation() {
        Bounded known = exact.deviation();
        if (Double.isInfinite(known.value())) {
            return known;
        }
        Bounded mean = mean();
        double twinMean = exact.mean().value();
        Bounded difference =
                Sample.mean(years(), year -> square(actual.at(year) - mean.value()) - square(twin.at(year) - twinMean));
        double unsure = known.error() * (2 * known.value() + known.error())
                + square(mean.error())
                + surprise.mean() * (surprise.size() + 2 * known.value());
        return LatticeAmount.squareRoot(difference.plus(new Bounded(square(known.value()), unsure)));
    }

    private static double square(double x) {
        return x * x;
    }

    @Override
    public Bounded valueAtRisk(double level) {
        double inTail = years() * (1 - level);
        Bounded known = exact.valueAtRisk(level);
        if (inTail < FEWEST_IN_TAIL) {
            return new Bounded(Math.max(known.value(), actual.withAbove(inTail)), Double.POSITIVE_INFINITY);
        }
        // As many years lie above this quantile as above the twin's, but for those that are above only one of them.
        double slack = known.error() + Spans.GUARD * known.value();
        int above = twin.countAbove(known.value() + slack);
        int unsure = twin.countAbove(known.value() - slack - Double.MIN_NORMAL) - above;
        double differing = differing(actual.withAbove(above), known.value() + slack);
        Bounded best = better(
                atRank(inTail, Sample.countError(inTail * level)),
                atRank(above, Sample.countError(differing) + unsure));
        return better(best, known.plus(shift(inTail))).plus(new Bounded(0, grain));
    }

    /**
     * How far the quantile is above the twin's, averaged over the ranks nearby. That is far more precise where the
     * differences are small beside the stretch that those ranks cover, as on a large book; elsewhere its error is infinite.
     */
    private Bounded shift(double inTail) {
        int half = (int) (NEARBY * Math.min(inTail, years() - inTail));
        double low = twin.withAbove(inTail + half);
        double high = twin.withAbove(inTail - half);
        double[] differences = IntStream.range(0, years())
                .filter(year -> twin.at(year) >= low && twin.at(year) <= high)
                .mapToDouble(year -> actual.at(year) - twin.at(year))
                .toArray();
        double error = Sample.mean(differences.length, k -> differences[k]).error();
        boolean tied = differences.length > 2 * half + 1;
        if (half < FEWEST_IN_TAIL || tied || error * Math.sqrt(differences.length) > high - low) {
            return new Bounded(0, Double.POSITIVE_INFINITY);
        }
        // A bend in the shift biases a wide average at least twice as much as one half as wide.
        double wide = meanShift(inTail, half);
        return new Bounded(wide, error + 2 * Math.abs(wide - meanShift(inTail, half / 2)));
    }

    private double meanShift(double inTail, int half) {
        return IntStream.rangeClosed(-half, half)
                .mapToDouble(k -> actual.withAbove(inTail + k) - twin.withAbove(inTail + k))
                .average()
                .orElseThrow();
    }

    /** The number of years in which just one of the amount and its twin is above its threshold. */
    private int differing(double threshold, double twinThreshold) {
        int count = 0;
        for (int year = 0; year < years(); year++) {
            count += (actual.at(year) > threshold) != (twin.at(year) > twinThreshold) ? 1 : 0;
        }
        return count;
    }

    private Bounded atRank(double above, double error) {
        double value = actual.withAbove(above);
        double apart = Math.max(actual.withAbove(above - error) - value, value - actual.withAbove(above + error));
        return new Bounded(value, apart + Spans.GUARD * value);
    }

    @Override
    public Bounded tailValueAtRisk(double level) {
        Bounded known = exact.tailValueAtRisk(level);
        double chance = 1 - level;
        double inTail = years() * chance;
        if (Double.isInfinite(known.value())) {
            return known;
        }
        if (inTail < FEWEST_IN_TAIL) {
            return new Bounded(Math.max(known.value(), actual.withAbove(inTail)), Double.POSITIVE_INFINITY);
        }
        Bounded best = known.plus(tailMean(chance, 1)).plus(new Bounded(0, surprise.mean() / chance));
        if (bounded) {
            best = better(best, tailMean(chance, 0).plus(new Bounded(0, Sample.UNSEEN / inTail * surprise.size())));
        }
        return atLeast(0, best.plus(new Bounded(0, grain)));
    }

    /** The mean of the worst years, less a multiple of the twin's. */
    private Bounded tailMean(double chance, double multiple) {
        double inTail = years() * chance;
        Bounded mean = tailMean(chance, multiple, inTail);
        // The true quantile may be an atom below the sample's, and the years between then count too.
        double wider =
                tailMean(chance, multiple, inTail + Sample.countError(inTail)).error();
        return new Bounded(mean.value(), Math.max(mean.error(), wider));
    }

    private Bounded tailMean(double chance, double multiple, double above) {
        double edge = actual.withAbove(above);
        double twinEdge = twin.withAbove(above);
        Bounded excess = Sample.mean(
                years(),
                year -> Math.max(0, actual.at(year) - edge) - multiple * Math.max(0, twin.at(year) - twinEdge));
        return excess.times(1 / chance).plus(Bounded.exact(edge - multiple * twinEdge));
    }

    @Override
    public Bounded exceedance(double amount, boolean inclusive) {
        if (amount < 0 || Double.isInfinite(amount)) {
            return Bounded.exact(amount < 0 ? 1 : 0);
        }
        double threshold = amount * (1 + (inclusive ? -Spans.GUARD : Spans.GUARD));
        int above = actual.countAbove(threshold);
        double twinThreshold = twin.withAbove(above) * (1 + Spans.GUARD);
        Bounded alone = new Bounded(above, Sample.countError(above * (1 - (double) above / years())));
        Bounded helped = exact.exceedance(twinThreshold, false)
                .times(years())
                .plus(new Bounded(
                        above - twin.countAbove(twinThreshold),
                        Sample.countError(differing(threshold, twinThreshold))));
        int blurred = actual.countAbove(threshold - grain) - actual.countAbove(threshold + grain);
        return better(alone, helped)
                .plus(new Bounded(0, blurred))
                .times(1.0 / years())
                .asProbability();
    }
}
