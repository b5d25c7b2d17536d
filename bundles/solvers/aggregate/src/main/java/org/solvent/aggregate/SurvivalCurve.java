package org.solvent.aggregate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import org.solvent.api.law.Law;

/**
 * The continuous part of a claim's survival function, as polynomials. A law is asked for about a thousand values,
 * however many lattices follow. It grows an octave at a time as far as it is read, so it is for one thread.
 */
final class SurvivalCurve {
    /** The area that a panel may miss, as a share of its octave's. TVaR magnifies it by 1 / (1 - level). */
    private static final double ACCURACY = 1e-13;

    /** Below this chance, a claim's tail need keep no digits. */
    private static final double FAINT = 1e-12;

    /** A noisy law would be halved for ever. What is then left of its error is reported. */
    private static final int MOST_PANELS_AN_OCTAVE = 200;

    /** A density is often infinite at zero, so the first panel shrinks faster than by halves. */
    private static final double FIRST_CUT = 0.25;

    private final DoubleUnaryOperator continuous;
    private final Law law;
    private final List<Panel> panels = new ArrayList<>();
    private double reach;

    private record Candidate(Panel panel, double missed) {}

    /**
     * Starts a curve.
     *
     * @param law the whole law, whose survival function sets the rounding in the continuous part
     * @param typical the end of the first octave
     */
    SurvivalCurve(DoubleUnaryOperator continuous, Law law, double typical) {
        this.continuous = continuous;
        this.law = law;
        extendTo(typical);
    }

    private void extendTo(double end) {
        PriorityQueue<Candidate> worstFirst =
                new PriorityQueue<>(Comparator.comparingDouble(candidate -> -candidate.missed()));
        worstFirst.add(fit(reach, end));
        while (worstFirst.element().missed() > ACCURACY * (end - reach) && worstFirst.size() < MOST_PANELS_AN_OCTAVE) {
            Panel worst = worstFirst.remove().panel();
            double cut = worst.from() + worst.width() * (worst.from() == 0 ? FIRST_CUT : 0.5);
            worstFirst.add(fit(worst.from(), cut));
            worstFirst.add(fit(cut, worst.to()));
        }
        worstFirst.stream()
                .map(Candidate::panel)
                .sorted(Comparator.comparingDouble(Panel::from))
                .forEach(panels::add);
        reach = end;
    }

    private Candidate fit(double from, double to) {
        Panel panel = new Panel(continuous, from, to);
        double stated = law.survivalError((from + to) / 2);
        double missed = Math.max(0, panel.error() - stated) * panel.width() / Math.max(FAINT, law.survival(from));
        return new Candidate(panel, missed);
    }

    /** The chance of a claim above x that is not an atom. */
    double at(double x) {
        return Double.isInfinite(x) ? 0 : Math.max(0, continuous.applyAsDouble(Math.max(0, x)));
    }

    /** The panels that meet a finite interval, in order. Where the function has fallen to zero there are none. */
    List<Panel> over(double from, double to) {
        while (reach < to && law.survival(reach) > 0) {
            extendTo(2 * reach);
        }
        List<Panel> meeting = new ArrayList<>();
        for (Panel panel : panels) {
            if (panel.to() > from && panel.from() < to) {
                meeting.add(panel);
            }
        }
        return meeting;
    }

    /** The integral of weight × (function - less) over a finite interval, for a weight that is a low polynomial. */
    double integral(double from, double to, double less, DoubleUnaryOperator weight) {
        double[] sum = {0};
        for (Panel panel : over(from, to)) {
            panel.integrate(
                    Math.max(from, panel.from()),
                    Math.min(to, panel.to()),
                    less,
                    (x, area) -> sum[0] += area * weight.applyAsDouble(x));
        }
        return sum[0];
    }

    /** The area between the polynomials and the function, over a finite interval. */
    double missedArea(double from, double to) {
        double area = 0;
        for (Panel panel : over(from, to)) {
            double error = panel.error() + law.survivalError((panel.from() + panel.to()) / 2);
            area += error * (Math.min(to, panel.to()) - Math.max(from, panel.from()));
        }
        return area;
    }
}
