package org.solvent.inversion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.solvent.numerics.Spans;

/**
 * Claims that lie on or near a lattice put a ripple on ruin. It shows in the transform only near its own frequency, so
 * a series that stops short of that seems to have converged when it has not. This finds the ripples within one horizon,
 * as the places where the characteristic function of the total claims rises again.
 *
 * <p>That function's modulus is exp(-n d(ω)) after n claims, for the decay d = 1 - Re E[exp(iωX)]. The root of d is
 * subadditive, which lets the search stride over frequencies where d is large.
 */
final class Ripples {
    /** Counting this share of the expected claims leaves a margin for paths with fewer. */
    private static final double COUNTED = 0.8;
    /** A ripple that has decayed by exp(-this) is lost in any tolerance. */
    private static final double DECAYED = 16;
    /** The shortest stride changes n d by no more than this, nor d by more than half of it: no peak fits within. */
    private static final double FINEST = 0.1;

    private static final int MOST_STRIDES = 400;
    /** A ripple's height over that of its first harmonic's formula. Exact values for lattice laws needed up to 1.8. */
    private static final double SAFETY = 3;
    /** The shares of a series' last frequency between which its own estimate of its error shows a ripple in full. */
    private static final double SHOWN_FROM = 0.3;

    private static final double SHOWN_TO = 0.65;
    /** With this many harmonics of a lattice, one falls between those shares. */
    private static final int HARMONICS = 4;
    /** Atoms on a lattice finer than this share of the typical claim make no ripple that matters. */
    private static final double FINEST_SPAN = 1e-5;

    private final Book book;
    private final double lookAhead;
    private final double claims;
    private final double positive;
    /** The real part of every point, which damps only claims beyond any that matter. */
    private final double abscissa;

    private final List<Wave> waves = new ArrayList<>();
    /** The frequencies passed, each with the greatest root of the decay up to it. */
    private final List<double[]> passed = new ArrayList<>();

    private double baseline;
    private double frequency;
    private double stride;
    /** The height that a ripple of full strength would have at the frequency reached. */
    private double height = SAFETY;

    private double trough = 1;
    /** The peak that the search is climbing, if it is climbing. */
    private @Nullable Wave rising;

    private double lastStrength = 1;

    /** A ripple's frequencies, and its height as a share of the rate of ruin times the horizon. */
    private record Wave(double inCapital, double inTime, double height) {}

    /**
     * The ripples that two series do not show.
     *
     * @param height of all of them together
     * @param capitalFactor how many times longer the series in the capital must be to show the highest
     * @param timeFactor likewise in time
     */
    record Unseen(double height, double capitalFactor, double timeFactor) {}

    Ripples(Book book, double lookAhead) {
        this.book = book;
        this.lookAhead = lookAhead;
        claims = COUNTED * lookAhead;
        positive = book.claims.survival(0);
        abscissa = 1 / (Math.max(1, lookAhead) * Math.max(book.premium, book.typical));
    }

    /** What series that end at the given frequencies do not show. Ripples below a least height are not looked for. */
    Optional<Unseen> unseen(double inCapital, double inTime, double least) {
        if (least < height && passed.isEmpty()) {
            start();
        }
        while (height > least && passed.size() < MOST_STRIDES) {
            advance();
        }
        double shown = least;
        List<Wave> beyond = new ArrayList<>();
        for (Wave wave : waves) {
            double place = Math.max(wave.inCapital() / inCapital, wave.inTime() / inTime);
            if (place > SHOWN_TO) {
                beyond.add(wave);
            } else if (place >= SHOWN_FROM) {
                shown = Math.max(shown, wave.height());
            }
        }
        // The estimate of the error allows for lower ripples that follow one which it shows.
        double allowed = shown;
        beyond.removeIf(wave -> wave.height() <= allowed);
        return beyond.stream()
                .max(Comparator.comparingDouble(Wave::height))
                .map(highest -> new Unseen(
                        beyond.stream().mapToDouble(Wave::height).reduce(0, Math::hypot),
                        Math.max(1, highest.inCapital() / inCapital / SHOWN_TO),
                        Math.max(1, highest.inTime() / inTime / SHOWN_TO)));
    }

    /** 1 - E[exp(-sX)], less its value on the real axis. */
    private Complex lost(double at) {
        return new Complex(abscissa, at)
                .multiply(book.margin(abscissa, at).negate().add(book.premium))
                .subtract(baseline);
    }

    private void start() {
        baseline = lost(0).getReal();
        double allowed = Math.min(FINEST / claims, FINEST / 2 * positive);
        stride = 1 / (book.typical * Math.sqrt(1 + claims * positive));
        while (lost(stride).getReal() > allowed && stride > abscissa) {
            stride /= 2;
        }
        passed.add(new double[] {stride, 0});
        frequency = stride;
    }

    private void advance() {
        Complex lost = lost(frequency);
        double strength = strength(lost);
        height = wave(frequency, lost, 1).height();
        trough = Math.min(trough, strength);
        if (strength > lastStrength) {
            rising = wave(frequency, lost, strength - trough);
        } else if (rising != null) {
            waves.add(rising);
            rising = null;
        }
        lastStrength = strength;
        double distance = Math.sqrt(Math.max(0, lost.getReal()));
        passed.add(new double[] {frequency, Math.max(distance, passed.get(passed.size() - 1)[1])});
        int last = 0;
        while (last + 1 < passed.size() && passed.get(last + 1)[1] <= distance - Math.sqrt(DECAYED / claims)) {
            last++;
        }
        frequency += passed.get(last)[0];
        if (passed.size() == MOST_STRIDES) {
            // Beyond the search, the likeliest places are those of the heaviest atom and of the atoms' lattice.
            Arrays.stream(book.atoms)
                    .boxed()
                    .max(Comparator.comparingDouble(
                            atom -> book.claims.survival(Math.nextDown(atom)) - book.claims.survival(atom)))
                    .ifPresent(this::tryLattice);
            Spans.common(book.atoms, FINEST_SPAN * book.typical).ifPresent(this::tryLattice);
        }
    }

    private void tryLattice(double span) {
        for (int harmonic = 1; harmonic <= HARMONICS; harmonic++) {
            double at = 2 * Math.PI * harmonic / span;
            if (at > frequency) {
                Complex lost = lost(at);
                waves.add(wave(at, lost, strength(lost) - trough));
            }
        }
    }

    /** The modulus of the characteristic function of the claims before ruin, and of the one that causes it. */
    private double strength(Complex lost) {
        return Math.exp(-claims * Math.max(0, lost.getReal()))
                * lost.divide(positive).subtract(1).abs();
    }

    private Wave wave(double at, Complex lost, double strength) {
        double inTime = Math.abs(book.premium * at - lost.getImaginary());
        // The rate of ruin is a sawtooth about its mean, and ruin is its integral.
        double sawtooth = Math.min(1, 2 / (at * book.typical));
        return new Wave(at, inTime, SAFETY * strength * sawtooth * Math.min(1, 2 / (inTime * lookAhead)));
    }
}
