package org.solvent.aggregate;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.solvent.numerics.Spans;

/**
 * The payments on those claims of one stream whose size is in (from, to].
 *
 * @param rate the yearly number of claims for each unit of the size's mass
 * @param paid what is paid of a claim
 */
record Flow(double rate, ClaimSize size, double from, double to, Ramp paid) {
    /** A lower end that leaves out no claim, not even one of zero. */
    static final double ALL = -1;

    /** A stretch of sizes over which the payment is linear. */
    private record Piece(double start, double end, double paidAtStart, double slope) {
        double paid(double x) {
            return paidAtStart + slope * (x - start);
        }

        /** The part of a rising piece on which at most the cap is paid. It may be empty. */
        double endBelow(double cap) {
            return Math.min(end, start + (cap - paidAtStart) / slope);
        }
    }

    static double sum(List<Flow> flows, ToDoubleFunction<Flow> figure) {
        double sum = 0;
        for (Flow flow : flows) {
            sum += figure.applyAsDouble(flow);
        }
        return sum;
    }

    /** The payments above zero that have a chance of their own. */
    static DoubleStream atoms(List<Flow> flows) {
        DoubleStream.Builder atoms = DoubleStream.builder();
        flows.forEach(flow -> flow.forEachAtom((amount, number) -> atoms.add(number > 0 ? amount : 0)));
        return atoms.build().filter(amount -> amount > 0);
    }

    private Piece piece(int index) {
        double start = Math.max(from, paid.start(index));
        return new Piece(start, Math.min(to, paid.end(index)), paid.at(start), paid.slope(index));
    }

    /** The expected number of these claims in a year. */
    double count() {
        return countAbove(from);
    }

    /** The expected number of them on which more than an amount is paid. */
    double countPaidAbove(double amount) {
        return countAbove(Math.max(from, paid.greatestAtMost(amount) * (1 + Spans.GUARD)));
    }

    private double countAbove(double lowest) {
        return lowest >= to ? 0 : rate * Math.max(0, size.survival(lowest) - size.survival(to));
    }

    /** The expected number of payments above an amount that are not atoms. */
    double continuousCountAbove(double amount) {
        ClaimSize.Continuous part = size.continuous();
        double mass = 0;
        for (int k = 0; part != null && k < paid.pieces(); k++) {
            Piece piece = piece(k);
            if (piece.slope() > 0 && piece.start() < piece.end()) {
                mass += part.curve().at(Math.max(piece.start(), piece.endBelow(amount)))
                        - part.curve().at(piece.end());
            }
        }
        return rate * mass;
    }

    /** Whether the payments are continuous, but so alike that beside a period they might be atoms. */
    boolean isNarrowBeside(double period) {
        ClaimSize.Continuous part = size.continuous();
        return part != null && part.narrowPoints().length > 0 && part.spread() * paid.gentlest() < period;
    }

    /** Whether every payment is an atom. */
    boolean isDiscrete() {
        return continuousCountAbove(0) == 0;
    }

    /** Gives each payment that has a chance of its own, with its yearly number. */
    void forEachAtom(Panel.Points points) {
        size.forEachAtom(from, to, (x, mass) -> points.accept(paid.at(x), rate * mass));
        ClaimSize.Continuous part = size.continuous();
        for (int k = 0; part != null && k < paid.pieces(); k++) {
            Piece piece = piece(k);
            // A band's ends are moved a little against rounding, which must not make an atom of a sliver.
            if (piece.slope() == 0 && piece.start() * (1 + 4 * Spans.GUARD) < piece.end()) {
                double mass = part.curve().at(piece.start()) - part.curve().at(piece.end());
                points.accept(piece.paidAtStart(), rate * mass);
            }
        }
    }

    /** Gives the payments that stand for a narrow continuous law, each with its yearly number. */
    void forEachNarrowPoint(Panel.Points points) {
        ClaimSize.Continuous part = size.continuous();
        if (part != null) {
            for (double x : part.narrowPoints()) {
                if (x > from && x <= to) {
                    points.accept(paid.at(x), rate * part.curve().at(0) / part.narrowPoints().length);
                }
            }
        }
    }

    /** The yearly sum of E[payment^order], which may be infinite. An order above 2 needs bounded payments. */
    double moment(int order) {
        double[] sum = {0};
        size.forEachAtom(from, to, (x, mass) -> sum[0] += mass * power(paid.at(x), order));
        ClaimSize.Continuous part = size.continuous();
        if (part == null || from >= to) {
            return rate * sum[0];
        }
        double beyond = part.curve().at(to);
        sum[0] += power(paid.at(Math.max(0, from)), order) * (part.curve().at(from) - beyond);
        for (int k = 0; k < paid.pieces(); k++) {
            Piece piece = piece(k);
            if (piece.slope() == 0 || piece.start() >= piece.end()) {
                continue;
            }
            if (Double.isFinite(piece.end())) {
                sum[0] += order
                        * piece.slope()
                        * part.curve()
                                .integral(piece.start(), piece.end(), beyond, x -> power(piece.paid(x), order - 1));
            } else {
                sum[0] += power(piece.slope(), order) * size.excessMoment(part, piece.start(), order);
                if (order == 2 && piece.paidAtStart() > 0) {
                    sum[0] += 2 * piece.paidAtStart() * piece.slope() * size.excessMoment(part, piece.start(), 1);
                }
            }
        }
        return rate * Math.max(0, sum[0]);
    }

    private static double power(double x, int order) {
        double product = 1;
        for (int k = 0; k < order; k++) {
            product *= x;
        }
        return product;
    }

    /** How far the fit of the law can move the yearly sum of the payments, each counted up to a finite cap. */
    double fitError(double cap) {
        ClaimSize.Continuous part = size.continuous();
        double area = 0;
        for (int k = 0; part != null && k < paid.pieces(); k++) {
            Piece piece = piece(k);
            if (piece.slope() > 0 && piece.start() < piece.endBelow(cap)) {
                area += piece.slope() * part.curve().missedArea(piece.start(), piece.endBelow(cap));
            }
        }
        return rate * area;
    }

    /** Puts the payments on a lattice, weighted by their yearly numbers. */
    void spread(Spreader lattice) {
        size.forEachAtom(from, to, (x, mass) -> lattice.addAtom(paid.at(x), rate * mass));
        ClaimSize.Continuous part = size.continuous();
        if (part == null || from >= to) {
            return;
        }
        double beyond = part.curve().at(to);
        lattice.addAtom(paid.at(Math.max(0, from)), rate * (part.curve().at(from) - beyond));
        for (int k = 0; k < paid.pieces(); k++) {
            Piece piece = piece(k);
            double end = piece.slope() == 0 ? piece.start() : piece.endBelow(lattice.cap());
            if (piece.start() < end) {
                for (Panel panel : part.curve().over(piece.start(), end)) {
                    spread(lattice, piece, panel, Math.min(end, panel.to()), beyond);
                }
            }
        }
    }

    /** Integrates the survival function cell by cell, since the lattice's weights have a corner at each point. */
    private void spread(Spreader lattice, Piece piece, Panel panel, double end, double beyond) {
        double start = Math.max(piece.start(), panel.from());
        Panel.Points points = (x, area) -> lattice.addSurvival(piece.paid(x), rate * piece.slope() * area);
        for (long cell = (long) (piece.paid(start) / lattice.span()); start < end; cell++) {
            double stop = Math.min(end, piece.endBelow((cell + 1) * lattice.span()));
            if (stop > start) {
                panel.integrate(start, stop, beyond, points);
                start = stop;
            }
        }
    }
}
