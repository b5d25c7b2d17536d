package org.solvent.inversion;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.solvent.api.solver.Control;
import org.solvent.numerics.Bounded;
import org.solvent.numerics.Ripples;

/** Doubles the series in the capital, in time or in both, until the probabilities of like capitals have settled. */
final class Refinement {
    /** In pairs of nodes: about two seconds to reach the tolerance, and a few milliseconds to go beyond it. */
    private static final double MOST_WORK = 4e8;

    private static final double SPARE_WORK = 5e5;
    /** The pairs of nodes that take as long as one series of the law's transform. */
    private static final double WORK_PER_EFFORT = 15;
    /** Keeps the arrays of one series within 40 MB. */
    private static final int MOST_TERMS = 1 << 17;
    /** A ripple below this share of the accuracy is not looked for. */
    private static final double FAINT = 0.1;
    /** A ripple's height over the formula for its first harmonic. Exact values for lattice laws needed up to 1.8. */
    private static final double RIPPLE_SAFETY = 3;
    /** A series is doubled if it causes more than this share of the error that more terms can remove. */
    private static final double BLAME = 0.25;

    private final Book book;
    private final TimeNodes time;
    /** Null at zero capital, which needs no series. */
    private final @Nullable CapitalNodes nodes;

    private final double accuracy;
    private final double tolerance;
    private final Contour contour;
    /** By their terms in the capital and in time. A search for the capital asks for the same ones again. */
    private final Map<List<Integer>, DoubleFunction<Reading>> sections = new HashMap<>();

    private int capitalTerms;
    private int timeTerms;

    Refinement(
            Book book,
            Contour contour,
            TimeNodes time,
            @Nullable CapitalNodes nodes,
            double accuracy,
            double tolerance) {
        this.book = book;
        this.time = time;
        this.nodes = nodes;
        this.accuracy = accuracy;
        this.tolerance = tolerance;
        this.contour = contour;
    }

    Bounded[] probabilities(double[] capitals, Control control) {
        Bounded[] found = new Bounded[capitals.length];
        boolean[] settled = new boolean[capitals.length];
        capitalTerms = nodes == null ? 1 : contour.firstTerms(0.5);
        timeTerms = time.firstTerms();
        while (true) {
            DoubleFunction<Reading> readings =
                    sections.computeIfAbsent(List.of(capitalTerms, timeTerms), key -> section(control));
            boolean moreInCapital = false;
            boolean moreInTime = false;
            double target = isBeyondSpare() ? tolerance : Math.min(accuracy, tolerance);
            for (int c = 0; c < capitals.length; c++) {
                if (!settled[c]) {
                    control.checkpoint();
                    Verdict verdict = judge(readings.apply(capitals[c]), capitals[c], target);
                    if (verdict.probability().error() > tolerance && (isBeyondSpare() || !verdict.wantsMore())) {
                        verdict = bySum(capitals[c], capitals.length, control).orElse(verdict);
                    }
                    found[c] = verdict.probability();
                    settled[c] = !verdict.wantsMore();
                    moreInCapital |= verdict.moreInCapital();
                    moreInTime |= verdict.moreInTime();
                }
            }
            if (!(moreInCapital || moreInTime) || !isAffordable(moreInCapital ? 2 : 1, moreInTime ? 2 : 1)) {
                return found;
            }
            capitalTerms *= moreInCapital ? 2 : 1;
            timeTerms *= moreInTime ? 2 : 1;
        }
    }

    private DoubleFunction<Reading> section(Control control) {
        TimeNodes.Series series = time.series(timeTerms, control);
        return nodes == null
                ? capital -> series.fromZero()
                : new Section(book, nodes, capitalTerms, time, series, control)::at;
    }

    private boolean isBeyondSpare() {
        return work(2, 2) > SPARE_WORK;
    }

