package org.solvent.fitting.candidates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.solvent.api.BadInputException;
import org.solvent.numerics.Vectors;

/**
 * The posterior of a few parameters, on a grid that is laid out afresh in each parameter for every value of those
 * before it. So it follows the skewed shapes of a short tail and the bent ridges of truncated claims, which a normal
 * approximation misses, and it needs no random numbers.
 */
final class GridPosterior {
    /** Points this far below the top of the log-density hold under 1e-4 of the probability. */
    private static final double NEGLIGIBLE = 8;
    /** Second differences in this range put the points 0.3 to 0.8 standard deviations apart. */
    private static final double FLATTEST = 0.09;

    private static final double STEEPEST = 0.64;
    /** Ends a search on a plateau or against a wall, where no step has the right second difference. */
    private static final int MOST_STEPS = 80;

    private final ToDoubleFunction<double[]> logDensity;
    private final double[] centres;
    private final double[] steps;
    private final List<Point> points = new ArrayList<>();
    private final double[] cumulated;

    private record Point(double[] parameters, double logDensity, double logMass) {}

    /** Takes the logarithm of a proper density, up to a constant, and a guess within a few units of its mode. */
    GridPosterior(ToDoubleFunction<double[]> logDensity, double[] guess) {
        this.logDensity = logDensity;
        centres = guess.clone();
        steps = new double[guess.length];
        Arrays.fill(steps, 0.1);
        double total = integrate(guess.clone(), 0, 0, true);
        if (!Double.isFinite(total)) {
            throw new BadInputException("no law of this family can produce these claims");
        }
        points.sort(Comparator.comparingDouble(point -> point.parameters()[0]));
        cumulated = Vectors.normalised(points.stream()
                .mapToDouble(point -> Math.exp(point.logMass() - total))
                .toArray());
        for (int k = 1; k < cumulated.length; k++) {
            cumulated[k] += cumulated[k - 1];
        }
    }

    /** The grid's likeliest point. */
    double[] mode() {
        return points.stream()
                .max(Comparator.comparingDouble(Point::logDensity))
                .orElseThrow()
                .parameters();
    }

    /** A uniform share gives a draw, and evenly spread shares give draws that are stratified in the first parameter. */
    double[] draw(double share) {
        return points.get(Math.min(points.size() - 1, Vectors.countBelow(cumulated, share)))
                .parameters();
    }

    /** The logarithm of the mass over the parameters from one index on, with those before it held. */
    private double integrate(double[] point, int index, double logVolume, boolean keep) {
        if (index == point.length) {
            double value = logDensity.applyAsDouble(point);
            if (!Double.isFinite(value)) {
                return Double.NEGATIVE_INFINITY;
            }
            if (keep) {
                points.add(new Point(point.clone(), value, value + logVolume));
            }
            return value + logVolume;
        }
        centre(index, x -> {
            point[index] = x;
            return integrate(point, index + 1, 0, false);
        });
        double top = Double.NEGATIVE_INFINITY;
        double sum = 0;
        for (int side = 1; side >= -1; side -= 2) {
            for (int k = side > 0 ? 0 : 1; k < MOST_STEPS; k++) {
                point[index] = centres[index] + side * k * steps[index];
                double value = integrate(point, index + 1, logVolume + Math.log(steps[index]), keep);
                if (!(value > top - NEGLIGIBLE)) {
                    break;
                }
                sum = value > top ? sum * Math.exp(top - value) + 1 : sum + Math.exp(value - top);
                top = Math.max(top, value);
            }
        }
        return top + Math.log(sum);
    }

    /** Moves one parameter's centre to the top of its density, and fits its step to the width there. */
    private void centre(int index, DoubleUnaryOperator density) {
        double at = centres[index];
        double step = steps[index];
        double here = density.applyAsDouble(at);
        boolean narrowed = false;
        for (int tries = 0; tries < MOST_STEPS; tries++) {
            double left = density.applyAsDouble(at - step);
            double right = density.applyAsDouble(at + step);
            double bend = 2 * here - left - right;
            if (Math.max(left, right) > here) {
                at += right > left ? step : -step;
                here = Math.max(left, right);
                step *= bend > FLATTEST && tries < 2 ? 1 : 1.5;
            } else if (bend > STEEPEST) {
                step /= 2;
                narrowed = true;
            } else if (bend >= FLATTEST || narrowed) {
                break;
            } else {
                step *= 2;
            }
        }
        if (Double.isFinite(here)) {
            centres[index] = at;
            steps[index] = step;
        }
    }
}
