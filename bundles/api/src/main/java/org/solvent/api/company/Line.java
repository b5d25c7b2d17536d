package org.solvent.api.company;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.solvent.api.law.Law;

/** A line of business: its own claims, its premium and its expenses. Immutable. */
public final class Line {
    private final String name;
    private final @Nullable Law claims;
    private final double frequency;
    private final double frequencyCv;
    private final OptionalDouble premium;
    private final OptionalDouble loading;
    private final double expenses;

    private Line(Builder builder) {
        name = builder.name;
        claims = builder.claims;
        frequency = builder.frequency;
        frequencyCv = builder.frequencyCv;
        premium = builder.premium;
        loading = builder.loading;
        expenses = builder.expenses;
    }

    /**
     * Starts a line with no claims of its own and no expenses.
     *
     * @param name not blank
     * @return a builder, whose methods throw {@link org.solvent.api.BadInputException} for a figure out of range
     */
    public static Builder builder(String name) {
        return new Builder(Terms.name("line", name));
    }

    public String name() {
        return name;
    }

    /** {@return the size of one of the line's own claims; empty if only {@link Events} hit it} */
    public Optional<Law> claims() {
        return Optional.ofNullable(claims);
    }

    /** {@return the expected number of its own claims a year; zero if it has none} */
    public double frequency() {
        return frequency;
    }

    /** {@return the coefficient of variation of the gamma factor, with mean 1, on each year's frequency} */
    public double frequencyCv() {
        return frequencyCv;
    }

    /** {@return the yearly premium, if it is given as an amount; see {@link CompanyModel#premium}} */
    public OptionalDouble premium() {
        return premium;
    }

    /** {@return the premium's margin over the expected claims, events included, if the premium is given so} */
    public OptionalDouble loading() {
        return loading;
    }

    /** {@return the share of the premium that goes on expenses} */
    public double expenses() {
        return expenses;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Line that
                && name.equals(that.name)
                && Objects.equals(claims, that.claims)
                && frequency == that.frequency
                && frequencyCv == that.frequencyCv
                && premium.equals(that.premium)
                && loading.equals(that.loading)
                && expenses == that.expenses;
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, claims, frequency, frequencyCv, premium, loading, expenses);
    }

    @Override
    public String toString() {
        return label(name);
    }

    private static String label(String name) {
        return "line `" + name + "`";
    }

    /** Collects a line's terms. For one thread. */
    public static final class Builder {
        private final String name;
        private @Nullable Law claims;
        private double frequency;
        private double frequencyCv;
        private OptionalDouble premium = OptionalDouble.empty();
        private OptionalDouble loading = OptionalDouble.empty();
        private double expenses;

        private Builder(String name) {
            this.name = name;
        }

        /**
         * Gives the line claims of its own.
         *
         * @param size never negative, and not always zero
         * @param perYear the expected number a year, above zero
         * @return this builder
         */
        public Builder claims(Law size, double perYear) {
            if (size.quantile(0) < 0 || !(size.survival(0) > 0)) {
                throw Terms.problem(
                        label(name), "`claims` can be negative or is always zero; give a law of positive amounts");
            }
            frequency = Terms.positive(label(name), "frequency", perYear);
            claims = size;
            return this;
        }

        /** {@return this builder, with a yearly factor whose coefficient of variation is from 0 to 3} */
        public Builder frequencyCv(double cv) {
            frequencyCv = Terms.upTo(Terms.LARGEST_CV, label(name), "frequency-cv", cv);
            return this;
        }

        /** {@return this builder, with a yearly premium of zero or more in place of any loading} */
        public Builder premium(double amount) {
            premium = OptionalDouble.of(Terms.amount(label(name), "premium", amount));
            loading = OptionalDouble.empty();
            return this;
        }

        /** {@return this builder, with a loading of -1 or more in place of any premium} */
        public Builder loading(double margin) {
            loading = OptionalDouble.of(Terms.loading(label(name), margin));
            premium = OptionalDouble.empty();
            return this;
        }

        /** {@return this builder, with expenses of a share, from 0 to 1, of the premium} */
        public Builder expenses(double share) {
            expenses = Terms.share(label(name), "expenses", share);
            return this;
        }

        /**
         * Builds the line.
         *
         * @return the line
         * @throws org.solvent.api.BadInputException if it has neither a premium nor a loading
         */
        public Line build() {
            if (premium.isEmpty() && loading.isEmpty()) {
                throw Terms.problem(label(name), "`premium` or `loading` is missing; add one of them");
            }
            return new Line(this);
        }
    }
}