    private Optional<Verdict> bySum(double capital, int capitals, Control control) {
        return time.discount > 0
                ? Optional.empty()
                : LatticeClaims.ruin(book, capital, time.horizon, capitals, control)
                        .map(exact -> new Verdict(exact.asProbability(), false, false));
    }

    private record Verdict(Bounded probability, boolean moreInCapital, boolean moreInTime) {
        boolean wantsMore() {
            return moreInCapital || moreInTime;
        }
    }

    private Verdict judge(Reading reading, double capital, double target) {
        double abscissa =
                nodes == null ? time.root : time.root == 0 ? nodes.abscissa() : Math.min(time.root, nodes.abscissa());
        double fixed = reading.fixed()
                + time.aliasing()
                + (abscissa == 0 ? 0 : book.fitError(abscissa, time.lookAhead(), reading.value()))
                + (nodes == null ? capital / book.premium : 0);
        double inCapital = reading.inCapital();
        double inTime = reading.inTime();
        Optional<Ripples.Unseen> unseen = unseenRipples(reading);
        if (unseen.isPresent()) {
            double capitalFactor =
                    Ripples.lengthening(shareInCapital(unseen.get().highest()));
            double timeFactor = Ripples.lengthening(shareInTime(unseen.get().highest()));
            if (!isAffordable(capitalFactor, timeFactor)) {
                fixed += unseen.get().height();
            } else if (capitalFactor > timeFactor) {
                inCapital += unseen.get().height();
            } else {
                inTime += unseen.get().height();
            }
        }
        double open = inCapital + inTime;
        if (!Double.isFinite(reading.value() + open + fixed)) {
            throw new ArithmeticException("the transform is not finite at the nodes of the inversion");
        }
        boolean more = open + fixed > target && open > fixed / 2;
        return new Verdict(
                new Bounded(reading.value(), open + fixed).asProbability(),
                more && inCapital > BLAME * open,
                more && inTime > BLAME * open);
    }

    private Optional<Ripples.Unseen> unseenRipples(Reading reading) {
        if (Double.isInfinite(time.lookAhead())) {
            return Optional.empty();
        }
        // At a loss, ruin comes after a nearly fixed number of claims, and a discount makes each of them a step.
        double rate = Math.abs(reading.rate()) + (book.profit() < 0 ? time.discount * Math.abs(reading.value()) : 0);
        // The rate of ruin is a sawtooth about its mean, and ruin is its integral.
        return time.ripples.unseen(
                ripple -> Math.max(shareInCapital(ripple), shareInTime(ripple)),
                ripple -> RIPPLE_SAFETY
                        * ripple.strength()
                        * rate
                        * Math.min(1, 2 / (ripple.frequency() * book.typical))
                        * Math.min(time.lookAhead(), 2 / frequencyInTime(ripple)),
                FAINT * accuracy);
    }

    private double frequencyInTime(Ripples.Ripple ripple) {
        return Math.abs(book.premium * ripple.frequency() - ripple.turn());
    }

    /** A ripple's frequency as a share of the series' last. */
    private double shareInTime(Ripples.Ripple ripple) {
        return time.isFinite() ? frequencyInTime(ripple) / time.frequency(timeTerms) : 0;
    }

    private double shareInCapital(Ripples.Ripple ripple) {
        return nodes == null ? 0 : ripple.frequency() / nodes.frequency(capitalTerms);
    }

    private boolean isAffordable(double capitalFactor, double timeFactor) {
        return Math.max(capitalFactor * capitalTerms, timeFactor * timeTerms) <= MOST_TERMS
                && work(capitalFactor, timeFactor) <= MOST_WORK;
    }

    /** Of series that are so many times as long as the present ones. */
    private double work(double capitalFactor, double timeFactor) {
        double effort = timeFactor * time.margins.effort(timeTerms)
                + (nodes == null ? 0 : capitalFactor * nodes.margins.effort(capitalTerms));
        return 2 * capitalFactor * capitalTerms * timeFactor * timeTerms + WORK_PER_EFFORT * effort;
    }
}
