package org.solvent.fluid;

import java.util.Arrays;
import java.util.List;
import org.solvent.api.model.CycleModel;
import org.solvent.api.model.Regime;
import org.solvent.api.solver.Control;
import org.solvent.numerics.Bounded;
import org.solvent.numerics.EulerInversion;
import org.solvent.numerics.Lanes;
import org.solvent.numerics.Vectors;

/**
 * A first regime that gives way for good at a known time T. An exponential time in its place gives the transform in
 * T, which is inverted. A horizon T + s takes a second inversion, in s. Ruin is smooth in T and in s, though it has a
 * kink at T in the horizon.
 */
public final class FixedChange {
    /** Pairs of nodes in the double inversion: seconds of work. Beyond them the error is stated as it stands. */
    private static final int MOST_NODES = 200_000;

    private final CycleModel model;
    private final Control control;
    private final FluidRuin unchanged;
    private final FluidForm form;
    private final double change;

    public FixedChange(CycleModel model, Control control) {
        this.model = model;
        this.control = control;
        unchanged = new FluidRuin(FluidForms.of(model.regimes().get(0).business()), control);
        form = unchanged.form();
        change = model.regimes().get(0).duration().orElseThrow().mean() / form.timeUnit();
    }

    /** Whether the model's one constant duration is that of a first regime which is left in no other way. */
    public static boolean fits(CycleModel model) {
        Regime first = model.regimes().get(0);
        return FluidForms.isFixed(first)
                && first.triggers().isEmpty()
                && first.moves().isEmpty()
                && model.regimes().stream().filter(FluidForms::isFixed).count() == 1
                && model.regimes().stream()
                        .noneMatch(regime -> regime.successors().contains(first.name()));
    }

    /** The discounted probabilities of ruin from ascending capitals, within a horizon beyond the change. */
    public Bounded[] probabilities(double[] capitals, double horizon, double discount, Accuracy accuracy) {
        double[] levels = form.levels(capitals);
        double killing = discount * form.timeUnit();
        FluidRuin changing = changingAtRate(1 / change);
        if (Double.isFinite(horizon)) {
            double rest = Math.max(1e-30, Math.min(1e100, horizon / form.timeUnit() - change));
            return Arrays.stream(levels)
                    .mapToObj(level ->
                            finite(level, rest, killing, changing.form().periodicities(), accuracy))
                    .toArray(Bounded[]::new);
        }
        if (discount == 0 && changing.isRuinCertain()) {
            return changing.probabilities(capitals, horizon, 0, accuracy);
        }
        TimeInversion.Transform transform =
                (nodes, chosen) -> transform(nodes, new Lanes(nodes.width()), killing, Vectors.select(levels, chosen));
        return new TimeInversion(transform, change, form.periodicities(), accuracy).invert(levels.length);
    }

    private FluidRuin changingAtRate(double rate) {
        return new FluidRuin(new FluidBuilder(model, length -> Chain.erlang(1, 1 / rate)).build(), control);
    }

    /**
     * q times the transform in T, at q, of E[exp(-δτ - p (τ - T)+)]. The clock's rate is Re q, and the first regime is
     * killed at the rest of q, so that the form stays real. The part that crosses the change is then short of a factor
     * q / Re q.
     */
    private Samples transform(Lanes q, Lanes p, double discount, double[] levels) {
        double rate = q.re[0];
        FluidRuin changing = changingAtRate(rate);
        Lanes early = q.shifted(discount - rate);
        Lanes[] killing = changing.form().everywhere(p.shifted(discount));
        Arrays.fill(killing, 0, form.waits().order(), early);
        boolean ultimate = discount == 0 && p.re[0] == 0;
        Samples whole =
                changing.transform(killing, levels, changing.form().claims().ones(), ultimate);
        Samples before = unchanged.transform(
                form.everywhere(q.shifted(discount)), levels, form.claims().ones(), false);
        for (int k = 0; k < levels.length; k++) {
            Lanes value = whole.values()[k];
            double scale = Math.max(value.abs(0), Double.MIN_NORMAL);
            for (int node = 0; node < q.width(); node++) {
                double size = (value.abs(node) + before.values()[k].abs(node)) / scale;
                whole.noise()[k][node] =
                        (whole.noise()[k][node] + before.noise()[k][node]) * (1 + size * q.abs(node) / rate);
            }
            value.addScaled(-1, before.values()[k]);
            value.setProduct(value, q);
            value.setScaled(1 / rate, value);
            value.addScaled(1, before.values()[k]);
        }
        return whole;
    }

