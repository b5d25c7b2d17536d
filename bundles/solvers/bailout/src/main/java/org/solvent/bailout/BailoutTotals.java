package org.solvent.bailout;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.solvent.api.law.Law;
import org.solvent.api.model.BailoutModel;
import org.solvent.api.solver.Control;
import org.solvent.fluid.Accuracy;
import org.solvent.fluid.FluidForm;
import org.solvent.fluid.Ladder;
import org.solvent.fluid.Samples;
import org.solvent.fluid.TimeInversion;
import org.solvent.numerics.Bounded;
import org.solvent.numerics.Lanes;
import org.solvent.numerics.Loading;
import org.solvent.numerics.Vectors;

/** The expected number and cost of bailouts. After the first, they form a renewal process that starts at the floor. */
final class BailoutTotals {
    private final BailoutModel.Subsidiary subsidiary;
    private final Shortfalls shortfalls;
    private final FluidForm form;
    private final Accuracy accuracy;
    private final Control control;

    BailoutTotals(BailoutModel.Subsidiary subsidiary, Accuracy accuracy, Control control) {
        this.subsidiary = subsidiary;
        this.shortfalls = new Shortfalls(subsidiary);
        this.form = shortfalls.form();
        this.accuracy = accuracy;
        this.control = control;
    }

    Bounded number(double horizon) {
        return total(form.claims().ones(), horizon, 0);
    }

    Bounded cost(double horizon, double discount) {
        double fixed = subsidiary.fixed().map(Law::mean).orElse(0.0);
        double[] byPhase = Arrays.stream(form.claims().meanTimes())
                .map(rest -> subsidiary.proportional() * rest * form.moneyUnit() + fixed)
                .toArray();
        return byPhase[0] == 0 ? Bounded.exact(0) : total(byPhase, horizon, discount * form.timeUnit());
    }

    /** The expected sum of a worth, by the phase of each shortfall. */
    private Bounded total(double[] worth, double horizon, double discount) {
        if (horizon == 0) {
            return Bounded.exact(0);
        }
        if (Double.isInfinite(horizon)) {
            if (discount == 0 && !Loading.isPositive(subsidiary.business().loading())) {
                return Bounded.exact(Double.POSITIVE_INFINITY);
            }
            Samples samples = transform(Lanes.filled(1, discount), worth, 1);
            return new Bounded(samples.values()[0].re[0], samples.values()[0].re[0] * samples.noise()[0][0]);
        }
        double time = Math.max(1e-30, Math.min(1e100, horizon / form.timeUnit()));
        // The inversion takes a function bounded by 1, and Chernoff's bound holds this one to the scale up to 3 × time.
        double scale = Math.max(
                1e-280,
                Math.exp(3)
                        * transform(Lanes.filled(1, discount + 1 / time), worth, 1)
                                .values()[0]
                                .re[0]);
        return new TimeInversion(
                        (nodes, chosen) -> transform(nodes.shifted(discount), worth, scale),
                        time,
                        form.periodicities(),
                        new Accuracy(accuracy.tolerance() / 100))
                .invert(1)[0].times(scale);
    }

    private Samples transform(Lanes nodes, double[] worth, double scale) {
        Shortfalls.Phases phases = shortfalls.at(nodes, control);
        double[] ones = form.claims().ones();
        Lanes renewals = dot(phases.fromFloor(), Vectors.scaled(ones, -1));
        renewals.addReal(1);
        renewals.invert();
        Lanes value = dot(phases.fromFloor(), Vectors.scaled(worth, 1 / scale));
        value.setProduct(value, renewals);
        value.setProduct(value, dot(phases.fromStart(), ones));
        value.addScaled(1 / scale, dot(phases.fromStart(), worth));
        double[] noise = IntStream.range(0, nodes.width())
                .mapToDouble(lane -> (phases.relativeError()[lane] + 8 * Ladder.ROUNDOFF) * (2 + renewals.abs(lane)))
                .toArray();
        return new Samples(new Lanes[] {value}, new double[][] {noise}, new double[1]);
    }

    private static Lanes dot(Lanes[] row, double[] column) {
        Lanes sum = new Lanes(row[0].width());
        for (int phase = 0; phase < row.length; phase++) {
            sum.addScaled(column[phase], row[phase]);
        }
        return sum;
    }
}
