package org.solvent.api.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;

/** What a capital is to achieve, and for what business. By default it holds ruin within one year to 0.5%. Immutable. */
public final class AssessRequest {
    private static final double USUAL_TARGET = 0.005;
    /** Each horizon costs a thousand ruin curves. */
    private static final int MOST_HORIZONS = 1_000;

    private final FitRequest fit;
    private final List<Double> horizons;
    private final double target;
    private final OptionalDouble maxClaim;

    private AssessRequest(FitRequest fit, List<Double> horizons, double target, OptionalDouble maxClaim) {
        this.fit = fit;
        this.horizons = horizons;
        this.target = target;
        this.maxClaim = maxClaim;
    }

    /**
     * Obtains a request.
     *
     * @param fit with a loading or a premium
     * @return the request
     * @throws BadInputException if it has neither
     */
    public static AssessRequest of(FitRequest fit) {
        if (fit.loading().isEmpty() && fit.premium().isEmpty()) {
            throw new BadInputException(
                    "--loading is missing; give the premium's margin, such as 0.1, or the year's --premium");
        }
        return new AssessRequest(fit, List.of(1.0), USUAL_TARGET, OptionalDouble.empty());
    }

    /**
     * Obtains the usual request at a loading.
     *
     * @param margin finite and -1 or more: 0.1 for 10%
     * @return the request
     * @throws BadInputException if the margin is out of range
     */
    public static AssessRequest atLoading(double margin) {
        return of(FitRequest.DEFAULT.withLoading(margin));
    }

    /**
     * Sets the horizons. No figure for one depends on the others.
     *
     * @param years 1 to 1,000 times of zero or more, in any order; infinity asks about ruin at any time
     * @return a copy
     * @throws BadInputException if they are out of range
     */
    public AssessRequest withHorizons(double... years) {
        if (years.length == 0
                || years.length > MOST_HORIZONS
                || !Arrays.stream(years).allMatch(time -> time >= 0)) {
            throw new BadInputException(
                    "the horizons cannot be used; give 1 to " + MOST_HORIZONS + " times of zero or more, or inf");
        }
        return new AssessRequest(
                fit,
                Arrays.stream(years).map(Math::abs).sorted().distinct().boxed().toList(),
                target,
                maxClaim);
    }

    /**
     * Sets the ruin probability that capital must stay within.
     *
     * @param probability in (0, 1)
     * @return a copy
     * @throws BadInputException if it is out of range
     */
    public AssessRequest withTarget(double probability) {
        if (!(probability > 0 && probability < 1)) {
            throw new BadInputException(
                    "the target is " + probability + "; give a probability between 0 and 1, such as 0.005");
        }
        return new AssessRequest(fit, horizons, probability, maxClaim);
    }

    /**
     * States the most that one claim can cost the company, for the recommendation and its candidates. Left unstated,
     * it is unlimited, unless the claims pile up at their largest amount.
     *
     * @param amount above zero; may be infinite
     * @return a copy
     * @throws BadInputException if it is out of range
     */
    public AssessRequest withMaxClaim(double amount) {
        if (!(amount > 0)) {
            throw new BadInputException("--max-claim is " + amount + "; give an amount above zero, or inf");
        }
        return new AssessRequest(fit, horizons, target, OptionalDouble.of(amount));
    }

    /** {@return the laws, the frequency and the premium} */
    public FitRequest fit() {
        return fit;
    }

    /** {@return the horizons in years, ascending} */
    public List<Double> horizons() {
        return horizons;
    }

    /** {@return the target} */
    public double target() {
        return target;
    }

    /** {@return the most that one claim can cost, if that is stated} */
    public OptionalDouble maxClaim() {
        return maxClaim;
    }

    private List<Object> fields() {
        return List.of(fit, horizons, target, maxClaim);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AssessRequest that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return "AssessRequest" + fields();
    }
}
