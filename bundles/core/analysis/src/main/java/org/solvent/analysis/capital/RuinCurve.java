package org.solvent.analysis.capital;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.solvent.numerics.Roots;

/**
 * One book's ruin probability against capital, at one horizon. With κ(s) = cs - log(1 + vλ s T(s)) / v, whose claims
 * are negative binomial in every year and Poisson at v = 0, and Φ the root of κ = q, the transform in capital and
 * time is (κ(s) / s - q / Φ) / (q (κ(s) - q)). Euler summation inverts both.
 */
final class RuinCurve {
    /** The partial sums that Euler summation averages, less one. */
    private static final int AVERAGED = 9;
    /** The terms before them, if the curve has no steep front. */
    private static final int PLAIN_TERMS = 5;
    /** Bounds the work where the expected loss is hundreds of standard deviations; the front is then blurred by 1%. */
    private static final int MOST_TERMS = 200;
    /** Aliasing adds exp(-damping) of the probability at three times the capital, or three times the horizon. */
    private static final double DAMPING = 8;

    /** Relative to q. One more step follows, which all but squares it. */
    private static final double ROOT_PRECISION = 1e-7;

    private static final int MOST_ROOT_STEPS = 200;

    private final KnotBasis basis;
    private final BinnedTransform transform;
    private final Book book;
    private final double premium;
    private final double profit;
    private final double[] weights;
    /** For q above and below the real axis: q, q / Φ, and the weight over q of its term in the sum over time. */
    private final double[][] time;

    /** Amounts are in the terms' money, and the basis has the book's knots in units of {@code unit}. */
    RuinCurve(KnotBasis basis, double unit, Book book, Terms terms) {
        this.basis = basis;
        this.book = book;
        transform = new BinnedTransform(basis, book.claims(), terms.cap());
        premium = terms.premium() / unit;
        profit = premium - book.frequency() * book.claims().limitedMean(terms.cap()) / unit;
        weights = eulerWeights(termsFor(terms));
        time = Double.isFinite(terms.horizon()) ? timeNodes(terms) : new double[0][];
    }

    /** A premium short of the claims puts a front at the expected loss, as steep as that loss is to its deviation. */
    private int termsFor(Terms terms) {
        double claims = book.frequency() * terms.horizon();
        int knot = 1;
        while (knot + 1 < basis.knots.length && book.claims().survival()[knot] * claims > 1) {
            knot++;
        }
        double[] moments = transform.limitedMoments(knot);
        double variance = claims * (moments[1] + book.yearVariance() * book.frequency() * moments[0] * moments[0]);
        double steepness = (claims * moments[0] - premium * terms.horizon()) / Math.sqrt(variance);
        int forRarity = (int) Math.max(0, 2 * (-Math.log(terms.target()) - PLAIN_TERMS));
        return PLAIN_TERMS + forRarity + (steepness > 0 ? (int) Math.min(MOST_TERMS, 1.5 * steepness) : 0);
    }

    /** The signed share of each term in the binomial average of the partial sums. The first counts half. */
    private static double[] eulerWeights(int plain) {
        double[] weights = new double[plain + AVERAGED + 1];
        double share = 1;
        double binomial = Math.scalb(1.0, -AVERAGED);
        for (int k = 0; k < weights.length; k++) {
            weights[k] = k == 0 ? 0.5 : k % 2 == 0 ? share : -share;
            if (k >= plain) {
                share -= binomial;
                binomial *= (double) (AVERAGED - (k - plain)) / (k - plain + 1);
            }
        }
        return weights;
    }

    private double[][] timeNodes(Terms terms) {
        // Later ruin may be certain, so in time the aliasing must be small beside the target.
        double damping = DAMPING - Math.log(terms.target());
        double real = damping / (2 * terms.horizon());
        double step = Math.PI / terms.horizon();
        Complex[] roots = premium > 0 ? roots(real, step) : new Complex[0];
        double[][] nodes = new double[6][2 * weights.length];
        for (int k = 0; k < weights.length; k++) {
            Complex q = new Complex(real, k * step);
            Complex weight = q.reciprocal().multiply(weights[k] * Math.exp(damping / 2) / (2 * terms.horizon()));
            // With no premium the root has gone to infinity.
            List<Complex> parts = List.of(q, premium > 0 ? q.divide(roots[k]) : Complex.ZERO, weight);
            for (int part = 0; part < parts.size(); part++) {
                nodes[2 * part][2 * k] = parts.get(part).getReal();
                nodes[2 * part][2 * k + 1] = parts.get(part).getReal();
                nodes[2 * part + 1][2 * k] = parts.get(part).getImaginary();
                nodes[2 * part + 1][2 * k + 1] = -parts.get(part).getImaginary();
            }
        }
        return nodes;
    }

