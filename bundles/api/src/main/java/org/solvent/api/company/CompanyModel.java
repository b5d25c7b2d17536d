package org.solvent.api.company;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.solvent.api.law.Law;
import org.solvent.api.model.Model;

/**
 * Lines of business that share one capital, under a reinsurance programme. Immutable.
 *
 * <p>Premiums, expenses and up-front reinsurance premiums flow evenly. Recoveries and reinstatement premiums fall due
 * with the claim. Frequency factors and annual terms start afresh each year.
 */
public final class CompanyModel implements Model {
    /** The further event that the capital is below zero at the end of some year, whatever it did in between. */
    public static final String YEAR_END_RUIN = "year-end-ruin";

    /** The most lines, and the most streams of events. */
    public static final int MAX_LINES = 200;

    /** The most layers in a programme. A quota share counts as one. */
    public static final int MAX_LAYERS = 100;

    /** The most claims and events expected in a year. */
    public static final double MAX_FREQUENCY = 1e9;

    private static final String LABEL = "the company";

    private final List<Line> lines;
    private final List<Events> jointEvents;
    private final double sharedFrequencyCv;
    private final List<ReinsuranceTreaty> treaties;
    private final double interest;
    private final double volatility;
    private final OptionalDouble dividendBarrier;

    private CompanyModel(Builder builder) {
        lines = builder.lines;
        jointEvents = builder.jointEvents;
        sharedFrequencyCv = builder.sharedFrequencyCv;
        treaties = builder.treaties;
        interest = builder.interest;
        volatility = builder.volatility;
        dividendBarrier = builder.dividendBarrier;
    }

    /**
     * Starts a company with no reinsurance, interest, volatility or dividends.
     *
     * @param lines 1 to {@link #MAX_LINES}
     * @return a builder, whose methods throw {@link org.solvent.api.BadInputException} for a figure out of range
     */
    public static Builder builder(List<Line> lines) {
        return new Builder(List.copyOf(lines));
    }

    /** {@return a builder that starts from this company} */
    public Builder toBuilder() {
        return builder(lines)
                .jointEvents(jointEvents)
                .sharedFrequencyCv(sharedFrequencyCv)
                .treaties(treaties)
                .interest(interest)
                .volatility(volatility)
                .dividendBarrier(dividendBarrier.orElse(Double.POSITIVE_INFINITY));
    }

    public List<Line> lines() {
        return lines;
    }

    /** {@return the independent streams of events that hit several lines at once} */
    public List<Events> jointEvents() {
        return jointEvents;
    }

    /** {@return the coefficient of variation of one yearly gamma factor on the frequencies of all lines and events} */
    public double sharedFrequencyCv() {
        return sharedFrequencyCv;
    }

    /** {@return the programme, in the order in which it applies} */
    public List<ReinsuranceTreaty> treaties() {
        return treaties;
    }

    /** {@return the continuously compounded yearly rate on the capital as it stands} */
    public double interest() {
        return interest;
    }

    /** {@return the standard deviation over one year of a Brownian motion added to the capital} */
    public double volatility() {
        return volatility;
    }

    /** {@return the level above which all capital is paid out at once; empty if there are no dividends} */
    public OptionalDouble dividendBarrier() {
        return dividendBarrier;
    }

    /** {@return whether there is interest, volatility or a dividend barrier} */
    public boolean hasDynamics() {
        return interest != 0 || volatility > 0 || dividendBarrier.isPresent();
    }

    /** {@return the expected number of claims and events a year} */
    public double frequency() {
        return lines.stream().mapToDouble(Line::frequency).sum()
                + jointEvents.stream().mapToDouble(Events::frequency).sum();
    }

    /** {@return a line's expected gross claims a year, its part of the events included; this may be infinite} */
    public double expectedClaims(Line line) {
        return line.claims().map(Law::mean).orElse(0.0) * line.frequency()
                + jointEvents.stream()
                        .mapToDouble(events -> events.frequency() * events.mean(line.name()))
                        .sum();
    }

    /** {@return a line's gross premium a year, as given or from its loading} */
    public double premium(Line line) {
        return line.premium().orElseGet(() -> (1 + line.loading().orElseThrow()) * expectedClaims(line));
    }

    @Override
    public String kind() {
        return "company";
    }

    @Override
    public List<String> furtherEvents() {
        return List.of(YEAR_END_RUIN);
    }

