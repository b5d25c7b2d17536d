package org.solvent.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Claims that lie on or near a lattice put a ripple on whatever depends on their total. It shows in a transform only
 * near its own frequency, so a {@link FourierInversion} that stops short of that seems to have converged when it has
 * not. This finds the ripples, as the places where the total's characteristic function rises again. For one thread.
 *
 * <p>That function's modulus is exp(-n d(ω)) after n expected claims, for the decay d = 1 - Re E[exp(iωX)]. The root of
 * d is subadditive, which lets the search stride over frequencies where d is large.
 */
public final class Ripples {
    /** A ripple that has decayed by exp(-this) is lost in any tolerance. */
    private static final double DECAYED = 16;
    /** The shortest stride changes n d by no more than this, nor d by more than half of it: no peak fits within. */
    private static final double FINEST = 0.1;
    /** These reach to waves of about a fiftieth of a claim. */
    private static final int MOST_STRIDES = 400;
    /** The shares of a series' last frequency between which its own estimate of its error shows a ripple in full. */
    private static final double SHOWN_FROM = 0.3;

    private static final double SHOWN_TO = 0.65;
    /** With this many harmonics of a lattice, one falls between those shares. */
    private static final int HARMONICS = 4;
    /** A lattice finer than this share of the largest atom cannot be told from rounding. */
    private static final double FINEST_SPAN = 1e-7;
    /** Up to this many atoms are sure to come near some lattice, not far beyond the search. */
    private static final int FEW_ATOMS = 8;

    private final Source tail;
    private final double claims;
    private final double abscissa;
    private final double positive;
    private final List<Ripple> found = new ArrayList<>();
    private final List<Stop> stops = new ArrayList<>();

    private double baseline;
    private double next;
    private double lastStrength = 1;
    private double trough = 1;
    /** What a ripple of full strength would be, where the search has reached. */
    private Ripple reached = new Ripple(0, 0, 1);
    /** The peak that the search is climbing, if it is climbing. */
    private @Nullable Ripple rising;

    /**
     * One ripple.
     *
     * @param frequency ω, in radians for each unit of money
     * @param turn E[sin ωX]: how far each expected claim moves its phase
     * @param strength how much of it is left, from 0 to 1
     */
    public record Ripple(double frequency, double turn, double strength) {}

    /**
     * The ripples that a series does not show.
     *
     * @param height of all of them together
     */
    public record Unseen(double height, Ripple highest) {}

    /**
     * A law, as a {@link TailTransform} knows it.
     *
     * @param lessTransform -T(s)
     */
    public record Source(
            ExponentRoot.Margin lessTransform, DoubleUnaryOperator survival, double[] atoms, double typical) {}

    /** A frequency that was passed, with the greatest root of the decay up to it. */
    private record Stop(double frequency, double distance) {}

    /**
     * Creates the search.
     *
     * @param claims the expected number of claims in the total, from below
     * @param furthest an amount beyond which claims do not matter
     */
    public Ripples(TailTransform tail, double claims, double furthest) {
        this(
                new Source((re, im) -> tail.shortOf(0, re, im), tail.survival, tail.atoms, tail.typical),
                claims,
                furthest);
    }

    /** The same, for a law whose transform is known some other way. */
    public Ripples(Source tail, double claims, double furthest) {
        this.tail = tail;
        this.claims = claims;
        abscissa = 1 / furthest;
        positive = tail.survival.applyAsDouble(0);
    }

    /** How many times longer a series must be to show a ripple whose frequency is a given share of its last. */
    public static double lengthening(double share) {
        return Math.max(1, share / SHOWN_TO);
    }

