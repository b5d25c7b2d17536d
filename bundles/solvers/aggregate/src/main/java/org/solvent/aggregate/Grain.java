package org.solvent.aggregate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.solvent.numerics.Spans;

/**
 * Looks for a pattern in claims that a coarse lattice would smooth away unseen. If most claims are near multiples of
 * one amount, so is their total, and its quantiles lie up to half that amount from the smooth law's. Such a period is
 * where the claims' characteristic function comes back near 1. For one thread.
 */
final class Grain {
    /** Evenly spaced quantiles of the atoms stand for all of them. With fewer, chance alone would show patterns. */
    private static final int SAMPLE = 64;

    /** A pattern is lost in a total whose claims have this sum of 1 - cos(phase). */
    private static final double WASHED_OUT = 14;

    /** The mean of 1 - cos(phase) that counts as a pattern is kept between these, which the sample can tell apart. */
    private static final double LEAST_SCATTER = 0.1;

    private static final double MOST_SCATTER = 0.5;

    /** Where the mean of 1 - cos(phase) first passes this, the peak about frequency zero has ended. */
    private static final double PEAK_ENDED = 0.7;

    /** Nine claims in ten turn by at most this many radians in a step of the search. */
    private static final double TURN = 0.3;

    private static final int MOST_STEPS = 200_000;

    /** Smaller claims are counted down to a quarter of the period times 2 to minus this. */
    private static final int OCTAVES = 24;

    private final List<Flow> broad;
    private final double[] sample;
    private final double count;
    private double searchedFrom = Double.POSITIVE_INFINITY;
    private double found;

    /** Prepares to look for periods below a bound. */
    Grain(List<Flow> flows, double bound) {
        broad = flows.stream().filter(flow -> !flow.isNarrowBeside(bound)).toList();
        DoubleStream.Builder amounts = DoubleStream.builder();
        DoubleStream.Builder counts = DoubleStream.builder();
        Panel.Points collect = (amount, number) -> {
            amounts.add(amount);
            counts.add(number);
        };
        for (Flow flow : flows) {
            flow.forEachAtom(collect);
            if (flow.isNarrowBeside(bound)) {
                flow.forEachNarrowPoint(collect);
            }
        }
        ClaimSize atoms =
                ClaimSize.ofAtoms(amounts.build().toArray(), counts.build().toArray());
        count = atoms.survival(0);
        sample = new double[count > 0 ? SAMPLE : 0];
        double[] passed = {0};
        atoms.forEachAtom(0, Double.POSITIVE_INFINITY, (amount, number) -> {
            int from = (int) Math.min(sample.length, Math.rint(passed[0] / count * SAMPLE));
            passed[0] += number;
            Arrays.fill(sample, from, (int) Math.min(sample.length, Math.rint(passed[0] / count * SAMPLE)), amount);
        });
    }

    /** The yearly number of claims that could make a pattern. */
    double count() {
        return count;
    }

    /** A lower bound on the yearly sum of 1 - cos(phase) at a period, over the claims that are spread broadly. */
    double smoothing(double period) {
        double sum = 0;
        double counted = 0;
        for (int octave = 0; octave <= OCTAVES; octave++) {
            double size = Math.scalb(period / 4, -octave);
            double above = Flow.sum(broad, flow -> flow.continuousCountAbove(size));
            // Up to half a period, 1 - cos(phase) is at least 8 (size / period)².
            sum += Math.scalb(above - counted, -2 * octave - 1);
            counted = above;
        }
        return sum;
    }

    /** The longest period below a bound that the claims may have. The search need not go below the finest. */
    double longestPeriod(double below, double finest) {
        // Multiples of an amount above the bound have finer periods too, but the lattice shows their atoms.
        if (count == 0 || Spans.common(sample, below).isPresent()) {
            return 0;
        }
        double from = 2 * Math.PI / below;
        if (from < searchedFrom || from > found) {
            searchedFrom = from;
            found = search(from, 2 * Math.PI / finest);
        }
        return 2 * Math.PI / found;
    }

    private double search(double from, double to) {
        double step = TURN / sample[SAMPLE * 9 / 10];
        double scatter = Math.max(LEAST_SCATTER, Math.min(MOST_SCATTER, WASHED_OUT / count));
        double[] re = Arrays.stream(sample).map(x -> Math.cos(x * from)).toArray();
        double[] im = Arrays.stream(sample).map(x -> Math.sin(x * from)).toArray();
        double[] turnRe = Arrays.stream(sample).map(x -> Math.cos(x * step)).toArray();
        double[] turnIm = Arrays.stream(sample).map(x -> Math.sin(x * step)).toArray();
        boolean pastPeak = from * sample[SAMPLE / 2] > Math.PI;
        double frequency = from;
        for (int steps = 0; steps < MOST_STEPS && frequency < to; steps++, frequency += step) {
            double cosines = 0;
            for (int k = 0; k < SAMPLE; k++) {
                cosines += re[k];
                double turned = re[k] * turnRe[k] - im[k] * turnIm[k];
                im[k] = re[k] * turnIm[k] + im[k] * turnRe[k];
                re[k] = turned;
            }
            double mean = 1 - cosines / SAMPLE;
            if (pastPeak && mean < scatter) {
                break;
            }
            pastPeak |= mean > PEAK_ENDED;
        }
        return frequency;
    }
}
