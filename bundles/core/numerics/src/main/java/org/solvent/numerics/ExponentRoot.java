package org.solvent.numerics;

import org.apache.commons.math3.complex.Complex;

/**
 * Follows Φ(q), the root of κ(s) = q with a positive real part, as q moves up from the real axis. Here κ is the Laplace
 * exponent of a capital that never jumps upward, so there is exactly one such root, and any that is found is right. For
 * one thread.
 */
public final class ExponentRoot {
    private static final int MOST_STEPS = 40;
    private static final int MOST_HALVINGS = 24;
    /** The secant method converges faster than linearly, so one more step after one this small leaves only rounding. */
    private static final double SETTLED = 1e-12;
    /** Over a shorter step, relative to s, a secant is mostly rounding. */
    private static final double SHORTEST_SECANT = 1e-9;

    private final Margin margin;
    private final double realPart;
    /** No root lies to the left of the real one. */
    private final double leftmost;

    private double frequency;
    private Complex root;
    private Complex slope;

    /** κ(s) / s. With premium c, and claims at the rate λ with the {@link TailTransform} T, it is c - λT(s). */
    @FunctionalInterface
    public interface Margin {
        /** The value at s = re + i × im, for a positive real part. */
        Complex at(double re, double im);
    }

    /**
     * Starts at a real q.
     *
     * @param realPart that q, above zero
     * @param guess any positive number of about the size of its root, such as q / c
     */
    public ExponentRoot(Margin margin, double realPart, double guess) {
        this.margin = margin;
        this.realPart = realPart;
        leftmost = Roots.ofRising(s -> s * margin.at(s, 0).getReal() / realPart - 1, guess);
        root = new Complex(leftmost);
        // A complex step gives the derivative without cancellation.
        double step = leftmost * SHORTEST_SECANT;
        slope = new Complex(exponent(new Complex(leftmost, step)).getImaginary() / step);
    }

    private Complex exponent(Complex s) {
        return s.multiply(margin.at(s.getReal(), s.getImaginary()));
    }

    /**
     * The root for the q with a given imaginary part. It is quickest when that is near the one before.
     *
     * @throws ArithmeticException if the margin is not that of such a capital
     */
    public Complex moveTo(double imaginaryPart) {
        move(imaginaryPart, 0);
        return root;
    }

    private void move(double target, int halvings) {
        if (target != frequency && !converges(target)) {
            if (halvings == MOST_HALVINGS) {
                throw new ArithmeticException("the root of Lundberg's equation did not converge");
            }
            move((frequency + target) / 2, halvings + 1);
            move(target, halvings + 1);
        }
    }

    private boolean converges(double target) {
        Complex q = new Complex(realPart, target);
        Complex s = root;
        Complex secant = slope;
        Complex miss = new Complex(0, frequency - target);
        for (int count = 0; count < MOST_STEPS; count++) {
            Complex step = miss.divide(secant);
            double size = step.abs() / s.abs();
            if (size <= SETTLED && count > 0) {
                root = s.subtract(step);
                slope = secant;
                frequency = target;
                return true;
            }
            Complex next = s.subtract(step);
            if (!Double.isFinite(size)) {
                return false;
            }
            next = new Complex(Math.max(next.getReal(), leftmost / 2), next.getImaginary());
            Complex nextMiss = exponent(next).subtract(q);
            if (size > SHORTEST_SECANT) {
                secant = nextMiss.subtract(miss).divide(next.subtract(s));
            }
            s = next;
            miss = nextMiss;
        }
        return false;
    }
}