    /** Φ at q = real + ik × step, each by the secant method from the one before. None lies to the left of the first. */
    private Complex[] roots(double real, double step) {
        double least = Roots.ofRising(s -> exponent(basis.node(s, 0)).getReal() - real, 1 / (1 + premium), 1e-13);
        Complex[] roots = new Complex[weights.length];
        roots[0] = new Complex(least);
        Complex slope = new Complex((exponent(basis.node(1.001 * least, 0)).getReal() - real) / (0.001 * least));
        for (int k = 1; k < roots.length; k++) {
            Complex q = new Complex(real, k * step);
            Complex root = roots[k - 1];
            Complex miss = new Complex(0, -step);
            for (int tries = 0; tries < MOST_ROOT_STEPS && miss.abs() > ROOT_PRECISION * real; tries++) {
                Complex next = root.subtract(miss.divide(slope));
                next = next.getReal() >= least ? next : new Complex(least, next.getImaginary());
                Complex nextMiss = exponent(basis.node(next.getReal(), next.getImaginary()))
                        .subtract(q);
                slope = nextMiss.subtract(miss).divide(next.subtract(root));
                root = next;
                miss = nextMiss;
            }
            roots[k] = miss.abs() <= ROOT_PRECISION * real ? root.subtract(miss.divide(slope)) : Complex.NaN;
        }
        return roots;
    }

    private Complex exponent(KnotBasis.Node node) {
        Complex s = new Complex(node.re(), node.im());
        Complex outgo = transform.at(node).multiply(s).multiply(book.frequency());
        double variance = book.yearVariance();
        if (variance > 0) {
            double re = variance * outgo.getReal();
            double im = variance * outgo.getImaginary();
            outgo = new Complex(Math.log1p(re * (2 + re) + im * im) / 2, Math.atan2(im, 1 + re)).divide(variance);
        }
        return s.multiply(premium).subtract(outgo);
    }

    /** How many of a capital's nodes {@link #at} reads. */
    int nodesNeeded() {
        return weights.length;
    }

    /** The first nodes for a capital, which serve every curve on the basis. */
    static KnotBasis.Node[] nodes(KnotBasis basis, double capital, int count) {
        KnotBasis.Node[] nodes = new KnotBasis.Node[count];
        for (int k = 0; k < count; k++) {
            nodes[k] = basis.node(DAMPING / (2 * capital), k * Math.PI / capital);
        }
        return nodes;
    }

    double at(double capital, KnotBasis.Node[] nodes) {
        if (time.length == 0 && !(profit > 0)) {
            return 1;
        }
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            Complex exponent = exponent(nodes[k]);
            Complex ratio = exponent.divide(new Complex(nodes[k].re(), nodes[k].im()));
            sum += weights[k]
                    * (time.length == 0
                            ? ratio.subtract(profit).divide(exponent).getReal()
                            : overTime(exponent, ratio));
        }
        return Math.max(0, Math.min(1, sum * Math.exp(DAMPING / 2) / capital));
    }

    private double overTime(Complex exponent, Complex ratio) {
        double sum = 0;
        for (int k = 0; k < time[0].length; k++) {
            double belowRe = exponent.getReal() - time[0][k];
            double belowIm = exponent.getImaginary() - time[1][k];
            double aboveRe = ratio.getReal() - time[2][k];
            double aboveIm = ratio.getImaginary() - time[3][k];
            double re = aboveRe * belowRe + aboveIm * belowIm;
            double im = aboveIm * belowRe - aboveRe * belowIm;
            sum += (re * time[4][k] - im * time[5][k]) / (belowRe * belowRe + belowIm * belowIm);
        }
        return sum;
    }
}
