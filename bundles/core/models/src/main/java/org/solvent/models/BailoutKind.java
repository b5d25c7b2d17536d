package org.solvent.models;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.solvent.api.Named;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.model.BailoutModel;
import org.solvent.api.model.Fact;
import org.solvent.api.model.Model;
import org.solvent.api.model.ModelKind;
import org.solvent.api.model.Parameters;
import org.solvent.api.model.RenewalModel;
import org.solvent.numerics.Loading;

/** {@code model: bailout}. */
@Component
@Named("bailout")
public final class BailoutKind implements ModelKind {
    /** A simulation looks through them all at every claim. */
    private static final int MAX_SUBSIDIARIES = 100;

    private final PhaseTypes phaseTypes;
    private final Laws laws;

    @Activate
    public BailoutKind(@Reference PhaseTypes phaseTypes, @Reference Laws laws) {
        this.phaseTypes = phaseTypes;
        this.laws = laws;
    }

    @Override
    public Model build(Parameters p) {
        p.allow("parent", "subsidiary", "subsidiaries", "costs");
        List<Parameters> sections = p.oneOf("subsidiary", "subsidiaries").equals("subsidiary")
                ? List.of(p.section("subsidiary"))
                : p.sections("subsidiaries");
        if (sections.size() > MAX_SUBSIDIARIES) {
            throw p.problem(
                    "subsidiaries", "there are " + sections.size() + " subsidiaries; give at most " + MAX_SUBSIDIARIES);
        }
        List<BailoutModel.Subsidiary> subsidiaries =
                sections.stream().map(own -> subsidiary(own, p)).toList();
        Parameters parent = p.section("parent");
        parent.allow("premium", "loading", "claims", "frequency", "waits");
        return parent.has("claims")
                ? BailoutModel.of(Business.renewal(parent, phaseTypes), subsidiaries)
                : BailoutModel.of(Business.nonNegative(parent, "premium"), subsidiaries);
    }

    private BailoutModel.Subsidiary subsidiary(Parameters p, Parameters top) {
        p.allow("capital", "floor", "claims", "frequency", "waits", "premium", "loading", "costs");
        double capital = p.number("capital");
        double floor = p.has("floor") ? p.number("floor") : 0;
        if (capital < floor) {
            throw p.problem(
                    "capital",
                    "the capital " + capital + " is below the floor " + floor + "; start at the floor or above it");
        }
        double proportional = 1;
        Optional<Law> fixed = Optional.empty();
        if (p.has("costs") || top.has("costs")) {
            Parameters costs = (p.has("costs") ? p : top).section("costs");
            costs.allow("proportional", "fixed");
            proportional = costs.has("proportional") ? Business.nonNegative(costs, "proportional") : 1;
            fixed = costs.has("fixed") ? Optional.of(fixed(costs)) : fixed;
        }
        return new BailoutModel.Subsidiary(Business.renewal(p, phaseTypes), capital, floor, proportional, fixed);
    }

    private Law fixed(Parameters costs) {
        Law law = costs.hasSection("fixed") ? costs.law("fixed") : laws.empirical(new double[] {costs.number("fixed")});
        if (law.quantile(0) < 0) {
            throw costs.problem("fixed", "the fixed cost can be negative; give zero or more");
        }
        return law;
    }

    @Override
    public List<Fact> describe(Model model) {
        BailoutModel group = (BailoutModel) model;
        List<Fact> facts = new ArrayList<>(List.of(new Fact("parent", "premium", group.premium())));
        group.ownBusiness().ifPresent(own -> facts.add(new Fact("parent", "loading on its own claims", own.loading())));
        for (int k = 0; k < group.subsidiaries().size(); k++) {
            BailoutModel.Subsidiary own = group.subsidiaries().get(k);
            String name = group.subsidiaries().size() == 1 ? "subsidiary" : "subsidiary " + (k + 1);
            RenewalModel business = own.business();
            facts.addAll(Business.describe(name + " claims", business.claims()));
            facts.addAll(Sharing.describe(
                    name,
                    own.capital(),
                    business.premium(),
                    business.frequency() * business.claims().mean()));
            facts.add(new Fact(
                    name, "bailouts", Loading.isPositive(business.loading()) ? "end sooner or later" : "never end"));
            facts.addAll(RenewalKind.lundberg(name, business));
        }
        return facts;
    }
}
