package org.solvent.api.company;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One layer of an excess-of-loss or stop-loss treaty. Immutable.
 *
 * <p>A loss x puts min(limit, (x - retention)<sup>+</sup>) into the layer. With Z the year's sum of these so far, the
 * cover used is min((Z - aggregate deductible)<sup>+</sup>, {@link #annualLimit()}), and the company has recovered
 * its placed share of that. Under a stop loss, x is the year's total so far and Z is the one term. Retention, limit and
 * deductible are for the whole layer; premium and recoveries are for the placed share.
 */
public final class Layer {
    /** The most reinstatements that may be listed. */
    public static final int MAX_REINSTATEMENTS = 100;

    private final String name;
    private final double retention;
    private final double limit;
    private final double aggregateDeductible;
    private final Optional<List<Double>> reinstatements;
    private final double share;
    private final OptionalDouble premium;
    private final OptionalDouble loading;

    private Layer(Builder builder) {
        name = builder.name;
        retention = builder.retention;
        limit = builder.limit;
        aggregateDeductible = builder.aggregateDeductible;
        reinstatements = builder.reinstatements;
        share = builder.share;
        premium = builder.premium;
        loading = builder.loading;
    }

    /**
     * Starts a layer that is unlimited, wholly placed and reinstated free.
     *
     * @param name not blank
     * @param retention finite, zero or more
     * @return a builder, whose methods throw {@link org.solvent.api.BadInputException} for a figure out of range
     */
    public static Builder builder(String name, double retention) {
        return new Builder(Terms.name("layer", name), Terms.amount(label(name), "retention", retention));
    }

    /** {@return a builder that starts from this layer's terms} */
    public Builder toBuilder() {
        Builder builder = new Builder(name, retention);
        builder.limit = limit;
        builder.aggregateDeductible = aggregateDeductible;
        builder.reinstatements = reinstatements;
        builder.share = share;
        builder.premium = premium;
        builder.loading = loading;
        return builder;
    }

    public String name() {
        return name;
    }

    public double retention() {
        return retention;
    }

    /** {@return the layer's width, as in "20 xs 10"; infinite if it has no top} */
    public double limit() {
        return limit;
    }

    public double aggregateDeductible() {
        return aggregateDeductible;
    }

    /** {@return the price of each reinstatement as a share of the premium; empty if they are unlimited and free} */
    public Optional<List<Double>> reinstatements() {
        return reinstatements;
    }

    /** {@return the placed share} */
    public double share() {
        return share;
    }

    /** {@return the yearly up-front premium for the placed share, if it is given as an amount} */
    public OptionalDouble premium() {
        return premium;
    }

    /** {@return the up-front premium's margin over the pure premium, if the premium is given so} */
    public OptionalDouble loading() {
        return loading;
    }

    /** {@return the most cover that a year can use: K + 1 limits with K reinstatements, and otherwise infinite} */
    public double annualLimit() {
        return reinstatements.isPresent() ? (reinstatements.get().size() + 1) * limit : Double.POSITIVE_INFINITY;
    }

    /** {@return whether an aggregate deductible or limited reinstatements make a recovery depend on earlier ones} */
    public boolean hasAnnualTerms() {
        return aggregateDeductible > 0 || reinstatements.isPresent();
    }

    /** {@return what a loss of zero or more puts into the whole layer, before its annual terms} */
    public double lossToLayer(double loss) {
        return loss <= retention ? 0 : Math.min(limit, loss - retention);
    }

    /** {@return the year's recoveries, given the year's sum of {@link #lossToLayer}} */
    public double recovered(double total) {
        return share == 0 ? 0 : share * used(total);
    }

    /** {@return the year's reinstatement premiums as a multiple of the up-front premium, given the same sum} */
    public double reinstated(double total) {
        double limits = used(total) / limit;
        double multiple = 0;
        List<Double> prices = reinstatements.orElse(List.of());
        for (int k = 0; k < prices.size() && k < limits; k++) {
            multiple += prices.get(k) * Math.min(1, limits - k);
        }
        return multiple;
    }

    private double used(double total) {
        return total <= aggregateDeductible ? 0 : Math.min(total - aggregateDeductible, annualLimit());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Layer that
                && name.equals(that.name)
                && retention == that.retention
                && limit == that.limit
                && aggregateDeductible == that.aggregateDeductible
                && reinstatements.equals(that.reinstatements)
                && share == that.share
                && premium.equals(that.premium)
                && loading.equals(that.loading);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, retention, limit, aggregateDeductible, reinstatements, share, premium, loading);
    }

    @Override
    public String toString() {
        return label(name) + " (" + (Double.isInfinite(limit) ? "unlimited" : Terms.plain(limit)) + " xs "
                + Terms.plain(retention) + ")";
    }

    private static String label(String name) {
        return "layer `" + name + "`";
    }

    /** Collects a layer's terms. For one thread. */
    public static final class Builder {
        /** A dearer reinstatement is a percentage written without its sign. */
        private static final double DEAREST_REINSTATEMENT = 10;

        private final String name;
        private final double retention;
        private double limit = Double.POSITIVE_INFINITY;
        private double aggregateDeductible;
        private Optional<List<Double>> reinstatements = Optional.empty();
        private double share = 1;
        private OptionalDouble premium = OptionalDouble.empty();
        private OptionalDouble loading = OptionalDouble.empty();

        private Builder(String name, double retention) {
            this.name = name;
            this.retention = retention;
        }

        /** {@return this builder, with a finite width above zero} */
        public Builder limit(double width) {
            limit = Terms.positive(label(name), "limit", width);
            return this;
        }

        /** {@return this builder, with a yearly deductible of zero or more on the losses to the layer} */
        public Builder aggregateDeductible(double amount) {
            aggregateDeductible = Terms.amount(label(name), "aggregate-deductible", amount);
            return this;
        }

        /** {@return this builder, with a price from 0 to 10 premiums for each reinstatement; none gives one limit} */
        public Builder reinstatements(List<Double> prices) {
            if (prices.size() > MAX_REINSTATEMENTS) {
                throw Terms.problem(
                        label(name),
                        "there are " + prices.size() + " `reinstatements`; give at most " + MAX_REINSTATEMENTS
                                + ", or leave the key out for unlimited free ones");
            }
            prices.forEach(price -> Terms.upTo(DEAREST_REINSTATEMENT, label(name), "reinstatements", price));
            reinstatements = Optional.of(List.copyOf(prices));
            return this;
        }

        /** {@return this builder, with a placed share from 0 to 1} */
        public Builder share(double placed) {
            share = Terms.share(label(name), "share", placed);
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

        /**
         * Builds the layer.
         *
         * @return the layer
         * @throws org.solvent.api.BadInputException if it has no price, or reinstatements but no limit
         */
        public Layer build() {
            if (premium.isEmpty() && loading.isEmpty()) {
                throw Terms.problem(label(name), "`premium` or `loading` is missing; add one of them");
            }
            if (reinstatements.isPresent() && Double.isInfinite(limit)) {
                throw Terms.problem(
                        label(name), "there are `reinstatements` but no `limit` to reinstate; give the limit");
            }
            return new Layer(this);
        }
    }
}
