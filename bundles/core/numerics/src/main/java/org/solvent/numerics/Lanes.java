package org.solvent.numerics;

import java.util.Arrays;

/**
 * One complex number for each node of a transform inversion. Every node does the same arithmetic, so each operation
 * here is a plain loop over the nodes, which the JIT turns into vector instructions.
 */
public final class Lanes {
    public final double[] re;
    public final double[] im;

    /** All zero. */
    public Lanes(int width) {
        re = new double[width];
        im = new double[width];
    }

    /** The same real number in every lane. */
    public static Lanes filled(int width, double value) {
        Lanes lanes = new Lanes(width);
        lanes.fill(value);
        return lanes;
    }

    public static Lanes[] array(int length, int width) {
        Lanes[] array = new Lanes[length];
        for (int i = 0; i < length; i++) {
            array[i] = new Lanes(width);
        }
        return array;
    }

    public int width() {
        return re.length;
    }

    /** The lanes from {@code from} up to but not including {@code to}. */
    public Lanes slice(int from, int to) {
        Lanes part = new Lanes(to - from);
        System.arraycopy(re, from, part.re, 0, to - from);
        System.arraycopy(im, from, part.im, 0, to - from);
        return part;
    }

    /** A copy with a real number added. */
    public Lanes shifted(double value) {
        Lanes copy = slice(0, width());
        copy.addReal(value);
        return copy;
    }

    public void fill(double value) {
        Arrays.fill(re, value);
        Arrays.fill(im, 0);
    }

    public void set(Lanes a) {
        System.arraycopy(a.re, 0, re, 0, re.length);
        System.arraycopy(a.im, 0, im, 0, im.length);
    }

    public void addReal(double value) {
        double[] outRe = re;
        for (int i = 0; i < outRe.length; i++) {
            outRe[i] += value;
        }
    }

    /** this = factor × a. */
    public void setScaled(double factor, Lanes a) {
        double[] outRe = re;
        double[] outIm = im;
        double[] aRe = a.re;
        double[] aIm = a.im;
        for (int i = 0; i < outRe.length; i++) {
            outRe[i] = factor * aRe[i];
            outIm[i] = factor * aIm[i];
        }
    }

    /** this += factor × a. */
    public void addScaled(double factor, Lanes a) {
        double[] outRe = re;
        double[] outIm = im;
        double[] aRe = a.re;
        double[] aIm = a.im;
        for (int i = 0; i < outRe.length; i++) {
            outRe[i] += factor * aRe[i];
            outIm[i] += factor * aIm[i];
        }
    }

    /** this += (x + iy) × a. */
    public void addScaled(double x, double y, Lanes a) {
        double[] outRe = re;
        double[] outIm = im;
        double[] aRe = a.re;
        double[] aIm = a.im;
        for (int i = 0; i < outRe.length; i++) {
            double p = aRe[i];
            double q = aIm[i];
            outRe[i] += x * p - y * q;
            outIm[i] += x * q + y * p;
        }
    }

    /** this = a × b. Either may be this. */
    public void setProduct(Lanes a, Lanes b) {
        double[] outRe = re;
        double[] outIm = im;
        double[] aRe = a.re;
        double[] aIm = a.im;
        double[] bRe = b.re;
        double[] bIm = b.im;
        for (int i = 0; i < outRe.length; i++) {
            double x = aRe[i];
            double y = aIm[i];
            double p = bRe[i];
            double q = bIm[i];
            outRe[i] = x * p - y * q;
            outIm[i] = x * q + y * p;
        }
    }

    /** this += a × b. */
    public void addProduct(Lanes a, Lanes b) {
        double[] outRe = re;
        double[] outIm = im;
        double[] aRe = a.re;
        double[] aIm = a.im;
        double[] bRe = b.re;
        double[] bIm = b.im;
        for (int i = 0; i < outRe.length; i++) {
            double x = aRe[i];
            double y = aIm[i];
            double p = bRe[i];
            double q = bIm[i];
            outRe[i] += x * p - y * q;
            outIm[i] += x * q + y * p;
        }
    }

    /** this += conjugate(a) × b. */
    public void addConjugateProduct(Lanes a, Lanes b) {
        for (int i = 0; i < re.length; i++) {
            double x = a.re[i];
            double y = a.im[i];
            double p = b.re[i];
            double q = b.im[i];
            re[i] += x * p + y * q;
            im[i] += x * q - y * p;
        }
    }

    /** this = 1 / this. */
    public void invert() {
        for (int i = 0; i < re.length; i++) {
            double x = re[i];
            double y = im[i];
            double scale = 1 / (x * x + y * y);
            re[i] = x * scale;
            im[i] = -y * scale;
        }
    }

    public double abs(int lane) {
        return Math.sqrt(re[lane] * re[lane] + im[lane] * im[lane]);
    }

    /** Adds each lane's absolute value to a sum. */
    public void addAbsTo(double[] sums) {
        double[] ownRe = re;
        double[] ownIm = im;
        for (int i = 0; i < sums.length; i++) {
            sums[i] += Math.sqrt(ownRe[i] * ownRe[i] + ownIm[i] * ownIm[i]);
        }
    }

    /** The Euclidean length of a vector of lanes, lane by lane. */
    public static void norms(Lanes[] vector, double[] out) {
        Arrays.fill(out, 0);
        for (Lanes entry : vector) {
            for (int i = 0; i < out.length; i++) {
                out[i] += entry.re[i] * entry.re[i] + entry.im[i] * entry.im[i];
            }
        }
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.sqrt(out[i]);
        }
    }
}
