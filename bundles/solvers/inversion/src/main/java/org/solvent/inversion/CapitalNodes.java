package org.solvent.inversion;

import org.solvent.numerics.FourierInversion;

/** The points s at which the transform in the capital is needed, for all capitals from half of a top one up to it. */
final class CapitalNodes {
    final double top;
    final double period;
    final double damping;
    final Margins margins;

    CapitalNodes(Book book, double top, double period, double damping) {
        this.top = top;
        this.period = period;
        this.damping = damping;
        margins = new Margins(book, node -> book.margin(abscissa(), frequency(node)));
    }

    double abscissa() {
        return damping / period;
    }

    double frequency(int node) {
        return 2 * Math.PI * node / period;
    }

    FourierInversion inversion(int terms) {
        return new FourierInversion(period, damping, terms);
    }
}
