package org.solvent.models;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.solvent.api.Named;
import org.solvent.api.law.Law;
import org.solvent.api.law.Treaty;
import org.solvent.api.model.Fact;
import org.solvent.api.model.JointLoss;
import org.solvent.api.model.Model;
import org.solvent.api.model.ModelKind;
import org.solvent.api.model.Parameters;
import org.solvent.api.model.PeriodModel;

/** {@code model: periods}: an insurer and a reinsurer that share each period's total loss. */
@Component
@Named("periods")
public final class PeriodsKind implements ModelKind {
    @Override
    public Model build(Parameters p) {
        p.allow("losses", "premium", "loading", "treaty", "insurer", "reinsurer");
        List<Parameters> parties = List.of(p.section("insurer"), p.section("reinsurer"));
        parties.forEach(party -> party.allow("capital", "premium", "loading", "left"));
        List<Law> laws = p.hasList("losses") ? p.laws("losses") : List.of(p.law("losses"));
        List<Treaty> treaties = Periods.sections(p, "treaty").stream()
                .map(terms -> Sharing.treaty(terms, "stop-loss"))
                .toList();
        Periods periods = new Periods()
                .with(p, "losses", laws.size())
                .with(p, "treaty", treaties.size())
                .withPremiums(List.of(p, parties.get(0), parties.get(1)));
        List<JointLoss> losses = new ArrayList<>();
        List<double[]> premiums = new ArrayList<>();
        for (int period = 0; period < periods.distinct(); period++) {
            JointLoss loss = new JointLoss.Shared(Periods.at(laws, period), Periods.at(treaties, period));
            losses.add(loss);
            premiums.add(Sharing.premiums(p, period, loss.mean(0), loss.mean(1)));
        }
        List<PeriodModel.Risk> risks = IntStream.range(0, 2)
                .mapToObj(k -> Periods.risk(
                        JointLoss.Shared.side(k).label(),
                        parties.get(k),
                        premiums.stream().map(both -> both[k]).toList()))
                .toList();
        return PeriodModel.of(risks, losses, periods.covered());
    }

    @Override
    public List<Fact> describe(Model model) {
        return Periods.describe((PeriodModel) model);
    }
}
