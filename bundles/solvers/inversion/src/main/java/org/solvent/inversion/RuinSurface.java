package org.solvent.inversion;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Control;
import org.solvent.numerics.Bounded;
import org.solvent.numerics.Vectors;

/**
 * Ruin of one book against the capital and the horizon. It keeps the fit of the law, the roots and the margins that it
 * has found, so further questions cost little; their answers do not depend on what was asked before. For one thread.
 */
final class RuinSurface {
    /** Ruin is no likelier than a claim, so below this many expected claims it is given as zero. */
    private static final double FEWEST_CLAIMS = 1e-14;
    /** Ruin falls by no more than the capital over the premium for each claim, so a capital this small counts as zero. */
    private static final double LEAST_CAPITAL = 1e-14;
    /** A loading of zero comes back from the premium as no more than this. */
    private static final double ZERO_LOADING = 1e-15;
    /** The transform is 0 / 0 at s = Φ(q). Nodes that come within this share of it are moved by twice as much. */
    private static final double NEAR_ROOT = 0.025;
    /** Bounds the memory of a question with very many horizons. */
    private static final int MOST_KEPT = 64;

    private final Book book;
    private final Contour contour;
    private final double accuracy;
    private final Map<List<Double>, CapitalNodes> capitalNodes = new HashMap<>();
    private final Map<List<Double>, TimeNodes> timeNodes = new HashMap<>();

    /** Creates the surface for horizons, or reciprocals of the discount, up to a given time. */
    RuinSurface(RenewalModel model, double accuracy, double longest) {
        book = new Book(model, accuracy, longest * model.frequency());
        contour = Contour.of(accuracy);
        this.accuracy = accuracy;
    }

    /** Whether ruin is certain, so that nothing need be computed. */
    static boolean isCertain(RenewalModel model, double horizon, double discount) {
        return Double.isInfinite(horizon) && discount == 0 && model.loading() <= ZERO_LOADING;
    }

    /** The probabilities at ascending capitals. Each is refined toward the accuracy, and at more cost to the tolerance. */
    Bounded[] at(double[] capitals, double horizon, double discount, double tolerance, Control control) {
        Bounded[] found = new Bounded[capitals.length];
        double claims = book.frequency * Math.min(horizon, 1 / discount);
        if (claims < FEWEST_CLAIMS) {
            Arrays.fill(found, new Bounded(0, claims));
            return found;
        }
        if (timeNodes.size() >= MOST_KEPT) {
            timeNodes.clear();
        }
        TimeNodes time = timeNodes.computeIfAbsent(
                List.of(horizon, discount),
                key -> new TimeNodes(book, contour, horizon * book.frequency, discount / book.frequency));
        for (int from = 0; from < capitals.length; ) {
            boolean zero = capitals[from] <= LEAST_CAPITAL * book.premium;
            double top = zero ? LEAST_CAPITAL * book.premium : topAbove(capitals[from]);
            int to = Vectors.countBelow(capitals, Math.nextUp(top));
            Bounded[] part = new Refinement(book, contour, time, zero ? null : nodes(top, time), accuracy, tolerance)
                    .probabilities(Arrays.copyOfRange(capitals, from, to), control);
            System.arraycopy(part, 0, found, from, part.length);
            from = to;
        }
        return found;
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