    /**
     * Finds what a series does not show.
     *
     * @param share a ripple's frequency, as a share of the series' last
     * @param height what a ripple adds to the result: in proportion to its strength, and less at higher frequencies
     * @param least lower ripples are not looked for
     */
    public Optional<Unseen> unseen(ToDoubleFunction<Ripple> share, ToDoubleFunction<Ripple> height, double least) {
        while (height.applyAsDouble(reached) > least && stops.size() < MOST_STRIDES) {
            advance();
        }
        double shown = least;
        for (Ripple ripple : found) {
            double place = share.applyAsDouble(ripple);
            shown = place >= SHOWN_FROM && place <= SHOWN_TO ? Math.max(shown, height.applyAsDouble(ripple)) : shown;
        }
        // The series' own estimate allows for lower ripples that follow one which it shows.
        double squares = 0;
        Ripple highest = null;
        for (Ripple ripple : found) {
            double own = height.applyAsDouble(ripple);
            if (own > shown && share.applyAsDouble(ripple) > SHOWN_TO) {
                squares += own * own;
                highest = highest == null || own > height.applyAsDouble(highest) ? ripple : highest;
            }
        }
        return highest == null ? Optional.empty() : Optional.of(new Unseen(Math.sqrt(squares), highest));
    }

    /** 1 - E[exp(-sX)], less its value on the real axis. */
    private Complex lost(double frequency) {
        return new Complex(-abscissa, -frequency)
                .multiply(tail.lessTransform.at(abscissa, frequency))
                .subtract(baseline);
    }

    /** The modulus of the characteristic function of the total, and of one claim more. */
    private double strength(Complex lost) {
        return Math.exp(-claims * Math.max(0, lost.getReal()))
                * lost.divide(positive).subtract(1).abs();
    }

    private void start() {
        baseline = lost(0).getReal();
        double allowed = Math.min(FINEST / claims, FINEST / 2 * positive);
        next = 1 / (tail.typical * Math.sqrt(1 + claims * positive));
        while (lost(next).getReal() > allowed && next > abscissa) {
            next /= 2;
        }
        stops.add(new Stop(next, 0));
    }

    private void advance() {
        if (stops.isEmpty()) {
            start();
        }
        Complex lost = lost(next);
        double strength = strength(lost);
        reached = new Ripple(next, lost.getImaginary(), 1);
        trough = Math.min(trough, strength);
        if (strength > lastStrength) {
            rising = new Ripple(next, lost.getImaginary(), strength - trough);
        } else if (rising != null) {
            found.add(rising);
            rising = null;
        }
        lastStrength = strength;
        double distance = Math.sqrt(Math.max(0, lost.getReal()));
        stops.add(new Stop(next, Math.max(distance, stops.get(stops.size() - 1).distance())));
        int last = 0;
        while (last + 1 < stops.size() && stops.get(last + 1).distance() <= distance - Math.sqrt(DECAYED / claims)) {
            last++;
        }
        next += stops.get(last).frequency();
        if (stops.size() == MOST_STRIDES) {
            lookBeyond();
        }
    }

    /** Beyond the search, the likeliest places are those of the heaviest atom and of the atoms' lattice. */
    private void lookBeyond() {
        double[] atoms = Arrays.stream(tail.atoms)
                .filter(atom -> atom > 0 && mass(atom) > 0)
                .toArray();
        if (atoms.length == 0) {
            return;
        }
        Arrays.stream(atoms).boxed().max(Comparator.comparingDouble(this::mass)).ifPresent(this::tryLattice);
        Spans.common(atoms, FINEST_SPAN * atoms[atoms.length - 1]).ifPresent(this::tryLattice);
        if (atoms.length > 1 && atoms.length <= FEW_ATOMS) {
            double smooth = positive - Arrays.stream(atoms).map(this::mass).sum();
            for (int harmonic = 1; harmonic <= HARMONICS; harmonic++) {
                found.add(new Ripple(harmonic * next, 0, Math.exp(-claims * smooth) / harmonic));
            }
        }
    }

    private double mass(double atom) {
        return tail.survival.applyAsDouble(Math.nextDown(atom)) - tail.survival.applyAsDouble(atom);
    }

    private void tryLattice(double span) {
        for (int harmonic = 1; harmonic <= HARMONICS; harmonic++) {
            double frequency = 2 * Math.PI * harmonic / span;
            if (frequency > reached.frequency()) {
                Complex lost = lost(frequency);
                found.add(new Ripple(frequency, lost.getImaginary(), strength(lost) - trough));
            }
        }
    }
}
