package org.solvent.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.solvent.api.model.BailoutModel;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.paths.PathRecord;
import org.solvent.api.paths.Paths;
import org.solvent.api.paths.Walk;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Question;

/** Simulates a parent and its subsidiaries, claim by claim in the order of time. */
@Component
public final class BailoutPaths implements Paths<BailoutModel> {
    @Override
    public Class<BailoutModel> modelType() {
        return BailoutModel.class;
    }
    /** The subsidiaries' businesses, then the parent's own if it has one. */
    private static List<RenewalModel> businesses(BailoutModel model) {
        return Stream.concat(
                        model.subsidiaries().stream().map(BailoutModel.Subsidiary::business),
                        model.ownBusiness().stream())
                .toList();
    }

    @Override
    public Walk finite(BailoutModel model, Question question, double end) {
        return new Group(
                model,
                question.events(),
                end,
                businesses(model).stream()
                        .mapToDouble(business -> Double.POSITIVE_INFINITY)
                        .toArray(),
                0);
    }

    @Override
    public Optional<Walk> ultimate(BailoutModel model, Question question, double cutOff) {
        double end = Plan.discountedAway(question, cutOff);
        double[] safe = businesses(model).stream()
                .mapToDouble(business -> RenewalPaths.safeGain(
                        business, cutOff / businesses(model).size()))
                .toArray();
        return Double.isFinite(end) || Arrays.stream(safe).allMatch(Double::isFinite)
                ? Optional.of(new Group(model, question.events(), end, safe, cutOff))
                : Optional.empty();
    }

    /** A path stops at its end, or once every business stood at its safe surplus after its latest claim. */
    private record Group(BailoutModel model, List<String> events, double end, double[] safe, double cutOff)
            implements Walk {
        @Override
        public double claimsPerPath() {
            List<RenewalModel> businesses = businesses(model);
            double years = IntStream.range(0, safe.length)
                    .mapToDouble(k -> new RenewalWalk(businesses.get(k), end, safe[k], 0).claimsPerPath()
                            / businesses.get(k).frequency())
                    .max()
                    .orElseThrow();
            return years
                    * businesses.stream().mapToDouble(RenewalModel::frequency).sum();
        }

        @Override
        public Walker walker(RandomGenerator random, Control control) {
            List<RenewalModel> businesses = businesses(model);
            List<BailoutModel.Subsidiary> subsidiaries = model.subsidiaries();
            DoubleSupplier[] waits =
                    businesses.stream().map(own -> own.waits().sampler(random)).toArray(DoubleSupplier[]::new);
            DoubleSupplier[] claims =
                    businesses.stream().map(own -> own.claims().sampler(random)).toArray(DoubleSupplier[]::new);
            DoubleSupplier[] fixed = subsidiaries.stream()
                    .map(own -> own.fixed().map(law -> law.sampler(random)).orElse(() -> 0))
                    .toArray(DoubleSupplier[]::new);
            double[] premiums = businesses.stream()
                    .mapToDouble(own -> own.premium() * RenewalWalk.PREMIUM_GUARD)
                    .toArray();
            double income = model.premium() * RenewalWalk.PREMIUM_GUARD;
            int ruin = events.indexOf("ruin");
            int bailout = events.indexOf(BailoutModel.BAILOUT);
            double[] next = new double[safe.length];
            double[] spent = new double[safe.length];
            double[] surplus = new double[safe.length];
            return records -> {
                for (int k = 0; k < next.length; k++) {
                    next[k] = waits[k].getAsDouble();
                    spent[k] = k < fixed.length ? -subsidiaries.get(k).buffer() : 0;
                    surplus[k] = -spent[k];
                }
                double paid = 0;
                for (int count = 1, k = earliest(next);
                        next[k] <= end * RenewalWalk.PREMIUM_GUARD;
                        count++, k = earliest(next)) {
                    double time = next[k];
                    double claim = claims[k].getAsDouble();
                    spent[k] += claim;
                    surplus[k] = premiums[k] * time - (k < fixed.length ? spent[k] : paid + claim);
                    if (k == fixed.length || surplus[k] < 0) {
                        double cost = k == fixed.length
                                ? claim
                                : fixed[k].getAsDouble() - subsidiaries.get(k).proportional() * surplus[k];
                        paid += cost;
                        spent[k] += surplus[k];
                        reach(records, bailout, k == fixed.length ? -1 : Double.POSITIVE_INFINITY, time, 0);
                        reach(records, ruin, paid / RenewalWalk.PREMIUM_GUARD - income * time, time, cost);
                    }
                    if (surplus[k] > safe[k] && IntStream.range(0, safe.length).allMatch(j -> surplus[j] > safe[j])) {
                        return;
                    }
                    if ((count & RenewalWalk.CHECK_MASK) == 0) {
                        control.checkpoint();
                    }
                    next[k] = time + waits[k].getAsDouble();
                }
                reach(
                        records,
                        ruin,
                        paid / RenewalWalk.PREMIUM_GUARD - income * end,
                        end * RenewalWalk.PREMIUM_GUARD,
                        0);
            };
        }

        private void reach(PathRecord[] records, int slot, double loss, double time, double cost) {
            if (slot >= 0) {
                records[slot].loss(Math.min(end, time / RenewalWalk.PREMIUM_GUARD), loss, cost);
            }
        }

        private static int earliest(double[] times) {
            int first = 0;
            for (int k = 1; k < times.length; k++) {
                first = times[k] < times[first] ? k : first;
            }
            return first;
        }
    }
}
