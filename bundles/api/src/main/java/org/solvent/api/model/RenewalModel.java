package org.solvent.api.model;

import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.api.law.Law;

/**
 * One company with a steady premium and independent claims, separated by independent waits. Time starts with a fresh
 * wait. Exponential waits give the classical compound Poisson model.
 */
public final class RenewalModel implements Model {
    private final Law claims;
    private final Law waits;
    private final double premium;

    private RenewalModel(Law claims, Law waits, double premium) {
        this.claims = claims;
        this.waits = waits;
        this.premium = premium;
    }

    /**
     * Obtains a model.
     *
     * @param claims the size of a claim: never negative, and not always zero
     * @param waits the time between claims: never negative, and not always zero
     * @param premium the income per unit of time, zero or more
     * @throws BadInputException if an argument is out of range
     */
    public static RenewalModel of(Law claims, Law waits, double premium) {
        requireAmounts("claims", claims);
        requireAmounts("waits", waits);
        if (!(premium >= 0 && Double.isFinite(premium))) {
            throw new BadInputException("the premium is " + premium + "; give a finite amount of zero or more");
        }
        return new RenewalModel(claims, waits, premium);
    }

    private static void requireAmounts(String what, Law law) {
        if (law.quantile(0) < 0 || !(law.survival(0) > 0)) {
            throw new BadInputException(
                    "the " + what + " can be negative or are always zero; give a law of positive amounts");
        }
    }

    /** The size of one claim. */
    public Law claims() {
        return claims;
    }

    /** The time from one claim to the next. */
    public Law waits() {
        return waits;
    }

    /** The income per unit of time. */
    public double premium() {
        return premium;
    }

    /** The long-run number of claims per unit of time. */
    public double frequency() {
        return 1 / waits.mean();
    }

    /** The premium's margin over the expected claims: 0.2 for 20%, and -1 if their mean is infinite. */
    public double loading() {
        return premium * waits.mean() / claims.mean() - 1;
    }

    /** Whether the waits are exponential. */
    public boolean isPoisson() {
        return waits.phaseType().filter(law -> law.order() == 1).isPresent();
    }

    @Override
    public OptionalDouble expectedProfit() {
        return OptionalDouble.of(premium - frequency() * claims.mean());
    }

    @Override
    public String kind() {
        return "renewal";
    }

    @Override
    public double typicalAmount() {
        double mean = claims.mean();
        return Double.isFinite(mean) ? mean : claims.quantile(1 - claims.survival(0) / 2);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RenewalModel that
                && claims.equals(that.claims)
                && waits.equals(that.waits)
                && Double.compare(premium, that.premium) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(claims, waits, premium);
    }
}
