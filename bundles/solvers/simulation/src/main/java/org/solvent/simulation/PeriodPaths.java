package org.solvent.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.osgi.service.component.annotations.Component;
import org.solvent.api.law.Law;
import org.solvent.api.law.Treaty;
import org.solvent.api.model.JointLoss;
import org.solvent.api.model.PeriodModel;
import org.solvent.api.paths.PathRecord;
import org.solvent.api.paths.Paths;
import org.solvent.api.paths.Walk;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Question;
import org.solvent.numerics.Vectors;

/** Simulates several risks period by period. For {@code survival} it counts the failures, at a path's end. */
@Component
public final class PeriodPaths implements Paths<PeriodModel> {
    @Override
    public Class<PeriodModel> modelType() {
        return PeriodModel.class;
    }

    @Override
    public Optional<String> declines(PeriodModel model, Question question) {
        return question.events().contains(PeriodModel.CONDITIONAL)
                ? Optional.of("it gives no conditional survival")
                : Optional.empty();
    }

    @Override
    public boolean isSurvival(String event) {
        return event.equals(PeriodModel.SURVIVAL);
    }

    @Override
    public Walk finite(PeriodModel model, Question question, double end) {
        return new Walk() {
            @Override
            public double claimsPerPath() {
                return 1
                        + IntStream.range(0, (int) end)
                                .mapToDouble(period -> draws(model.losses(period)))
                                .sum();
            }

            @Override
            public Walker walker(RandomGenerator random, Control control) {
                return new PeriodWalker(model, question.events(), (int) end, random, control);
            }
        };
    }

    private static double draws(JointLoss loss) {
        if (loss instanceof JointLoss.Compound compound) {
            return 1 + compound.count();
        }
        List<Law> laws = loss instanceof JointLoss.Shared shared
                ? List.of(shared.loss())
                : loss instanceof JointLoss.Independent each ? each.margins() : List.of();
        return loss.risks()
                + laws.stream()
                        .mapToDouble(law -> law.definition().get("count") instanceof Map<?, ?> count
                                        && count.get("mean") instanceof Double mean
                                ? mean
                                : 0)
                        .sum();
    }

    /** Adds one period's losses to the risks' totals. */
    private static Consumer<double[]> adder(JointLoss loss, RandomGenerator random) {
        if (loss instanceof JointLoss.Shared shared) {
            DoubleSupplier whole = shared.loss().sampler(random);
            return totals -> {
                double amount = Math.max(0, whole.getAsDouble());
                totals[0] += shared.treaty().paid(Treaty.Side.INSURER, amount);
                totals[1] += shared.treaty().paid(Treaty.Side.REINSURER, amount);
            };
        }
        if (loss instanceof JointLoss.Independent independent) {
            List<DoubleSupplier> margins = independent.margins().stream()
                    .map(law -> law.sampler(random))
                    .toList();
            return totals -> Arrays.setAll(
                    totals, k -> totals[k] + Math.max(0, margins.get(k).getAsDouble()));
        }
        if (loss instanceof JointLoss.Compound compound) {
            DiscreteSampler counts = PoissonSampler.of(random::nextLong, compound.count());
            Consumer<double[]> claim = adder(compound.claims(), random);
            return totals -> {
                for (int left = counts.sample(); left > 0; left--) {
                    claim.accept(totals);
                }
            };
        }
        JointLoss.Table table = (JointLoss.Table) loss;
        double[][] points = table.points().stream()
                .map(point -> point.stream()
                        .mapToDouble(amount -> Math.max(0, amount))
                        .toArray())
                .toArray(double[][]::new);
        DiscreteSampler choice = GuideTableDiscreteSampler.of(
                random::nextLong,
                table.weights().stream().mapToDouble(Double::doubleValue).toArray());
        return totals -> Vectors.addScaled(1, points[choice.sample()], totals);
    }

    private static final class PeriodWalker implements Walk.Walker {
        /** A period can hold many claims, so a long path is checked this often. */
        private static final int PERIODS_BETWEEN_CHECKS = 256;

        private final PeriodModel model;
        private final List<Consumer<double[]>> adders = new ArrayList<>();
        private final Control control;
        private final int subject;
        private final double[] capitals;
        private final double[] paid;
        private final double[] earned;
        private final boolean[] ruined;
        /** For each event, the risk that it is about, or -1. */
        private final int[] about;
        /** For each other event, how many risks it takes to be ruined. */
        private final int[] needed;

        private final int survival;

        PeriodWalker(PeriodModel model, List<String> events, int periods, RandomGenerator random, Control control) {
            this.model = model;
            this.control = control;
            subject = model.parties().indexOf(model.subject());
            capitals = model.capitals(0);
            paid = new double[capitals.length];
            earned = new double[capitals.length];
            ruined = new boolean[capitals.length];
            about = events.stream().mapToInt(model.parties()::indexOf).toArray();
            needed = events.stream()
                    .mapToInt(event -> event.startsWith(PeriodModel.AT_LEAST)
                            ? Integer.parseInt(event.substring(PeriodModel.AT_LEAST.length()))
                            : 1)
                    .toArray();
            survival = events.indexOf(PeriodModel.SURVIVAL);
            IdentityHashMap<JointLoss, Consumer<double[]>> known = new IdentityHashMap<>();
            for (int period = 0; period < periods; period++) {
                adders.add(known.computeIfAbsent(model.losses(period), loss -> adder(loss, random)));
            }
        }

        private double loss(int risk) {
            return paid[risk] / RenewalWalk.PREMIUM_GUARD - earned[risk];
        }

        @Override
        public void drawPath(PathRecord[] records) {
            Arrays.fill(paid, 0);
            Arrays.fill(earned, 0);
            Arrays.fill(ruined, false);
            double worst = Double.NEGATIVE_INFINITY;
            for (int period = 0; period < adders.size(); period++) {
                if ((period + 1) % PERIODS_BETWEEN_CHECKS == 0) {
                    control.checkpoint();
                }
                adders.get(period).accept(paid);
                int others = 0;
                for (int risk = 0; risk < paid.length; risk++) {
                    earned[risk] += model.risks().get(risk).premium(period);
                    ruined[risk] |= risk != subject && loss(risk) > capitals[risk];
                    others += ruined[risk] ? 1 : 0;
                }
                worst = Math.max(worst, loss(subject));
                for (int e = 0; e < records.length; e++) {
                    boolean already = about[e] >= 0 ? ruined[about[e]] : others >= needed[e];
                    boolean upToSubject = about[e] >= 0 ? about[e] == subject : others + 1 == needed[e];
                    double loss = about[e] == subject ? loss(subject) : worst;
                    records[e].loss(period + 1, already ? Double.POSITIVE_INFINITY : upToSubject ? loss : -1, 0);
                }
            }
            for (int risk = 0; survival >= 0 && risk < paid.length; risk++) {
                double shortfall = loss(risk) + model.risks().get(risk).left() / RenewalWalk.PREMIUM_GUARD;
                records[survival].loss(
                        adders.size(),
                        risk == subject ? shortfall : shortfall > capitals[risk] ? Double.POSITIVE_INFINITY : -1,
                        0);
            }
        }
    }
}
