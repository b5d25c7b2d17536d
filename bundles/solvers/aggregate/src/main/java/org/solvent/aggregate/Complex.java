package org.solvent.aggregate;

/** A complex number, with the two functions that keep their digits near zero, which the libraries at hand lack. */
record Complex(double re, double im) {
    static final Complex ZERO = new Complex(0, 0);

    /** Entry j of a spectrum whose parts alternate. */
    static Complex at(double[] spectrum, int j) {
        return new Complex(spectrum[2 * j], spectrum[2 * j + 1]);
    }

    void addTo(double[] spectrum, int j) {
        spectrum[2 * j] += re;
        spectrum[2 * j + 1] += im;
    }

    Complex plus(Complex other) {
        return new Complex(re + other.re, im + other.im);
    }

    Complex plus(double real) {
        return new Complex(re + real, im);
    }

    Complex times(Complex other) {
        return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    Complex times(double factor) {
        return new Complex(re * factor, im * factor);
    }

    /** 1 / z; zero where the modulus underflows. */
    Complex reciprocal() {
        double modulus = abs();
        return modulus == 0 ? ZERO : new Complex(re / modulus / modulus, -im / modulus / modulus);
    }

    double abs() {
        double norm = re * re + im * im;
        return Double.isFinite(norm) ? Math.sqrt(norm) : Math.hypot(re, im);
    }

    Complex log() {
        return new Complex(Math.log(abs()), Math.atan2(im, re));
    }

    Complex exp() {
        double modulus = Math.exp(re);
        return new Complex(modulus * Math.cos(im), modulus * Math.sin(im));
    }

    /** exp(z) - 1. */
    Complex expm1() {
        if (Math.abs(re) + Math.abs(im) > 0.5) {
            return exp().plus(-1);
        }
        double grown = Math.expm1(re);
        double sine = Math.sin(im / 2);
        return new Complex(grown - 2 * (1 + grown) * sine * sine, (1 + grown) * Math.sin(im));
    }

    /** log(1 + z), for a real part above -1. */
    Complex log1p() {
        double excess = re * (2 + re) + im * im;
        // Math.log is an intrinsic and Math.log1p is not; only a modulus near 1 needs the latter's digits.
        return new Complex((excess > 0.25 ? Math.log(1 + excess) : Math.log1p(excess)) / 2, Math.atan(im / (1 + re)));
    }
}
