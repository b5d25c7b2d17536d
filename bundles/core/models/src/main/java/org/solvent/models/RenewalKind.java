package org.solvent.models;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.solvent.api.Named;
import org.solvent.api.law.Law;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.model.Fact;
import org.solvent.api.model.Model;
import org.solvent.api.model.ModelKind;
import org.solvent.api.model.Parameters;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.model.TrendModel;
import org.solvent.numerics.Loading;
import org.solvent.numerics.Lundberg;
import org.solvent.numerics.Vectors;

/** {@code model: renewal}. */
@Component
@Named("renewal")
public final class RenewalKind implements ModelKind {
    private final PhaseTypes phaseTypes;

    @Activate
    public RenewalKind(@Reference PhaseTypes phaseTypes) {
        this.phaseTypes = phaseTypes;
    }

    @Override
    public Model build(Parameters p) {
        p.allow("claims", "frequency", "waits", "premium", "loading");
        if (!p.hasSection("frequency") || p.has("waits")) {
            return Business.renewal(p, phaseTypes);
        }
        Law claims = Business.amounts(p, "claims");
        TrendModel.Intensity intensity = intensity(p.section("frequency"));
        double premium = Business.premium(p, claims.mean());
        return p.has("premium")
                ? TrendModel.withPremium(claims, intensity, premium)
                : TrendModel.withLoading(claims, intensity, p.number("loading"));
    }

    private static TrendModel.Intensity intensity(Parameters p) {
        p.allow("intensity", "coefficients", "initial", "growth", "until");
        double until = p.has("until") ? Business.nonNegative(p, "until") : Double.POSITIVE_INFINITY;
        return p.choice("intensity", List.of("polynomial", "exponential")).equals("polynomial")
                ? new TrendModel.Intensity(Vectors.toList(p.numbers("coefficients")), 0, until)
                : new TrendModel.Intensity(List.of(p.positive("initial")), p.number("growth"), until);
    }

    @Override
    public List<Fact> describe(Model model) {
        if (model instanceof TrendModel trend) {
            List<Fact> facts = new ArrayList<>(Business.describe("claims", trend.claims()));
            facts.add(new Fact(
                    "business", "frequency at the start", trend.intensity().at(0)));
            facts.add(new Fact(
                    "business",
                    "expected number of claims by time 1",
                    trend.intensity().cumulated(1)));
            facts.add(new Fact("business", "premium by time 1", trend.income(1)));
            return facts;
        }
        RenewalModel renewal = (RenewalModel) model;
        List<Fact> facts = new ArrayList<>(Business.describe("claims", renewal.claims()));
        if (!renewal.isPoisson()) {
            facts.addAll(Business.describe("waits", renewal.waits()));
        }
        facts.add(new Fact("business", "frequency", renewal.frequency()));
        facts.add(new Fact(
                "business",
                "expected claims",
                renewal.frequency() * renewal.claims().mean()));
        facts.add(new Fact("business", "premium", renewal.premium()));
        facts.add(new Fact("business", "loading", renewal.loading()));
        facts.addAll(lundberg("ruin", renewal));
        return facts;
    }

    static List<Fact> lundberg(String subject, RenewalModel model) {
        String name = "adjustment coefficient";
        if (!Loading.isPositive(model.loading())) {
            return List.of(new Fact(subject, name, "none: the premium does not exceed the expected claims"));
        }
        if (model.claims().quantile(1) <= model.premium() * model.waits().quantile(0)) {
            return List.of(new Fact(subject, name, "none: no claim can exceed the premium earned since the last"));
        }
        double coefficient = Lundberg.coefficient(
                model.claims()::laplace, model.waits()::laplace, model.premium(), model.typicalAmount());
        if (coefficient == 0) {
            return List.of(new Fact(subject, name, "none: the claims are heavy-tailed, so there is no Lundberg bound"));
        }
        return List.of(
                new Fact(subject, name, coefficient),
                new Fact(subject, "capital at which Lundberg's bound is 0.5%", -Math.log(0.005) / coefficient));
    }
}
