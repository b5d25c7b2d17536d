package org.solvent.inversion;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Question;
import org.solvent.numerics.Bounded;
import org.solvent.numerics.Loading;
import org.solvent.numerics.Vectors;

/**
 * Ruin of one book against the capital and the horizon. It keeps the fit of the law, the roots and the margins that it
 * has found, so further capitals and horizons cost little. For one thread.
 */
final class RuinSurface {
    /** Ruin is no likelier than a claim, so below this many expected claims it is given as zero. */
    private static final double FEWEST_CLAIMS = 1e-14;
    /** Ruin falls by no more than the capital over the premium for each claim, so a capital this small counts as zero. */
    private static final double LEAST_CAPITAL = 1e-14;
    /** The transform is 0 / 0 at s = Φ(q). Nodes that come within this share of it are moved by twice as much. */
    private static final double NEAR_ROOT = 0.025;
    /** The sets of nodes that are kept, each of up to 3 MB: enough for capitals over six orders of magnitude. */
    private static final int MOST_KEPT = 24;
    /** What it aims for unasked, where that is cheap. A capital for 0.5% then has six digits. */
    private static final double DEFAULT_ACCURACY = 1e-8;
    /** A coarser contour would save next to nothing, and a finer one is lost to rounding. */
    private static final double COARSEST = 1e-5;

    private static final double FINEST = 1e-11;

    private final Book book;
    private final boolean profitable;
    private final Contour contour;
    private final double accuracy;
    private final double tolerance;
    private final double discount;
    private final Map<List<Double>, CapitalNodes> capitalNodes = new HashMap<>();

    /** Creates the surface for a question's discount, options and horizons. */
    RuinSurface(RenewalModel model, Question question) {
        discount = question.discount() / model.frequency();
        tolerance = InversionSolver.tolerance(question);
        accuracy = Math.max(FINEST, Math.min(COARSEST, question.options().tolerance(DEFAULT_ACCURACY)));
        contour = Contour.of(accuracy);
        double lookAhead = Arrays.stream(question.horizons())
                .map(horizon -> Math.min(horizon * model.frequency(), 1 / discount))
                .filter(Double::isFinite)
                .reduce(0, Math::max);
        boolean ultimate = Arrays.stream(question.horizons()).anyMatch(Double::isInfinite) && discount == 0;
        profitable = Loading.isPositive(model.loading());
        book = new Book(model, accuracy, ultimate && profitable ? Double.POSITIVE_INFINITY : lookAhead);
    }

    /** Ruin within one horizon, against the capital. */
    @FunctionalInterface
    interface Slice {
        /** The probabilities at ascending capitals. */
        Bounded[] at(double[] capitals, Control control);

        /** One that does not depend on the capital. */
        static Slice flat(Bounded probability) {
            return (capitals, control) ->
                    Collections.nCopies(capitals.length, probability).toArray(Bounded[]::new);
        }
    }

    Slice within(double horizon) {
        double claims = lookAhead(horizon);
        if (claims < FEWEST_CLAIMS) {
            return Slice.flat(new Bounded(0, claims));
        }
        return Double.isInfinite(claims) && !profitable
                ? Slice.flat(Bounded.exact(1))
                : new Inverted(new TimeNodes(book, contour, horizon * book.frequency, discount));
    }

    private double lookAhead(double horizon) {
        return Math.min(horizon * book.frequency, 1 / discount);
    }

    /** A capital at which ruin is of about the size of a target. */
    OptionalDouble guess(double horizon, double target) {
        double claims = lookAhead(horizon);
        return claims < FEWEST_CLAIMS || (Double.isInfinite(claims) && !profitable)
                ? OptionalDouble.empty()
                : OptionalDouble.of(CapitalGuess.of(book, claims, target));
    }

    private final class Inverted implements Slice {
        private final TimeNodes time;
        /** Only that of the last capitals is kept, since its sums can be large. */
        private @Nullable Refinement refinement;

        private double lastTop;

        Inverted(TimeNodes time) {
            this.time = time;
        }

        @Override
        public Bounded[] at(double[] capitals, Control control) {
            Bounded[] found = new Bounded[capitals.length];
            for (int from = 0; from < capitals.length; ) {
                boolean zero = capitals[from] <= LEAST_CAPITAL * book.premium;
                double top = zero ? LEAST_CAPITAL * book.premium : topAbove(capitals[from]);
                int to = Vectors.countBelow(capitals, Math.nextUp(top));
                if (refinement == null || top != lastTop) {
                    refinement =
                            new Refinement(book, contour, time, zero ? null : nodes(top, time), accuracy, tolerance);
                    lastTop = top;
                }
                Bounded[] part = refinement.probabilities(Arrays.copyOfRange(capitals, from, to), control);
                System.arraycopy(part, 0, found, from, part.length);
                from = to;
            }
            return found;
        }
    }

    /** The least of the typical claim's doublings and halvings that is no less than a capital. */
    private double topAbove(double capital) {
        double top = Math.scalb(book.typical, Math.getExponent(capital) - Math.getExponent(book.typical));
        return top < capital ? 2 * top : top;
    }

    private CapitalNodes nodes(double top, TimeNodes time) {
        double period = contour.stretch() * top;
        boolean near = Math.abs(time.root * period / contour.damping() - 1) < NEAR_ROOT;
        double damping = contour.damping() * (near ? 1 + 2 * NEAR_ROOT : 1);
        if (capitalNodes.size() >= MOST_KEPT) {
            capitalNodes.clear();
        }
        return capitalNodes.computeIfAbsent(List.of(top, damping), key -> new CapitalNodes(book, top, period, damping));
    }
}
