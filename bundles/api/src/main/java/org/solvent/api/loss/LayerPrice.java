package org.solvent.api.loss;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a layer's placed share is expected to pay and to earn in a year. Immutable. */
public final class LayerPrice {
    private final double expectedRecoveries;
    private final double expectedReinstatements;
    private final double error;

    private LayerPrice(double expectedRecoveries, double expectedReinstatements, double error) {
        this.expectedRecoveries = expectedRecoveries;
        this.expectedReinstatements = expectedReinstatements;
        this.error = error;
    }

    /**
     * Obtains a price.
     *
     * @param expectedRecoveries zero or more, and perhaps infinite
     * @param expectedReinstatements the reinstatement premiums, as a multiple of the up-front premium: zero or more
     * @param error the absolute error of the pure premium, estimated from above
     * @return the price
     */
    public static LayerPrice of(double expectedRecoveries, double expectedReinstatements, double error) {
        return new LayerPrice(expectedRecoveries, expectedReinstatements, error);
    }

    /** {@return the up-front premium at which the expected premiums equal the expected recoveries; perhaps infinite} */
    public double purePremium() {
        return expectedRecoveries / (1 + expectedReinstatements);
    }

    public double expectedRecoveries() {
        return expectedRecoveries;
    }

    /** {@return the expected reinstatement premiums, as a multiple of the up-front premium} */
    public double expectedReinstatements() {
        return expectedReinstatements;
    }

    /** {@return the absolute error of the pure premium, estimated from above} */
    public double error() {
        return error;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LayerPrice that
                && expectedRecoveries == that.expectedRecoveries
                && expectedReinstatements == that.expectedReinstatements
                && error == that.error;
    }

    @Override
    public int hashCode() {
        return Objects.hash(expectedRecoveries, expectedReinstatements, error);
    }

    @Override
    public String toString() {
        return purePremium() + " +/- " + error;
    }
}
