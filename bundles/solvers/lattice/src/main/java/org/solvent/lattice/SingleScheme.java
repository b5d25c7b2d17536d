package org.solvent.lattice;

import org.apache.commons.math3.complex.Complex;
import org.solvent.api.law.Law;
import org.solvent.numerics.Fourier;
import org.solvent.numerics.Lanes;
import org.solvent.numerics.Roots;
import org.solvent.numerics.Spans;
import org.solvent.numerics.Vectors;

/** The scheme for one state. Its one pole is a root of Lundberg's equation, so the circle need only span the capitals. */
final class SingleScheme extends Scheme {
    /** The circle is this many times the capitals' lattice, and what wraps around it is damped by exp(-DAMPING). */
    private static final int PADDING = 2;

    private static final double DAMPING = 24;
    private static final double FADED = 32;

    private final double premium;
    private final double[] tail;
    private final Lanes tailOnCircle;

    /** For nodes with the given real part; with none, for ultimate ruin. */
    SingleScheme(Market market, double span, double[] capitals, double realPart) {
        super(market, span, circle(capitals, span), capitals);
        premium = market.premiums[0];
        Market.Band claims = market.bands.get(0);
        tail = Vectors.scaled(
                Spans.spreadTail(claims.limitedMean(), span, (int) length(market, span, capitals, realPart)),
                claims.rates().get(0, 0));
        tailOnCircle = circle.transform(tail);
    }

    private static Circle circle(double[] capitals, double span) {
        int size = Fourier.sizeFor(PADDING * (int) pointsFor(capitals[capitals.length - 1], span));
        return Circle.of(size, DAMPING / size);
    }

    /** The lattice points of the claims that matter: out to the circle's length, or until the root's powers have faded. */
    static double length(Market market, double span, double[] capitals, double realPart) {
        Law law = market.bands.get(0).law();
        double frequency = market.bands.get(0).rates().get(0, 0);
        double circle = 2 * PADDING * pointsFor(capitals[capitals.length - 1], span);
        if (realPart == 0) {
            return circle;
        }
        double premium = market.premiums[0];
        // Claims capped at 1 / ρ bring in less, so this is below the root ρ of cρ - λ(1 - E exp(-ρX)) = q.
        double root = Roots.ofRising(
                rho -> rho * (premium - frequency * law.limitedMean(1 / rho) * (1 - 1 / Math.E)) - realPart,
                realPart / premium,
                1e-2);
        return Math.max(circle, Math.min(1.3 * FADED / root, law.quantile(1 - 1e-16) * 1.5) / span + 2);
    }

    @Override
    Solution solve(Complex node) {
        Complex atZero = node.abs() == 0
                ? new Complex(market.bands.get(0).rates().get(0, 0)
                        * market.bands.get(0).law().mean()
                        / premium)
                : atZero(node);
        Complex survives = Complex.ONE.subtract(atZero);
        Complex pull = node.multiply(atZero);
        double[] increments = new double[2 * circle.size()];
        Lanes v = circle.oneLess();
        for (int j = 0; j < circle.size(); j++) {
            double tRe = v.re[j] * tailOnCircle.re[j] - v.im[j] * tailOnCircle.im[j];
            double tIm = v.re[j] * tailOnCircle.im[j] + v.im[j] * tailOnCircle.re[j];
            double meanRe = span * (1 - v.re[j] / 2);
            double meanIm = -span * v.im[j] / 2;
            double aRe = premium * v.re[j] - meanRe * (node.getReal() + tRe) + meanIm * (node.getImaginary() + tIm);
            double aIm = premium * v.im[j] - meanRe * (node.getImaginary() + tIm) - meanIm * (node.getReal() + tRe);
            double bRe = pull.getReal() - tRe * survives.getReal() + tIm * survives.getImaginary();
            double bIm = pull.getImaginary() - tRe * survives.getImaginary() - tIm * survives.getReal();
            double scale = span / (aRe * aRe + aIm * aIm);
            increments[2 * j] = scale * (bRe * aRe + bIm * aIm);
            increments[2 * j + 1] = scale * (bIm * aRe - bRe * aIm);
        }
        return new Solution(new Complex[] {atZero}, increments);
    }

    /** Newton's method on cs = q + (1 - w) t(w), for w = (1 - hs / 2) / (1 + hs / 2), from the right of the root. */
    private Complex atZero(Complex node) {
        Complex s = node.add(tail[0]).divide(premium);
        for (int count = 0; count < 200; count++) {
            Complex half = s.multiply(span / 2).add(1);
            Complex oneLess = s.multiply(span).divide(half);
            Complex[] t = tailAndSlope(Complex.ONE.subtract(oneLess));
            Complex claims = oneLess.multiply(t[0]);
            Complex slope = t[0].subtract(oneLess.multiply(t[1])).multiply(span).divide(half.multiply(half));
            Complex step = s.multiply(premium)
                    .subtract(node)
                    .subtract(claims)
                    .divide(slope.negate().add(premium));
            if (step.abs() <= 1e-8 * s.abs()) {
                Complex polished = claims.subtract(slope.multiply(step));
                return polished.divide(polished.add(node));
            }
            // A step that would leave the half-plane gives way to a plain one, which cannot.
            s = s.subtract(step).getReal() >= node.getReal() / premium * 0.999
                    ? s.subtract(step)
                    : node.add(claims).divide(premium);
        }
        throw new ArithmeticException("the root of Lundberg's equation did not converge");
    }

    private Complex[] tailAndSlope(Complex w) {
        double x = w.getReal();
        double y = w.getImaginary();
        double re = 0;
        double im = 0;
        double slopeRe = 0;
        double slopeIm = 0;
        for (int k = (int) Math.min(tail.length - 1, 1.2 * FADED / Math.max(1e-300, -Math.log(w.abs()))); k >= 0; k--) {
            double nextSlope = slopeRe * x - slopeIm * y + re;
            slopeIm = slopeRe * y + slopeIm * x + im;
            slopeRe = nextSlope;
            double next = re * x - im * y + tail[k];
            im = re * y + im * x;
            re = next;
        }
        return new Complex[] {new Complex(re, im), new Complex(slopeRe, slopeIm)};
    }
}
