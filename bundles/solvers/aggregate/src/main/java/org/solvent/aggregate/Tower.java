package org.solvent.aggregate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.solvent.api.solver.Control;

/**
 * The claims that reach a tower's layers with annual terms, and the law of what they add to a total, given their
 * number. A claim that ends in one band has filled every layer below it, so the layers depend on each other only through
 * the number of claims above each. The law is therefore built a band at a time from the top, for every such number.
 */
final class Tower {
    /** A tower that more claims may reach in a year is left to simulation: the work grows with the square. */
    static final int MOST_CLAIMS = 500;

    /** Numbers of claims that are less likely than this are left out. */
    static final double UNLIKELY = 1e-16;

    /** The most pairs of numbers, above and within a layer, that may each need a transform of their own. */
    private static final int MOST_TRANSFORMS = 4000;

    private final List<BandStep> steps;
    private final double count;

    /**
     * The total from each number of claims.
     *
     * @param spectra in the form that was asked for
     * @param work about the nanoseconds that it took, counted from the operations
     */
    record ByCount(Moments[] moments, double[][] spectra, double work) {}

    private Tower(List<BandStep> steps, double count) {
        this.steps = steps;
        this.count = count;
    }

    /** The tower of some bands, from the top down; empty if too many claims reach it. */
    static Optional<Tower> of(List<Band> bands, double ownVariance, GammaFactor shared) {
        List<BandStep> steps = new ArrayList<>();
        double count = 0;
        int most = 0;
        for (Band band : bands) {
            if (count + band.count() > MOST_CLAIMS) {
                return Optional.empty();
            }
            double[] chances = shared.countChances(ownVariance, count + band.count(), MOST_CLAIMS);
            if (chances[MOST_CLAIMS] > UNLIKELY) {
                return Optional.empty();
            }
            BandStep step = new BandStep(band, count, most, chances);
            steps.add(step);
            count += band.count();
            most = step.mostClaims();
        }
        return steps.stream().mapToInt(BandStep::transforms).sum() > MOST_TRANSFORMS
                ? Optional.empty()
                : Optional.of(new Tower(steps, count));
    }

    /** The expected number of claims that reach it in a year. */
    double count() {
        return count;
    }

    /** Every flow in its bands, on a scale near that on which it reaches the total. */
    List<Flow> flows() {
        return steps.stream().flatMap(step -> step.band().flows().stream()).toList();
    }

    /** Whether the total has nothing but atoms, and every lattice gives them exactly. */
    boolean isDiscrete() {
        return steps.stream().allMatch(BandStep::isDiscrete);
    }

    /** Amounts of which every atom of the total is a sum of multiples. */
    DoubleStream atomSteps() {
        return steps.stream().flatMapToDouble(BandStep::atomSteps);
    }

    /**
     * Computes the law.
     *
     * @param level each one halves the span within the layers
     */
    ByCount byCount(int level, SpectrumForm form, Control control) {
        return build(level, form, false, control);
    }

    /** The moments of what the total falls short of its {@link #top}, which must be finite. */
    Moments[] shortfalls(int level, Control control) {
        return build(level, SpectrumForm.NONE, true, control).moments();
    }

    private ByCount build(int level, SpectrumForm form, boolean shortfall, Control control) {
        ByCount law = new ByCount(new Moments[] {Moments.ZERO}, new double[][] {form.ofZero()}, 0);
        for (BandStep step : steps) {
            law = step.apply(law, level, form, shortfall, control);
        }
        return law;
    }

    /** The most that it can add to a year's total, which may be infinite. */
    double top() {
        return steps.stream().mapToDouble(step -> step.band().top()).sum();
    }
}
