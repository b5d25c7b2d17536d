package org.solvent.engine.measures;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.solvent.api.solver.Estimate;

/**
 * Finds the capital on a curve whose every point costs the same, in as few points as it can. It interpolates the
 * capital's logarithm against the probability's, in which a power tail is straight and a light one bends gently, and
 * halves the interval whenever that makes too little headway.
 */
final class CurveSearch {
    /** The first step from a solver's guess, which is taken to be near. */
    private static final double STEP_FROM_A_GUESS = 1.25;
    /** The first step from one typical claim: few books need less capital. */
    private static final double STEP_FROM_A_CLAIM = 32;
    /** Steps are squared up to this, which crosses the doubles in fifteen. */
    private static final double LONGEST_STEP = 1e20;
    /** An extrapolated step is lengthened by this share, so that it usually passes the crossing. */
    private static final double OVERSHOOT = 1.05;
    /** Steps down before zero is tried. */
    private static final int MOST_DESCENTS = 3;
    /** Enough halvings to place a jump to full precision, with a wasted interpolation between each two. */
    private static final int MOST_POINTS = 100;
    /** A cubic through the four points nearest to the target gains about twice the digits at each step. */
    private static final int INTERPOLATED = 4;

    private final CapitalRange range;
    private final double target;
    private final double unit;
    private final DoubleFunction<Estimate> curve;
    /** The highest capital whose estimate is above the target, whatever its error; negative while there is none. */
    private double tooLittle = -1;
    /** The lowest capital whose estimate is not. */
    private double enough = Double.POSITIVE_INFINITY;

    CurveSearch(CapitalRange range, double target, double unit, DoubleFunction<Estimate> curve) {
        this.range = range;
        this.target = target;
        this.unit = unit;
        this.curve = curve;
    }

    /** Narrows the range. It is left open above if no capital is surely enough. */
    void run(OptionalDouble guess) {
        boolean guessed = guess.isPresent() && guess.getAsDouble() > 0 && guess.getAsDouble() < CapitalSearch.LARGEST;
        surround(guessed ? guess.getAsDouble() : unit, guessed ? STEP_FROM_A_GUESS : STEP_FROM_A_CLAIM);
        if (Double.isFinite(enough) && range.high() > 0) {
            confirm(enough == 0 ? evaluate(0) : converge());
        }
    }

    private Estimate evaluate(double capital) {
        Estimate row = range.known().get(capital);
        if (row == null) {
            row = curve.apply(capital);
            range.add(List.of(row));
        }
        if (row.probability() > target && capital < enough) {
            tooLittle = Math.max(tooLittle, capital);
        } else if (row.probability() <= target && capital > tooLittle) {
            enough = Math.min(enough, capital);
        }
        return row;
    }

    private void surround(double start, double firstStep) {
        boolean up = evaluate(start).probability() > target;
        double capital = start;
        double limit = firstStep;
        for (int steps = 0; up ? Double.isInfinite(enough) : tooLittle < 0 && enough > 0; steps++) {
            double before = capital;
            double step = Math.pow(interpolated(2) / capital, up ? OVERSHOOT : -OVERSHOOT);
            // Extrapolation on a curve that bends the other way falls short again and again, so it is trusted thrice.
            step = step > 1 && steps <= MOST_DESCENTS ? Math.min(step, limit) : limit;
            capital = up ? Math.min(CapitalSearch.LARGEST, capital * step) : steps < MOST_DESCENTS ? capital / step : 0;
            evaluate(capital);
            limit = Math.min(LONGEST_STEP, Math.max(limit * limit, STEP_FROM_A_CLAIM / 2));
            boolean far = before >= CapitalSearch.FAR * unit;
            if (up && (capital == CapitalSearch.LARGEST || (far && !range.fallsFrom(before)))) {
                return;
            }
        }
    }

    /** The estimate at the crossing, to within its error. */
    private Estimate converge() {
        Estimate row = evaluate(enough);
        double missBefore = Double.POSITIVE_INFINITY;
        boolean headway = true;
        for (int k = 0; k < MOST_POINTS && enough - tooLittle > CapitalRange.PRECISION * enough; k++) {
            double capital = interpolated(INTERPOLATED);
            if (!headway || !(capital > tooLittle && capital < enough)) {
                capital = tooLittle == 0 ? enough / STEP_FROM_A_CLAIM : Math.sqrt(tooLittle) * Math.sqrt(enough);
            }
            row = evaluate(capital);
            double miss = Math.abs(row.probability() - target);
            if (miss <= range.doubt(row) + CapitalRange.PRECISION * target / 8) {
                break;
            }
            headway = !headway || miss < missBefore / 2;
            missBefore = miss;
        }
        return row;
    }

    /** Steps out on either side until the errors leave no doubt. */
    private void confirm(Estimate crossing) {
        double capital = crossing.capital();
        double doubt = range.doubt(crossing) + Math.abs(crossing.probability() - target);
        double slope = range.known().values().stream()
                .filter(row -> Math.abs(row.probability() - crossing.probability()) > 4 * doubt)
                .min(Comparator.comparingDouble(row -> Math.abs(row.capital() - capital)))
                .map(row -> Math.abs((row.probability() - crossing.probability()) / (row.capital() - capital)))
                .orElse(target / Math.max(capital, unit));
        double first = Math.max(1.5 * doubt / slope, CapitalRange.PRECISION * (capital > 0 ? capital : unit) / 4);
        for (double step = first; capital - step > range.low(); step *= 4) {
            evaluate(capital - step);
        }
        double farthest = CapitalSearch.FAR * Math.max(capital, unit);
        for (double step = first;
                capital + step < Math.min(Math.min(range.high(), farthest), CapitalSearch.LARGEST);
                step *= 4) {
            evaluate(capital + step);
        }
    }

    /** The crossing of the polynomial through the points nearest to the target; NaN if there is none. */
    private double interpolated(int mostPoints) {
        List<Estimate> points = range.known().values().stream()
                .filter(row -> row.capital() > 0 && row.probability() > 2 * range.doubt(row))
                .sorted(Comparator.comparingDouble(row -> Math.abs(height(row))))
                .limit(mostPoints)
                .toList();
        if (points.size() < 2) {
            return Double.NaN;
        }
        double origin = points.get(0).capital();
        double sum = 0;
        for (int i = 1; i < points.size(); i++) {
            double term = Math.log(points.get(i).capital() / origin);
            for (int j = 0; j < points.size(); j++) {
                term *= j == i ? 1 : height(points.get(j)) / (height(points.get(j)) - height(points.get(i)));
            }
            sum += term;
        }
        return origin * Math.exp(sum);
    }

    private double height(Estimate row) {
        return Math.log(row.probability() / target);
    }
}