    /** The mean claim, with a line's median claim standing in for an infinite mean. */
    @Override
    public double typicalAmount() {
        double total = 0;
        for (Line line : lines) {
            double expected = expectedClaims(line);
            total += Double.isFinite(expected)
                    ? expected
                    : line.frequency()
                            * line.claims()
                                    .map(law -> law.quantile(1 - law.survival(0) / 2))
                                    .orElseThrow();
        }
        return total / frequency();
    }

    /** It grows as the deviation of a year's claims does, and a hundred steps are several such deviations. */
    @Override
    public double capitalStep() {
        double variance = lines.stream()
                .mapToDouble(line -> Math.pow(line.frequency() * line.frequencyCv(), 2))
                .sum();
        double deviation = Math.sqrt(frequency() + variance + Math.pow(frequency() * sharedFrequencyCv, 2));
        return typicalAmount() * Math.max(1, deviation / 10);
    }

    /** One year, where each year starts afresh: with annual terms or a varying frequency. */
    @Override
    public double usualHorizon() {
        boolean yearly = sharedFrequencyCv > 0
                || lines.stream().anyMatch(line -> line.frequencyCv() > 0)
                || jointEvents.stream().anyMatch(events -> events.frequencyCv() > 0)
                || treaties.stream()
                        .anyMatch(treaty -> treaty.type() == ReinsuranceTreaty.Type.STOP_LOSS
                                || treaty.layers().stream().anyMatch(Layer::hasAnnualTerms));
        return yearly ? 1 : Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CompanyModel that
                && lines.equals(that.lines)
                && jointEvents.equals(that.jointEvents)
                && sharedFrequencyCv == that.sharedFrequencyCv
                && treaties.equals(that.treaties)
                && interest == that.interest
                && volatility == that.volatility
                && dividendBarrier.equals(that.dividendBarrier);
    }

    @Override
    public int hashCode() {
        return Objects.hash(lines, jointEvents, sharedFrequencyCv, treaties, interest, volatility, dividendBarrier);
    }

    @Override
    public String toString() {
        List<Object> parts = new ArrayList<>(lines);
        parts.addAll(jointEvents);
        parts.addAll(treaties);
        return "company " + parts;
    }

    /** Collects a company's parts. For one thread. */
    public static final class Builder {
        private final List<Line> lines;
        private List<Events> jointEvents = List.of();
        private double sharedFrequencyCv;
        private List<ReinsuranceTreaty> treaties = List.of();
        private double interest;
        private double volatility;
        private OptionalDouble dividendBarrier = OptionalDouble.empty();

        private Builder(List<Line> lines) {
            this.lines = lines;
        }

        /** {@return this builder, with these streams of events} */
        public Builder jointEvents(List<Events> streams) {
            jointEvents = List.copyOf(streams);
            return this;
        }

        /** {@return this builder, with a shared yearly factor whose coefficient of variation is from 0 to 3} */
        public Builder sharedFrequencyCv(double cv) {
            sharedFrequencyCv = Terms.upTo(Terms.LARGEST_CV, LABEL, "shared-frequency-cv", cv);
            return this;
        }

        /** {@return this builder, with this programme, in order} */
        public Builder treaties(List<ReinsuranceTreaty> programme) {
            treaties = List.copyOf(programme);
            return this;
        }

        /** {@return this builder, with a yearly rate of interest from 0 to 1} */
        public Builder interest(double rate) {
            interest = Terms.share(LABEL, "interest", rate);
            return this;
        }

        /** {@return this builder, with a volatility of zero or more, in money} */
        public Builder volatility(double deviation) {
            volatility = Terms.amount(LABEL, "volatility", deviation);
            return this;
        }

        /** {@return this builder, with a barrier of zero or more; an infinite one pays no dividends} */
        public Builder dividendBarrier(double level) {
            dividendBarrier = level == Double.POSITIVE_INFINITY
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(Terms.amount("dividends", "barrier", level));
            return this;
        }

        /**
         * Builds the company.
         *
         * @return the company
         * @throws org.solvent.api.BadInputException if it is past a limit, a name is used twice or is not a line's, a
         *     line has no claims, or a loading is on an infinite mean
         */
        public CompanyModel build() {
            CompanyModel company = new CompanyModel(this);
            Consistency.check(company);
            return company;
        }
    }
}
