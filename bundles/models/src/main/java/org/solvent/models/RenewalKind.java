package org.solvent.models;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.solvent.api.Named;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.model.Fact;
import org.solvent.api.model.Model;
import org.solvent.api.model.ModelKind;
import org.solvent.api.model.Parameters;
import org.solvent.api.model.RenewalModel;
import org.solvent.numerics.Lundberg;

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
    public RenewalModel build(Parameters p) {
        p.allow("claims", "frequency", "waits", "premium", "loading");
        return Business.renewal(p, phaseTypes);
    }

    @Override
    public List<Fact> describe(Model model) {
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
        if (!(model.loading() > 1e-14)) {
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