    private Bounded finite(
            double level, double rest, double discount, List<Periodicity> periodicities, Accuracy accuracy) {
        int[] terms = {TimeInversion.termsFor(change, form.periodicities()), TimeInversion.termsFor(rest, periodicities)
        };
        double damping = Math.max(14, Math.min(39, 4 - Math.log(accuracy.tolerance())));
        int refinement = damping < 27 ? 2 : 3;
        Bounded best = new Bounded(0.5, Double.POSITIVE_INFINITY);
        do {
            EulerInversion first = new EulerInversion(change, damping, refinement);
            EulerInversion second = new EulerInversion(rest, damping, refinement);
            Twice found = invertTwice(first, second, terms, level, discount);
            double floor = found.rounding() + 2 * first.aliasing();
            Bounded now = new Bounded(found.value(), floor + found.firstTruncation() + found.secondTruncation());
            best = now.error() < best.error() ? now : best;
            if (now.error() > 4 * floor) {
                terms[found.firstTruncation() > found.secondTruncation() ? 0 : 1] *= 2;
            } else if (refinement < 4) {
                damping = 39;
                refinement = 4;
            } else {
                break;
            }
        } while (!accuracy.isMetBy(best) && 2.0 * terms[0] * terms[1] * refinement * refinement <= MOST_NODES);
        return best;
    }

    private record Twice(double value, double firstTruncation, double secondTruncation, double rounding) {}

    private Twice invertTwice(EulerInversion first, EulerInversion second, int[] terms, double level, double discount) {
        Lanes q = first.nodes(0, terms[0] * first.refinement());
        Lanes p = second.nodes(0, terms[1] * second.refinement());
        int width = q.width();
        // At a complex p the function of T is complex. Its real and imaginary parts come from p and its conjugate.
        Lanes allQ = new Lanes(2 * width * p.width());
        Lanes allP = Lanes.filled(allQ.width(), p.re[0]);
        for (int at = 0; at < allQ.width(); at++) {
            allQ.re[at] = q.re[0];
            allQ.im[at] = q.im[at % width];
            allP.im[at] = (at / width % 2 == 0 ? 1 : -1) * p.im[at / (2 * width)];
        }
        Samples samples = transform(allQ, allP, discount, new double[] {level});
        Lanes values = samples.values()[0];
        double scale = values.abs(0);
        allQ.setProduct(allQ, allP);
        allQ.invert();
        values.setProduct(values, allQ);
        Lanes inS = new Lanes(p.width());
        Lanes cutShort = new Lanes(p.width());
        int fewer = (terms[0] - terms[0] / 4) * first.refinement();
        for (int j = 0; j < p.width(); j++) {
            Lanes plus = values.slice(2 * j * width, (2 * j + 1) * width);
            Lanes minus = values.slice((2 * j + 1) * width, (2 * j + 2) * width);
            Lanes real = new Lanes(width);
            real.addScaled(0.5, plus);
            real.addScaled(0.5, minus);
            Lanes imaginary = new Lanes(width);
            imaginary.addScaled(0, -0.5, plus);
            imaginary.addScaled(0, 0.5, minus);
            inS.re[j] = first.invert(real).value();
            inS.im[j] = first.invert(imaginary).value();
            cutShort.re[j] = first.invert(real.slice(0, fewer)).value();
            cutShort.im[j] = first.invert(imaginary.slice(0, fewer)).value();
        }
        EulerInversion.Value found = second.invert(inS);
        double rounding = first.gain() * second.gain() * scale * TimeInversion.rms(samples.noise()[0], allQ)
                + samples.bias()[0] * Math.abs(found.value());
        return new Twice(
                found.value(),
                4 * Math.abs(second.invert(cutShort).value() - found.value()),
                found.truncation(),
                rounding);
    }
}
