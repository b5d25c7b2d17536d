package org.solvent.api.analysis;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.api.solver.Options;

/** Which laws to fit to claims, and how to make a model of the best. Immutable. */
public final class FitRequest {
    /** The usual families by maximum likelihood, a constant frequency from the claims' dates, and no premium. */
    public static final FitRequest DEFAULT = new FitRequest(
            List.of(),
            Options.NONE,
            0,
            1,
            OptionalDouble.empty(),
            Trend.CONSTANT,
            OptionalDouble.empty(),
            OptionalDouble.empty());

    /** Among the families, stands for every one that is installed. */
    public static final String ALL = "all";

    /** Among the families, makes the candidate with the most weight in a recommendation the fitted law. */
    public static final String BEST = "best";

    /** The fitters' option for the amount at which a spliced law's tail begins. It is chosen unless given. */
    public static final String SPLICE = "splice";

    /** The fitters' option for a spliced law's tail: {@code pareto} or {@code gpd}. It is chosen unless given. */
    public static final String TAIL = "tail";

    private static final int MOST_SAMPLES = 100_000;

    private final List<String> families;
    private final Options options;
    private final int testSamples;
    private final long seed;
    private final OptionalDouble frequency;
    private final Trend trend;
    private final OptionalDouble loading;
    private final OptionalDouble premium;

    /** The trends that the frequency may follow, if the dates show one. Later releases may add to these. */
    public enum Trend {
        /** None. */
        CONSTANT,
        /** A polynomial that is never negative. */
        POLYNOMIAL,
        /** Growth or decline at a steady rate. */
        EXPONENTIAL,
        /** Whichever fits best. */
        BEST
    }

    private FitRequest(
            List<String> families,
            Options options,
            int testSamples,
            long seed,
            OptionalDouble frequency,
            Trend trend,
            OptionalDouble loading,
            OptionalDouble premium) {
        if (frequency.isPresent() && trend != Trend.CONSTANT) {
            throw new BadInputException("a given frequency has no trend; give --frequency or --intensity, not both");
        }
        this.families = families;
        this.options = options;
        this.testSamples = testSamples;
        this.seed = seed;
        this.frequency = frequency;
        this.trend = trend;
        this.loading = loading;
        this.premium = premium;
    }

    /**
     * Names the families to fit, and the only ones that a recommendation weighs.
     *
     * @param names those of fitters, in any case, or {@link #ALL} or {@link #BEST}; none for the usual ones
     * @return a copy
     */
    public FitRequest withFamilies(List<String> names) {
        List<String> lower = names.stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
        return new FitRequest(lower, options, testSamples, seed, frequency, trend, loading, premium);
    }

    /** {@return a copy with options for the fitters} See {@link org.solvent.api.fit.Fitter}, {@link #SPLICE} and {@link #TAIL}. */
    public FitRequest withOptions(Options forFitters) {
        return new FitRequest(families, forFitters, testSamples, seed, frequency, trend, loading, premium);
    }

    /**
     * Asks for p-values, from simulated and refitted samples.
     *
     * @param samples from 0, for no test, to 100,000
     * @return a copy
     * @throws BadInputException if the number is out of range
     */
    public FitRequest withTestSamples(long samples) {
        if (samples < 0 || samples > MOST_SAMPLES) {
            throw new BadInputException(
                    "--p-values is " + samples + "; give up to " + MOST_SAMPLES + " samples, such as 199");
        }
        return new FitRequest(families, options, (int) samples, seed, frequency, trend, loading, premium);
    }

    /** {@return a copy with another seed for all its random numbers} */
    public FitRequest withSeed(long newSeed) {
        return new FitRequest(families, options, testSamples, newSeed, frequency, trend, loading, premium);
    }

    /**
     * Gives the frequency, which is then taken as known. The claims' dates play no part.
     *
     * @param perYear finite and above zero
     * @return a copy
     * @throws BadInputException if it is out of range, or if there is a trend
     */
    public FitRequest withFrequency(double perYear) {
        if (!(perYear > 0 && Double.isFinite(perYear))) {
            throw new BadInputException("--frequency is " + perYear + "; give the claims in a year, above zero");
        }
        return new FitRequest(
                families, options, testSamples, seed, OptionalDouble.of(perYear), trend, loading, premium);
    }

    /**
     * Lets the frequency follow the claims' trend for five years, after which it is held steady.
     *
     * @return a copy
     * @throws BadInputException if the frequency is given
     */
    public FitRequest withTrend(Trend allowed) {
        return new FitRequest(families, options, testSamples, seed, frequency, allowed, loading, premium);
    }

    /**
     * Sets the premium by its margin over the fitted law's expected claims, in place of any premium given.
     *
     * @param margin finite and -1 or more: 0.1 for 10%
     * @return a copy
     * @throws BadInputException if it is out of range
     */
    public FitRequest withLoading(double margin) {
        if (!(margin >= -1 && Double.isFinite(margin))) {
            throw new BadInputException("--loading is " + margin + "; give the premium's margin, such as 0.1");
        }
        return new FitRequest(
                families,
                options,
                testSamples,
                seed,
                frequency,
                trend,
                OptionalDouble.of(margin),
                OptionalDouble.empty());
    }

    /**
     * Sets the premium, in place of any loading given.
     *
     * @param perYear finite and zero or more, after expenses
     * @return a copy
     * @throws BadInputException if it is out of range
     */
    public FitRequest withPremium(double perYear) {
        if (!(perYear >= 0 && Double.isFinite(perYear))) {
            throw new BadInputException("--premium is " + perYear + "; give the year's premium, zero or more");
        }
        return new FitRequest(
                families,
                options,
                testSamples,
                seed,
                frequency,
                trend,
                OptionalDouble.empty(),
                OptionalDouble.of(perYear));
    }

    /** {@return the families named, in lower case; empty for the usual ones} */
    public List<String> families() {
        return families;
    }

    /** {@return the fitters' options} */
    public Options options() {
        return options;
    }

    /** {@return the samples behind each p-value; 0 for no test} */
    public int testSamples() {
        return testSamples;
    }

    /** {@return the seed, 1 by default} */
    public long seed() {
        return seed;
    }

    /** {@return the claims in a year, if they are given} */
    public OptionalDouble frequency() {
        return frequency;
    }

    /** {@return the trends allowed} */
    public Trend trend() {
        return trend;
    }

    /** {@return the loading, if that sets the premium} */
    public OptionalDouble loading() {
        return loading;
    }

    /** {@return the year's premium, if it is given} */
    public OptionalDouble premium() {
        return premium;
    }

    private List<Object> fields() {
        return List.of(families, options, testSamples, seed, frequency, trend, loading, premium);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FitRequest that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return "FitRequest" + fields();
    }
}
