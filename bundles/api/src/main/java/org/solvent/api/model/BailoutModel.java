package org.solvent.api.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.api.law.Law;

/**
 * A parent company that restores each subsidiary to its floor whenever it falls below it. A question's capital, and
 * the event {@code ruin}, are the parent's.
 */
public final class BailoutModel implements Model {
    /** The event that there is at least one bailout. */
    public static final String BAILOUT = "bailout";

    private final double premium;
    private final @Nullable RenewalModel own;
    private final List<Subsidiary> subsidiaries;

    /**
     * One subsidiary, and what saving it costs.
     *
     * @param capital at least the floor
     * @param proportional what the parent pays for each unit of shortfall, zero or more
     * @param fixed what the parent pays on top, each time
     */
    public record Subsidiary(
            RenewalModel business, double capital, double floor, double proportional, Optional<Law> fixed) {
        /**
         * Checks the ranges.
         *
         * @throws BadInputException if the capital is below the floor, or a cost can be negative
         */
        public Subsidiary {
            if (!(capital >= floor && proportional >= 0)
                    || fixed.filter(law -> law.quantile(0) < 0).isPresent()) {
                throw new BadInputException(
                        "a subsidiary's capital is below its floor, or a cost is negative; correct it");
            }
        }

        /** The capital above the floor. */
        public double buffer() {
            return capital - floor;
        }
    }

    private BailoutModel(double premium, @Nullable RenewalModel own, List<Subsidiary> subsidiaries) {
        if (!(premium >= 0 && Double.isFinite(premium)) || subsidiaries.isEmpty()) {
            throw new BadInputException("the parent's premium is negative, or it has no subsidiary; give both");
        }
        this.premium = premium;
        this.own = own;
        this.subsidiaries = List.copyOf(subsidiaries);
    }

    /**
     * Obtains a parent that has only a premium, of zero or more.
     *
     * @throws BadInputException if the premium is out of range, or there is no subsidiary
     */
    public static BailoutModel of(double premium, List<Subsidiary> subsidiaries) {
        return new BailoutModel(premium, null, subsidiaries);
    }

    /**
     * Obtains a parent with claims of its own.
     *
     * @throws BadInputException if there is no subsidiary
     */
    public static BailoutModel of(RenewalModel parent, List<Subsidiary> subsidiaries) {
        return new BailoutModel(parent.premium(), parent, subsidiaries);
    }

    /** The parent's income per unit of time. */
    public double premium() {
        return premium;
    }

    /** The parent's own business, if it has claims. */
    public Optional<RenewalModel> ownBusiness() {
        return Optional.ofNullable(own);
    }

    /** One or more, in the order given. */
    public List<Subsidiary> subsidiaries() {
        return subsidiaries;
    }

    @Override
    public List<String> furtherEvents() {
        return List.of(BAILOUT);
    }

    @Override
    public String kind() {
        return "bailout";
    }

    @Override
    public double typicalAmount() {
        return subsidiaries.get(0).business().typicalAmount();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BailoutModel that
                && Double.compare(premium, that.premium) == 0
                && Objects.equals(own, that.own)
                && subsidiaries.equals(that.subsidiaries);
    }

    @Override
    public int hashCode() {
        return Objects.hash(premium, own, subsidiaries);
    }
}
