package org.solvent.fluid;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.solvent.api.law.Law;
import org.solvent.numerics.Generator;
import org.solvent.numerics.Lanes;
import org.solvent.numerics.Vectors;

/**
 * Nearly constant waits or claims make ruin come in waves. A wave shows in the transform only near its own frequency,
 * so a series that stops short of that frequency seems to have converged when it has not. This finds how far to go.
 *
 * <p>Two periodicities are equal if they have the same chain and pace.
 */
public final class Periodicity {
    /** With fewer phases the characteristic function cannot turn full circle. */
    private static final int FEWEST_PHASES = 5;

    /** Frequencies tried together, which bounds the memory that a long chain takes. */
    private static final int BATCH = 128;

    private final Chain law;
    private final double pace;

    /** {@code pace} is how much of the law's amount one unit of time covers. */
    Periodicity(Chain law, double pace) {
        this.law = law;
        this.pace = pace;
    }

    /** The periodicity of any law with its amounts measured in a unit. An Erlang law of the same spread stands in if need be. */
    public static Periodicity of(Law law, double unit, double pace) {
        double mean = law.mean();
        double shape = mean * mean / Math.max(1e-9 * mean * mean, law.moment(2) - mean * mean);
        return new Periodicity(
                law.phaseType()
                        .map(chain -> Chain.of(chain, unit))
                        .orElseGet(() -> shape > 1
                                ? Chain.erlang((int) Math.min(5_000, 1.5 * shape), mean / unit)
                                : Chain.ENDLESS),
                pace);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Periodicity periodicity && periodicity.law.equals(law) && periodicity.pace == pace;
    }

    @Override
    public int hashCode() {
        return Objects.hash(law, pace);
    }

    /** The highest frequency above {@code from} whose wave is still above {@code negligible} at a time; {@code from} if there is none. */
    public double highestWave(double time, double from, double negligible) {
        if (law.order() < FEWEST_PHASES || pace == 0) {
            return from;
        }
        Generator chain = law.generator();
        // An Erlang law of order n has peaks about 1 / √n wide, and each is met several times.
        double ratio = 1 + 0.15 / Math.sqrt(law.order());
        int count = (int) Math.ceil(Math.log(4 * pace * chain.maxRate() / from) / Math.log(ratio));
        // A wave loses the factor |φ| with each draw. Counting four fifths of the draws leaves a margin.
        double draws = Math.max(1, 0.8 * time * pace / Vectors.dot(law.initial(), chain.meanTimes()));
        double highest = from;
        double before = Double.POSITIVE_INFINITY;
        double trough = Double.POSITIVE_INFINITY;
        for (int done = 0; done < count; done += BATCH) {
            Lanes frequencies = new Lanes(Math.min(BATCH, count - done));
            for (int k = 0; k < frequencies.width(); k++) {
                frequencies.im[k] = from / pace * Math.pow(ratio, done + k);
            }
            Lanes characteristic = characteristic(frequencies);
            for (int k = 0; k < frequencies.width(); k++) {
                double now = characteristic.re[k];
                trough = now < before ? now : trough;
                if (now > 0 && (now - trough) * Math.pow(characteristic.abs(k), draws - 1) > negligible) {
                    highest = pace * frequencies.im[k];
                }
                before = now;
            }
        }
        return highest;
    }

    private Lanes characteristic(Lanes frequencies) {
        for (int phase = 0; phase < law.order(); phase++) {
            int[] next = law.moves().columns(phase);
            if (next.length > 1 || (next.length == 1 && next[0] != phase + 1)) {
                return new Resolvent(law, frequencies).powers(0, 1)[0];
            }
        }
        // Each phase leads only to the next, as in any mixture of Erlang laws, so one pass does without a matrix.
        Lanes sum = new Lanes(frequencies.width());
        Lanes flow = new Lanes(frequencies.width());
        Lanes stay = new Lanes(frequencies.width());
        double rate = 0;
        for (int phase = 0; phase < law.order(); phase++) {
            double onward = law.moves().rowSum(phase);
            if (onward + law.exits()[phase] != rate) {
                rate = onward + law.exits()[phase];
                stay = frequencies.shifted(rate);
                stay.invert();
            }
            flow.addReal(law.initial()[phase]);
            flow.setProduct(flow, stay);
            if (law.exits()[phase] > 0) {
                sum.addScaled(law.exits()[phase], flow);
            }
            flow.setScaled(onward, flow);
        }
        return sum;
    }
}
