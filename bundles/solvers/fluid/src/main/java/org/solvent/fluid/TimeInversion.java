package org.solvent.fluid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.solvent.numerics.Bounded;
import org.solvent.numerics.EulerInversion;
import org.solvent.numerics.Lanes;

/**
 * Finds P(τ &le; t) from E[exp(-qτ)], for several times τ at once. It adds nodes until the series has settled, and
 * moves the contour for those probabilities that are too small or too noisy for the first one.
 */
public final class TimeInversion {
    /** The terms that a smooth function needs. */
    public static final int FEWEST_TERMS = 40;

    /** A kink makes the series creep; past this many terms its error is stated as it stands. */
    private static final int MOST_TERMS = 20_000;
    /** It puts the aliasing, exp(-39), below the rounding of a probability. */
    private static final double DEEPEST_DAMPING = 39;
    /** What the values that the kernels drop as negligible can add up to, once the inversion has magnified them. */
    private static final double UNDERFLOW = 1e-24;

    /** The later terms only serve Euler's average and the estimate of its error, so waves there are not resolved. */
    private static final double RESOLVED_SHARE = 0.4;
    /** A thousandth of the default tolerance. */
    private static final double NEGLIGIBLE_WAVE = 1e-11;

    private final Transform transform;
    private final double time;
    private final int firstTerms;
    private final Accuracy accuracy;

    /** Gives E[exp(-qτ)] at the nodes q, for the chosen ones among the times τ. */
    public interface Transform {
        Samples at(Lanes nodes, int[] chosen);
    }

    /** Creates the inversion at one time, starting with enough terms to resolve every wave. */
    public TimeInversion(Transform transform, double time, List<Periodicity> periodicities, Accuracy accuracy) {
        this.transform = transform;
        this.time = time;
        this.accuracy = accuracy;
        firstTerms = termsFor(time, periodicities);
    }

    /** How many terms the series needs before its own behaviour can be trusted to show its error. */
    public static int termsFor(double time, List<Periodicity> periodicities) {
        double resolved = RESOLVED_SHARE * FEWEST_TERMS * Math.PI / time;
        double highest = resolved;
        for (Periodicity periodicity : periodicities) {
            highest = Math.max(highest, periodicity.highestWave(time, resolved, NEGLIGIBLE_WAVE));
        }
        return FEWEST_TERMS + (int) ((highest - resolved) * time / Math.PI);
    }

    /** The probabilities for the first {@code count} times τ. */
    public Bounded[] invert(int count) {
        Bounded[] best = new Bounded[count];
        Arrays.fill(best, new Bounded(0.5, Double.POSITIVE_INFINITY));
        double damping = 2 - Math.log(accuracy.tolerance());
        int[] open = IntStream.range(0, count).toArray();
        if (damping < 26) {
            open = improve(new EulerInversion(time, Math.max(12, damping), 1), open, best);
        }
        for (int refinement = 2; refinement <= 4 && open.length > 0; refinement += 2) {
            open = improve(new EulerInversion(time, DEEPEST_DAMPING, refinement), open, best);
        }
        if (Arrays.stream(best).anyMatch(found -> Double.isInfinite(found.error()))) {
            throw new ArithmeticException("the transform is not finite at the nodes of the inversion");
        }
        return best;
    }

    /** Returns those that another contour might still improve. */
    private int[] improve(EulerInversion euler, int[] chosen, Bounded[] best) {
        int[] open = chosen;
        BitSet hopeless = new BitSet();
        int terms = firstTerms;
        Samples samples = transform.at(euler.nodes(0, terms * euler.refinement()), open);
        while (true) {
            Lanes reciprocals = euler.nodes(0, terms * euler.refinement());
            reciprocals.invert();
            IntStream.Builder unsettled = IntStream.builder();
            for (int k = 0; k < open.length; k++) {
                Lanes cumulative = new Lanes(reciprocals.width());
                cumulative.setProduct(samples.values()[k], reciprocals);
                EulerInversion.Value found = euler.invert(cumulative);
                double rounding = euler.gain() * samples.values()[k].abs(0) * rms(samples.noise()[k], reciprocals)
                        + samples.bias()[k] * Math.abs(found.value());
                Bounded now = new Bounded(found.value(), found.truncation() + rounding + euler.aliasing() + UNDERFLOW);
                if (now.error() < best[open[k]].error()) {
                    best[open[k]] = now;
                }
                if (!accuracy.isMetBy(now) && found.truncation() > rounding + euler.aliasing()) {
                    unsettled.add(k);
                    hopeless.set(open[k], terms >= MOST_TERMS);
                }
            }
            int[] kept = unsettled.build().toArray();
            if (kept.length == 0 || terms >= MOST_TERMS) {
                return Arrays.stream(chosen)
                        .filter(k -> !accuracy.isMetBy(best[k]) && !hopeless.get(k))
                        .toArray();
            }
            int[] before = open;
            open = Arrays.stream(kept).map(k -> before[k]).toArray();
            Lanes more = euler.nodes(terms * euler.refinement(), 2 * terms * euler.refinement());
            samples = Samples.join(List.of(samples.select(kept), transform.at(more, open)));
            terms *= 2;
        }
    }

    /** The error of a weighted sum. Rounding errors at different nodes are independent, so they add in squares. */
    public static double rms(double[] noise, Lanes weights) {
        double sum = 0;
        for (int node = 0; node < noise.length; node++) {
            double term = noise[node] * weights.abs(node);
            sum += term * term;
        }
        return Math.sqrt(sum);
    }
}
