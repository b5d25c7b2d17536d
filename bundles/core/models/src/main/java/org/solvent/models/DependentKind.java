package org.solvent.models;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.solvent.api.Named;
import org.solvent.api.model.DependentModel;
import org.solvent.api.model.Fact;
import org.solvent.api.model.Model;
import org.solvent.api.model.ModelKind;
import org.solvent.api.model.Parameters;

/** {@code model: dependent}. */
@Component
@Named("dependent")
public final class DependentKind implements ModelKind {
    /** Each pair has a series of its own to compute. */
    private static final int MAX_PAIRS = 1_000;

    @Override
    public Model build(Parameters p) {
        p.allow("premium", "loading", "pairs", "first-pairs");
        List<DependentModel.Pair> pairs = pairs(p, "pairs");
        DependentModel free = DependentModel.of(pairs, p.has("first-pairs") ? pairs(p, "first-pairs") : pairs, 0);
        if (free.isDefective() && DependentModel.weight(pairs) > 0.999) {
            p.note("the pairs' weights sum to " + DependentModel.weight(pairs)
                    + ", so claims stop for good sooner or later;" + " if that is only rounding, make them sum to 1");
        }
        return DependentModel.of(pairs, free.firstPairs(), Business.premium(p, free.meanClaim() / free.meanWait()));
    }

    private static List<DependentModel.Pair> pairs(Parameters p, String key) {
        List<Parameters> sections = p.sections(key);
        if (sections.size() > MAX_PAIRS) {
            throw p.problem(key, "there are " + sections.size() + " pairs; give at most " + MAX_PAIRS);
        }
        List<DependentModel.Pair> pairs = new ArrayList<>();
        for (Parameters pair : sections) {
            pair.allow("weight", "wait", "claim");
            pairs.add(new DependentModel.Pair(
                    Business.nonNegative(pair, "weight"),
                    Business.amounts(pair, "wait"),
                    Business.amounts(pair, "claim")));
        }
        if (DependentModel.weight(pairs) > 1 + 1e-12) {
            throw p.problem(
                    key,
                    "the weights of `" + key + "` sum to " + (float) DependentModel.weight(pairs)
                            + "; make them sum to at most 1");
        }
        return pairs;
    }

    @Override
    public List<Fact> describe(Model model) {
        DependentModel own = (DependentModel) model;
        double weight = DependentModel.weight(own.pairs());
        double product = own.pairs().stream()
                        .mapToDouble(pair -> pair.weight()
                                * pair.waiting().mean()
                                * pair.claim().mean())
                        .sum()
                / weight;
        return List.of(
                new Fact("pairs", "chance of another claim", weight),
                new Fact("pairs", "mean wait", own.meanWait()),
                new Fact("pairs", "mean claim", own.meanClaim()),
                new Fact("pairs", "covariance of wait and claim", product - own.meanWait() * own.meanClaim()),
                new Fact("business", "premium", own.premium()),
                new Fact("business", "loading", own.loading()));
    }
}
