package org.solvent.models;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.solvent.api.Named;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.law.Treaty;
import org.solvent.api.model.Fact;
import org.solvent.api.model.Model;
import org.solvent.api.model.ModelKind;
import org.solvent.api.model.Parameters;
import org.solvent.api.model.TreatyModel;

/** {@code model: treaty}. */
@Component
@Named("treaty")
public final class TreatyKind implements ModelKind {
    private final PhaseTypes phaseTypes;
    private final Laws laws;

    @Activate
    public TreatyKind(@Reference PhaseTypes phaseTypes, @Reference Laws laws) {
        this.phaseTypes = phaseTypes;
        this.laws = laws;
    }

    @Override
    public Model build(Parameters p) {
        p.allow("claims", "frequency", "waits", "premium", "loading", "treaty", "insurer", "reinsurer");
        Law claims = Business.amounts(p, "claims");
        Law waits = Business.waits(p, phaseTypes);
        Treaty treaty = Sharing.treaty(p.section("treaty"), "excess-of-loss");
        for (Parameters priced : List.of(p, p.section("insurer"), p.section("reinsurer"))) {
            if (priced.hasList("premium")) {
                throw priced.problem("premium", "`premium` is a list; give one rate, or use `model: periods`");
            }
        }
        Law kept = laws.paid(claims, treaty, Treaty.Side.INSURER);
        Law ceded = laws.paid(claims, treaty, Treaty.Side.REINSURER);
        double keptCapital = capital(p.section("insurer"));
        double cededCapital = capital(p.section("reinsurer"));
        double[] premiums = Sharing.premiums(p, 0, kept.mean() / waits.mean(), ceded.mean() / waits.mean());
        return TreatyModel.of(
                claims,
                waits,
                treaty,
                new TreatyModel.Party(keptCapital, premiums[0], kept),
                new TreatyModel.Party(cededCapital, premiums[1], ceded));
    }

    private static double capital(Parameters party) {
        party.allow("capital", "premium", "loading");
        return Business.nonNegative(party, "capital");
    }

    @Override
    public List<Fact> describe(Model model) {
        TreatyModel shared = (TreatyModel) model;
        List<Fact> facts =
                new ArrayList<>(Business.describe("claims", shared.gross().claims()));
        facts.add(new Fact("business", "frequency", shared.gross().frequency()));
        for (Treaty.Side side : Treaty.Side.values()) {
            TreatyModel.Party party = shared.party(side);
            facts.addAll(Sharing.describe(
                    side.label(),
                    party.capital(),
                    party.premium(),
                    party.claims().mean() * shared.gross().frequency()));
            shared.alone(side).ifPresent(own -> facts.addAll(RenewalKind.lundberg(side.label(), own)));
        }
        return facts;
    }
}
