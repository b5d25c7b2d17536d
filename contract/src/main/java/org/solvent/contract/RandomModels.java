package org.solvent.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.solvent.api.law.Law;
import org.solvent.api.law.PhaseType;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.model.CycleModel;
import org.solvent.api.model.Regime;
import org.solvent.api.model.RenewalModel;
import org.solvent.distributions.LawService;
import org.solvent.distributions.PhaseTypeService;

/** Seeded models with claims of about one money unit, and about one claim per unit of time. */
public final class RandomModels {
    private static final PhaseTypes CHAINS = new PhaseTypeService();

    private RandomModels() {}

    /** A phase-type law with a given mean. */
    public static PhaseType law(SplittableRandom random, double mean) {
        return CHAINS.matching(mean, mean * mean * random.nextDouble(0.3, 3));
    }

    /** A constant. */
    public static Law constant(double value) {
        return new LawService().empirical(new double[] {value});
    }

    /** Two to four regimes with triggers, random durations and spontaneous moves. */
    public static CycleModel cycle(
            SplittableRandom random, double moneyUnit, boolean poisson, CycleModel.TriggerRule rule) {
        int count = random.nextInt(2, 5);
        Law sharedWaits = law(random, 1);
        List<Regime> regimes = new ArrayList<>();
        for (int g = 0; g < count; g++) {
            Law waits = poisson
                    ? CHAINS.exponential(random.nextDouble(0.5, 2))
                    : random.nextBoolean() ? sharedWaits : law(random, 0.7);
            PhaseType claims = law(random, moneyUnit * random.nextDouble(0.5, 1.5));
            double premium = random.nextDouble(1.2, 2.5) * claims.mean() / waits.mean();
            Regime regime = Regime.of("r" + g, RenewalModel.of(claims, waits, premium))
                    .withTriggers(List.of(
                            new Regime.Trigger(
                                    moneyUnit * random.nextDouble(0.5, 1), Map.of("r" + random.nextInt(count), 0.4)),
                            new Regime.Trigger(
                                    moneyUnit * random.nextDouble(1.5, 3), Map.of("r" + (g + 1) % count, 1.0))));
            if (random.nextBoolean()) {
                regime = regime.withDuration(law(random, 2), Map.of("r" + random.nextInt(count), 1.0));
            }
            regimes.add(random.nextBoolean() ? regime : regime.withMoves(Map.of("r" + random.nextInt(count), 0.3)));
        }
        return CycleModel.of(regimes, "r0", rule);
    }
}
