package org.solvent.contract;

import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.solvent.api.law.PhaseType;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.model.Model;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Question;
import org.solvent.distributions.PhaseTypeService;

/** Ruin probabilities that are known independently of every solver here. */
final class KnownValues {
    private static final PhaseTypes LAWS = new PhaseTypeService();
    private static final double FOREVER = Double.POSITIVE_INFINITY;

    private KnownValues() {}

    /** A question with one point, its answer, and how exactly that is known. */
    record Known(String source, Question question, double value, double within) {}

    static List<Known> all() {
        PhaseType unit = LAWS.exponential(1);
        RenewalModel classical = RenewalModel.of(unit, unit, 1.1);
        RenewalModel erlangWaits = RenewalModel.of(unit, LAWS.erlang(2, 2), 1.2);
        RenewalModel mixture = RenewalModel.of(LAWS.mixedErlang(new double[] {0.5, 0.5}, new int[] {1, 3}, 1), unit, 3);
        // With exponential claims and discount q, the value is (1 - r) exp(-r u) for the root r of c r² - (c - 1 - q) r
        // = q.
        double root = (0.05 + Math.sqrt(0.05 * 0.05 + 4 * 1.1 * 0.05)) / (2 * 1.1);
        String integral = "the integral formula for exponential claims, in 60 digits";
        String lundberg = "the root of Lundberg's equation for Erlang(2) waits";
        return List.of(
                known("Cramer's formula", classical, 10, FOREVER, Math.exp(-10.0 / 11) / 1.1, 1e-15),
                known(integral, classical, 0, 0.01, 0.00989591162932938, 1e-14),
                known(integral, classical, 10, 1000, 0.3648880159600066, 1e-14),
                known(integral, classical, 60, 20, 4.978020848951494e-11, 1e-22),
                known("no time passes", classical, 0, 0, 0, 0),
                known(lundberg, erlangWaits, 0, FOREVER, 0.782229, 5e-7),
                known(lundberg, erlangWaits, 5, FOREVER, 0.263300, 5e-7),
                known(lundberg, erlangWaits, 10, FOREVER, 0.088627, 5e-7),
                known("expected claims over premium, at capital 0", mixture, 0, FOREVER, 2.0 / 3, 1e-15),
                known("a negative loading", RenewalModel.of(unit, unit, 0.9), 25, FOREVER, 1, 0),
                known(
                        "no premium: the first claim ruins",
                        RenewalModel.of(unit, unit, 0),
                        0,
                        2,
                        -Math.expm1(-2),
                        1e-15),
                new Known(
                        "the discounted form of Cramer's formula",
                        point(classical, 4, FOREVER).withDiscount(0.05),
                        (1 - root) * Math.exp(-4 * root),
                        1e-15));
    }

    private static Known known(
            String source, Model model, double capital, double horizon, double value, double within) {
        return new Known(source, point(model, capital, horizon), value, within);
    }

    private static Question point(Model model, double capital, double horizon) {
        return Question.of(model, new double[] {capital}, new double[] {horizon});
    }
}
