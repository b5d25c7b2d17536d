package org.solvent.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.solvent.api.Named;
import org.solvent.api.model.Fact;
import org.solvent.api.model.JointLoss;
import org.solvent.api.model.Model;
import org.solvent.api.model.ModelKind;
import org.solvent.api.model.Parameters;
import org.solvent.api.model.PeriodModel;
import org.solvent.numerics.Vectors;

/** {@code model: multirisk}: any number of dependent risks, each with its own capital. */
@Component
@Named("multirisk")
public final class MultiriskKind implements ModelKind {
    /** Each risk is an event of every question, and a column of every loss. */
    private static final int MAX_RISKS = 100;
    /** A simulated period draws every claim. */
    private static final double LARGEST_COUNT = 1e7;

    @Override
    public Model build(Parameters p) {
        p.allow("risks", "losses");
        Parameters all = p.section("risks");
        List<String> names = all.keys();
        if (names.isEmpty() || names.size() > MAX_RISKS) {
            throw p.problem("risks", "there are " + names.size() + " risks; give 1 to " + MAX_RISKS);
        }
        List<Parameters> sections = names.stream().map(all::section).toList();
        sections.forEach(risk -> risk.allow("capital", "premium", "loading", "left"));
        List<JointLoss> losses = Periods.sections(p, "losses").stream()
                .map(section -> loss(section, names.size()))
                .toList();
        Periods periods = new Periods().with(p, "losses", losses.size()).withPremiums(sections);
        List<PeriodModel.Risk> risks = new ArrayList<>();
        for (String name : names) {
            if (name.equals("any") || name.equals(PeriodModel.SURVIVAL) || name.startsWith(PeriodModel.AT_LEAST)) {
                throw all.problem(name, "`" + name + "` is the name of an event; give the risk another");
            }
            int k = risks.size();
            risks.add(Periods.risk(
                    name,
                    sections.get(k),
                    IntStream.range(0, periods.distinct())
                            .mapToObj(period -> Business.premium(
                                    sections.get(k),
                                    period,
                                    Periods.at(losses, period).mean(k)))
                            .toList()));
        }
        return PeriodModel.of(risks, losses, periods.covered());
    }

    private static JointLoss loss(Parameters p, int risks) {
        JointLoss loss = switch (p.choice("law", List.of("joint-table", "independent", "compound"))) {
            case "independent" -> independent(p);
            case "compound" -> compound(p);
            default -> table(p);
        };
        if (loss.risks() != risks) {
            throw p.problem(
                    "law",
                    "there are " + risks + " risks but " + loss.risks() + " losses; give one for each, in their order");
        }
        return loss;
    }

    private static JointLoss independent(Parameters p) {
        p.allow("law", "margins");
        return new JointLoss.Independent(p.laws("margins"));
    }

    private static JointLoss compound(Parameters p) {
        p.allow("law", "count", "claims");
        Parameters count = p.section("count");
        count.allow("law", "mean");
        count.choice("law", List.of("poisson"));
        if (count.positive("mean") > LARGEST_COUNT) {
            throw count.problem("mean", "the mean count is above the limit of " + (long) LARGEST_COUNT + "; lower it");
        }
        Parameters claims = p.section("claims");
        claims.choice("law", List.of("joint-table"));
        return new JointLoss.Compound(count.positive("mean"), table(claims));
    }

    private static JointLoss.Table table(Parameters p) {
        p.allow("law", "points", "weights", "file", "columns");
        boolean inFile = p.oneOf("points", "file").equals("file");
        double[][] points = inFile ? p.table("file", "columns") : p.matrix("points");
        return new JointLoss.Table(
                Arrays.stream(points).map(Vectors::toList).toList(),
                inFile
                        ? Collections.nCopies(points.length, 1.0 / points.length)
                        : Vectors.toList(p.weights("weights")));
    }

    @Override
    public List<Fact> describe(Model model) {
        return Periods.describe((PeriodModel) model);
    }
}
