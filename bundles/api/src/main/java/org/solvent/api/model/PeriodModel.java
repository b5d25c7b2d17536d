package org.solvent.api.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;

/**
 * Several dependent risks whose capitals are checked at the end of each period (Castañer, Claramunt and Lefèvre).
 * Periods are independent. A list with one entry holds for every period.
 */
public final class PeriodModel implements Parties {
    /** The event that no risk is ruined and each ends with at least its {@link Risk#left()}: their φ(t, x). */
    public static final String SURVIVAL = "survival";

    /** The event that the reinsurer survives, given that the insurer does. */
    public static final String CONDITIONAL = "reinsurer-survival-given-insurer";

    /** Followed by k: the event that k or more of the risks are ruined. */
    public static final String AT_LEAST = "at-least-";

    /** The longest horizon. */
    public static final int MAX_PERIODS = 10_000;

    private final List<Risk> risks;
    private final List<JointLoss> losses;
    private final int covered;
    private final int subject;

    /**
     * One risk or party.
     *
     * @param premiums by period
     * @param left the capital that it must end with for the event {@value PeriodModel#SURVIVAL}
     */
    public record Risk(String name, double capital, List<Double> premiums, double left) {
        /**
         * Checks the ranges.
         *
         * @throws BadInputException if an amount is negative, or there is no premium
         */
        public Risk {
            premiums = List.copyOf(premiums);
            if (!(capital >= 0 && left >= 0)
                    || premiums.isEmpty()
                    || !premiums.stream().allMatch(premium -> premium >= 0)) {
                throw new BadInputException("the capital or a premium of " + name + " is negative; give zero or more");
            }
        }

        /** The premium of a period, counted from 0. */
        public double premium(int period) {
            return premiums.get(premiums.size() == 1 ? 0 : period);
        }
    }

    private PeriodModel(List<Risk> risks, List<JointLoss> losses, int covered, int subject) {
        this.risks = risks;
        this.losses = losses;
        this.covered = covered;
        this.subject = subject;
    }

    /**
     * Obtains a model whose subject is the first risk.
     *
     * @param covered the number of periods that the model speaks of, at most {@value #MAX_PERIODS}
     * @throws BadInputException if there is no risk or no loss, or a loss is not for that many risks
     */
    public static PeriodModel of(List<Risk> risks, List<JointLoss> losses, int covered) {
        if (risks.isEmpty() || losses.isEmpty() || losses.stream().anyMatch(loss -> loss.risks() != risks.size())) {
            throw new BadInputException(
                    "the losses are not for " + risks.size() + " risks; give one loss for each risk");
        }
        int shortest = IntStream.concat(
                        IntStream.of(losses.size()),
                        risks.stream().mapToInt(risk -> risk.premiums().size()))
                .filter(length -> length > 1)
                .reduce(Math.min(covered, MAX_PERIODS), Math::min);
        return new PeriodModel(List.copyOf(risks), List.copyOf(losses), shortest, 0);
    }

    /** One or more, in the order of the losses' risks. */
    public List<Risk> risks() {
        return risks;
    }

    /** The losses of a period, counted from 0. */
    public JointLoss losses(int period) {
        return losses.get(losses.size() == 1 ? 0 : period);
    }

    /** How many periods it takes to have seen every different one. */
    public int distinctPeriods() {
        return Math.min(
                covered, risks.stream().mapToInt(risk -> risk.premiums().size()).reduce(losses.size(), Math::max));
    }

    /** Each risk's capital, with a given one for the subject. */
    public double[] capitals(double ofSubject) {
        return IntStream.range(0, risks.size())
                .mapToDouble(k -> k == subject ? ofSubject : risks.get(k).capital())
                .toArray();
    }

    @Override
    public void checkHorizon(double horizon) {
        if (horizon != Math.rint(horizon) || horizon > MAX_PERIODS) {
            throw new BadInputException("the horizon is " + (Double.isInfinite(horizon) ? "inf" : horizon)
                    + ", but capital is checked only at the end of a period; give --horizon a whole number of periods, up to "
                    + MAX_PERIODS);
        }
        if (horizon > covered) {
            throw new BadInputException(
                    "the horizon is " + (int) horizon + " periods, but a list in the model covers only " + covered
                            + "; lengthen the list, or shorten the horizon");
        }
    }

    @Override
    public List<String> parties() {
        return risks.stream().map(Risk::name).toList();
    }

    @Override
    public String subject() {
        return risks.get(subject).name();
    }

    @Override
    public double capital() {
        return risks.get(subject).capital();
    }

    @Override
    public PeriodModel about(String party) {
        return new PeriodModel(
                risks, losses, covered, Objects.checkIndex(parties().indexOf(party), risks.size()));
    }

    @Override
    public String kind() {
        return losses.get(0) instanceof JointLoss.Shared ? "periods" : "multirisk";
    }

    @Override
    public double typicalAmount() {
        return DoubleStream.of(losses.get(0).mean(subject), risks.get(subject).premium(0), capital())
                .filter(amount -> amount > 0 && Double.isFinite(amount))
                .findFirst()
                .orElse(1);
    }

    @Override
    public List<String> events() {
        return Stream.concat(parties().stream(), Stream.of("any")).toList();
    }

    @Override
    public List<String> furtherEvents() {
        List<String> events = new ArrayList<>(List.of(SURVIVAL));
        IntStream.rangeClosed(1, risks.size()).forEach(k -> events.add(AT_LEAST + k));
        if (kind().equals("periods")) {
            events.add(CONDITIONAL);
        }
        return events;
    }

    @Override
    public OptionalDouble expectedProfit() {
        return IntStream.range(0, distinctPeriods())
                .mapToDouble(
                        period -> risks.get(0).premium(period) - losses(period).mean(0))
                .average();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PeriodModel that
                && risks.equals(that.risks)
                && losses.equals(that.losses)
                && covered == that.covered
                && subject == that.subject;
    }

    @Override
    public int hashCode() {
        return Objects.hash(risks, losses, covered, subject);
    }
}
