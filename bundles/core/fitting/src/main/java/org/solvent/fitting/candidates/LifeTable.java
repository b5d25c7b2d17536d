package org.solvent.fitting.candidates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.solvent.api.fit.Observations;
import org.solvent.numerics.Vectors;

/**
 * The claims above a level, counted in cells of amount as a life table counts deaths by age. Thresholds, censoring
 * and weights all enter through the number at risk. The cells are grouped in bands, which hold ever fewer claims
 * towards the largest, so that a test by bands looks as hard at the tail as at the body.
 */
public final class LifeTable {
    /** Cells this wide keep a capital to within 1%. */
    private static final double WIDEST_CELL = 1.25;
    /** The knots reach this many times past the largest claim. A capital out there counts as unbounded. */
    private static final double REACH = 1e7;
    /** The body has a knot at every such share of the claims, which resolves a narrow law. */
    private static final double BODY_SHARE = 0.05;

    /** Knots lie by these factors below the claims, and by their roots above, where a narrow law falls away quickly. */
    private static final double[] OUTER_STEPS = {1.02, 1.08, 1.2, 1.4};

    /** The claims in the top band, and how the claims above an edge grow from one edge to the next. */
    private static final double TOP_BAND = 2.5;

    private static final double BAND_GROWTH = Math.sqrt(2);
    /** Skips every second edge, though rounding to whole claims keeps the counts from doubling exactly. */
    private static final double SPLICE_GROWTH = 1.8;
    /** Where claims lie far apart, a band's edge stays within this factor of the claim below it. */
    private static final double EDGE_REACH = 1.05;

    private final KaplanMeier observed;
    private final double[] knots;
    private final int[] edges;
    private final double[] ended;
    private final double[] atRisk;
    private final double[] survival;
    private final double[] average;

    /** Takes the claims from a level up. An amount at which claims are to be capped or spliced must be among the marks. */
    public LifeTable(Observations claims, double level, double... marks) {
        observed = new KaplanMeier(claims, level);
        double[] bandEdges = bandEdges(level);
        knots = knots(level, bandEdges, marks);
        edges = Arrays.stream(bandEdges).mapToInt(this::knotAt).toArray();
        int cells = knots.length - 1;
        ended = new double[cells];
        atRisk = new double[cells];
        average = new double[cells];
        survival = new double[cells + 1];
        for (int k = 0; k < observed.size(); k++) {
            ended[Math.max(edges[0], knotAt(observed.amount(k)) - 1)] += observed.ended(k);
        }
        for (int cell = 0; cell < cells; cell++) {
            survival[cell] = cell <= edges[0] ? 1 : observed.survival(knots[cell]);
            average[cell] = observed.meanSurvival(knots[cell], knots[cell + 1]);
            atRisk[cell] = observed.meanAtRisk(knots[cell], knots[cell + 1]);
        }
    }

