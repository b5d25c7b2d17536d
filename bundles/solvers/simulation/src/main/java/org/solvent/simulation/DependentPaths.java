package org.solvent.simulation;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.solvent.api.model.DependentModel;
import org.solvent.api.paths.Paths;
import org.solvent.api.paths.Walk;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Question;
import org.solvent.numerics.Loading;
import org.solvent.numerics.Lundberg;

/** Simulates waits and claims that are drawn in pairs. */
@Component
public final class DependentPaths implements Paths<DependentModel> {
    @Override
    public Class<DependentModel> modelType() {
        return DependentModel.class;
    }

    @Override
    public Walk finite(DependentModel model, Question question, double end) {
        return new Paired(model, end, Double.POSITIVE_INFINITY, 0);
    }

    @Override
    public boolean isRuinCertain(DependentModel model) {
        return !model.isDefective()
                && !DependentModel.of(model.firstPairs(), model.firstPairs(), model.premium())
                        .isDefective()
                && Loading.isNegative(model.loading());
    }

    @Override
    public Optional<Walk> ultimate(DependentModel model, Question question, double cutOff) {
        DoubleUnaryOperator growth = s -> model.pairs().stream()
                .mapToDouble(pair ->
                        pair.weight() * pair.claim().laplace(s) * pair.waiting().laplace(-s * model.premium()))
                .sum();
        double coefficient = Loading.isPositive(model.loading())
                ? Lundberg.coefficient(growth, s -> 1, 0, model.typicalAmount())
                : 0;
        Walk walk =
                new Paired(model, Plan.discountedAway(question, cutOff), -Math.log(cutOff / 2) / coefficient, cutOff);
        return Optional.of(walk).filter(own -> own.claimsPerPath() < Double.MAX_VALUE);
    }

    private record Paired(DependentModel model, double end, double safeGain, double cutOff) implements Walk {
        @Override
        public double claimsPerPath() {
            double gain = model.premium() * model.meanWait() - model.meanClaim();
            double untilStop = model.isDefective() ? 1 / (1 - DependentModel.weight(model.pairs())) : Double.MAX_VALUE;
            return 1
                    + Math.min(
                            Math.min(end / model.meanWait(), untilStop), gain > 0 ? safeGain / gain : Double.MAX_VALUE);
        }

        @Override
        public Walker walker(RandomGenerator random, Control control) {
            Draws first = Draws.of(model.firstPairs(), random);
            Draws usual = Draws.of(model.pairs(), random);
            double premium = model.premium() * RenewalWalk.PREMIUM_GUARD;
            return records -> {
                double time = 0;
                double paid = 0;
                for (int count = 0; records[0].threshold() < Double.POSITIVE_INFINITY; count++) {
                    Draws draws = count == 0 ? first : usual;
                    int pair = draws.choice().draw(random);
                    time += pair < 0 ? 0 : draws.waits()[pair].getAsDouble();
                    if (pair < 0 || time > end * RenewalWalk.PREMIUM_GUARD) {
                        records[0].loss(end, paid / RenewalWalk.PREMIUM_GUARD - premium * end, 0);
                        return;
                    }
                    double claim = draws.claims()[pair].getAsDouble();
                    paid += claim;
                    double loss = paid / RenewalWalk.PREMIUM_GUARD - premium * time;
                    if (loss < -safeGain) {
                        return;
                    }
                    records[0].loss(Math.min(end, time / RenewalWalk.PREMIUM_GUARD), loss, claim);
                    if (((count + 1) & RenewalWalk.CHECK_MASK) == 0) {
                        control.checkpoint();
                    }
                }
            };
        }
    }

    private record Draws(CycleWalk.Choice choice, DoubleSupplier[] waits, DoubleSupplier[] claims) {
        static Draws of(List<DependentModel.Pair> pairs, RandomGenerator random) {
            return new Draws(
                    new CycleWalk.Choice(
                            IntStream.range(0, pairs.size()).toArray(),
                            pairs.stream()
                                    .mapToDouble(DependentModel.Pair::weight)
                                    .toArray(),
                            1),
                    pairs.stream().map(pair -> pair.waiting().sampler(random)).toArray(DoubleSupplier[]::new),
                    pairs.stream().map(pair -> pair.claim().sampler(random)).toArray(DoubleSupplier[]::new));
        }
    }
}
