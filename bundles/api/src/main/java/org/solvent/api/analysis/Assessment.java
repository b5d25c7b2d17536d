package org.solvent.api.analysis;

import java.util.List;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;
import org.solvent.api.engine.Run;
import org.solvent.api.law.Law;
import org.solvent.api.solver.Options;

/** A recommended capital and what lies behind it. An amount that the claims cannot bound is infinite. Immutable. */
@ProviderType
public interface Assessment {
    /** {@return one for each horizon, ascending} */
    List<Recommendation> recommendations();

    /** {@return the laws weighed, the weightiest first; the weights sum to 1} */
    List<Candidate> candidates();

    /** {@return the fitted law and its model, which is mixed Erlang unless the request names families} */
    FittedClaims fitted();

    /** {@return the premium a year at the start; it stays fixed as the laws vary} */
    double premium();

    /** {@return a 90% range for the expected claims a year at the start} */
    Range expectedClaims();

    /** {@return the chance that the expected claims exceed the premium} */
    double underpricedChance();

    /** {@return how much a year's own frequency varies: its estimated coefficient of variation, 0 for Poisson counts} */
    double frequencyCv();

    /** {@return the most that one claim was taken to cost; infinite if there is no limit} */
    double maxClaim();

    /** {@return the observed tail at some of the claims' amounts, ascending, and thinned where they are many} */
    List<TailPoint> tail();

    /** {@return warnings that bear on the recommendation; the claims and the fitted law have their own} */
    List<String> notes();

    /**
     * Solves the fitted model, and the claims as they are at the same premium, each as if it were the truth.
     *
     * @param capitals finite and zero or more; none for round amounts up to the capital needed
     * @param resamples 20 to 100,000 for bootstrap bands, or 0 for none
     * @param options for the solver of the fitted model
     * @param run a solver that it names is for the fitted model
     * @return ruin and required capital at the request's horizons and target
     * @throws org.solvent.api.BadInputException if an argument is out of range; the engine's failures pass through too
     */
    RuinTables solve(double[] capitals, long resamples, Options options, Run run);

    /** From a low amount to a high one. */
    @ProviderType
    interface Range {
        /** {@return the lower end} */
        double low();

        /** {@return the upper end; may be infinite} */
        double high();
    }

    /** The capital for one horizon. Its range holds the capital that the true law needs with a chance of 90%. */
    @ProviderType
    interface Recommendation extends Range {
        /** {@return the horizon in years} */
        double horizon();

        /** {@return the ruin probability to stay within} */
        double target();

        /** {@return the amount at which ruin, averaged over what the claims leave uncertain, equals the target} */
        double capital();

        /** {@return the capital if the leading candidate and the estimated arrivals were the truth} */
        double bestEstimate();

        /** {@return roughly what share of that ruin is due to claims larger than any seen; NaN unless the capital is finite and above zero} */
        double unseenShare();
    }

    /** One law that was weighed. */
    @ProviderType
    interface Candidate {
        /** {@return a name for people, which no other candidate has} */
        String name();

        /** {@return the fitter's name} */
        String family();

        /** {@return where its tail begins, if it is spliced} */
        OptionalDouble splice();

        /** {@return the law from zero up, whatever the claims' thresholds} */
        Law law();

        /** {@return its Bayesian information criterion on all the claims} */
        double bic();

        /** {@return its share in the recommendation, from 0 to 1, by its fit to the tail} */
        double weight();

        /** {@return for each recommendation, the capital if this law and Poisson arrivals were the truth} */
        List<Double> capitals();
    }

    /** What the claims above one amount show. Its range is a 90% range for the tail index. */
    @ProviderType
    interface TailPoint extends Range {
        /** {@return the amount} */
        double amount();

        /** {@return how many claims known in full exceed it} */
        double claimsAbove();

        /** {@return the chance of a larger claim, by Kaplan and Meier, halfway down its step at this amount} */
        double survival();

        /** {@return by how much larger claims exceed it on average, censored ones as far as known; NaN if none does} */
        double meanExcess();

        /** {@return Hill's estimate of the tail index, which is 1 / shape for a Pareto tail; NaN if no claim is larger} */
        double tailIndex();
    }
}