    /** The level, the amounts above which lie about 2.5 × √2ⁿ claims known in full, and the largest claim. */
    private double[] bandEdges(double level) {
        TreeSet<Double> found = new TreeSet<>(List.of(level, observed.largest()));
        double above = 0;
        double wanted = TOP_BAND;
        for (int k = observed.size() - 1; k > 0; k--) {
            above += observed.ended(k);
            if (above > 0 && above + observed.ended(k - 1) > wanted && above * BAND_GROWTH < observed.endedInAll()) {
                double below = observed.amount(k - 1);
                found.add(Math.min(EDGE_REACH * below, (below + observed.amount(k)) / 2));
                while (wanted < above + observed.ended(k - 1)) {
                    wanted *= BAND_GROWTH;
                }
            }
        }
        return found.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private double[] knots(double level, double[] bandEdges, double[] marks) {
        TreeSet<Double> fixed = new TreeSet<>(Vectors.toList(bandEdges));
        Arrays.stream(marks)
                .filter(mark -> mark > level && Double.isFinite(mark))
                .forEach(fixed::add);
        double next = 1 - BODY_SHARE / 5;
        for (int k = 0; k < observed.size(); k++) {
            if (observed.survival(observed.amount(k)) <= next) {
                fixed.add(observed.amount(k));
                next = observed.survival(observed.amount(k)) - BODY_SHARE;
            }
        }
        double lowest = fixed.tailSet(level, false).stream().findFirst().orElse(level);
        for (double step : OUTER_STEPS) {
            fixed.add(Math.max(level, lowest / step));
            fixed.add(observed.largest() * Math.sqrt(step));
        }
        fixed.add(REACH * fixed.last());
        fixed.add(0.0);
        List<Double> all = new ArrayList<>(List.of(0.0));
        for (double to : fixed.tailSet(0.0, false)) {
            double from = all.get(all.size() - 1);
            int cells = from == 0 ? 1 : (int) Math.ceil(Math.log(to / from) / Math.log(WIDEST_CELL));
            IntStream.range(1, cells).forEach(k -> all.add(from * Math.pow(to / from, (double) k / cells)));
            all.add(to);
        }
        return all.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private int knotAt(double amount) {
        return Vectors.countBelow(knots, amount);
    }

    /** The product-limit estimate of the claims' law. */
    public KaplanMeier observed() {
        return observed;
    }

    /** Edges of the bands, descending, with about twice as many claims above each as above the last: 2, 5, 10, 20... */
    public double[] splicePoints() {
        DoubleStream.Builder points = DoubleStream.builder();
        double taken = 0;
        for (int edge = edges.length - 2; edge > 0; edge--) {
            double above = endedAbove(knots[edges[edge]]);
            if (above >= SPLICE_GROWTH * taken) {
                points.add(knots[edges[edge]]);
                taken = above;
            }
        }
        return points.build().toArray();
    }

    /** How many claims known in full lie above an amount that is an edge or a mark. */
    public double endedAbove(double amount) {
        return Arrays.stream(ended, knotAt(amount), ended.length).sum();
    }

    /** A law, given that the level is exceeded, on this table's cells. */
    public BinnedLaw binned(DoubleUnaryOperator lawSurvival) {
        return spliced(knots[edges[0]], lawSurvival, survival, average);
    }

    /** The product-limit estimate on the cells. If the largest claim is censored, it needs a cap. */
    public BinnedLaw asObserved() {
        return new BinnedLaw(knots, survival, average);
    }

    /**
     * Up to an edge or a mark, a draw from the Bayesian bootstrap of the claims, in which a beta-distributed share
     * passes each cell. Beyond it, a law given that it is exceeded.
     */
    BinnedLaw spliced(double splice, DoubleUnaryOperator tailSurvival, RandomGenerator random) {
        double[] drawn = survival.clone();
        double[] drawnAverage = average.clone();
        for (int cell = edges[0]; cell < knotAt(splice); cell++) {
            double fall = survival[cell] - survival[cell + 1];
            double passing = fall > 0 ? gamma(ended[cell] * survival[cell + 1] / fall, random) : 1;
            drawn[cell + 1] = fall > 0 ? drawn[cell] * passing / (passing + gamma(ended[cell], random)) : drawn[cell];
            double place = fall > 0 ? (average[cell] - survival[cell + 1]) / fall : 0;
            drawnAverage[cell] = drawn[cell + 1] + place * (drawn[cell] - drawn[cell + 1]);
        }
        return spliced(splice, tailSurvival, drawn, drawnAverage);
    }

    private BinnedLaw spliced(double splice, DoubleUnaryOperator tailSurvival, double[] body, double[] bodyAverage) {
        int from = knotAt(splice);
        double[] atKnots = Arrays.copyOf(Arrays.copyOf(body, from + 1), body.length);
        double[] averages = Arrays.copyOf(Arrays.copyOf(bodyAverage, from), bodyAverage.length);
        double reached = tailSurvival.applyAsDouble(splice);
        return BinnedLaw.continued(knots, atKnots, averages, from, x -> tailSurvival.applyAsDouble(x) / reached);
    }

    /**
     * A binned law with its hazard in each band multiplied by a gamma factor of mean 1, as uncertain as the band's
     * count of claims leaves it. The top band's factor holds beyond the largest claim.
     */
    BinnedLaw shaken(BinnedLaw law, RandomGenerator random) {
        double[] drawn = law.survival().clone();
        double[] drawnAverage = law.average().clone();
        for (int band = 0; band + 1 < edges.length; band++) {
            double count = Math.max(
                    TOP_BAND, Arrays.stream(ended, edges[band], edges[band + 1]).sum());
            double factor = gamma(count, random) / count;
            int end = band + 2 < edges.length ? edges[band + 1] : ended.length;
            for (int cell = edges[band]; cell < end && law.survival()[cell] > 0; cell++) {
                drawn[cell + 1] = drawn[cell] * Math.pow(law.survival()[cell + 1] / law.survival()[cell], factor);
                drawnAverage[cell] = drawn[cell] * Math.pow(law.average()[cell] / law.survival()[cell], factor);
            }
        }
        return new BinnedLaw(knots, drawn, drawnAverage);
    }

    /** The Poisson deviance between the claims that ended in each band above an edge or a mark and those that a law expects. */
    Misfit misfit(double from, DoubleUnaryOperator lawSurvival, int parameters) {
        double deviance = 0;
        int bands = 0;
        for (int band = 0; band + 1 < edges.length; band++) {
            double seen = 0;
            double expected = 0;
            for (int cell = Math.max(edges[band], knotAt(from)); cell < edges[band + 1]; cell++) {
                seen += ended[cell];
                expected += atRisk[cell]
                        * Math.log(lawSurvival.applyAsDouble(knots[cell]) / lawSurvival.applyAsDouble(knots[cell + 1]));
            }
            deviance += 2 * (expected - seen + (seen > 0 ? seen * Math.log(seen / expected) : 0));
            bands += edges[band + 1] > knotAt(from) ? 1 : 0;
        }
        return new Misfit(
                Double.isNaN(deviance) ? Double.POSITIVE_INFINITY : deviance, Math.max(0, bands - parameters));
    }

    private static double gamma(double shape, RandomGenerator random) {
        return shape > 0
                ? Math.max(
                        Double.MIN_NORMAL,
                        AhrensDieterMarsagliaTsangGammaSampler.of(random::nextLong, shape, 1)
                                .sample())
                : 0;
    }
}
