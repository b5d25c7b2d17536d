package org.solvent.api.dividends;

import org.osgi.annotation.versioning.ProviderType;
import org.solvent.api.engine.Result;
import org.solvent.api.engine.Run;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;

/**
 * The service that values a company's dividend barrier, and finds the best one. A Poisson renewal model counts as a
 * company of one line. A question gives the model, the capitals, the discount and the options; its horizons play no part.
 *
 * <p>Every method throws {@link org.solvent.api.BadInputException} for another kind of model, or a discount that is not
 * above the interest. The engine's failures pass through.
 */
@ProviderType
public interface DividendPolicy {
    /** The best barrier from one capital. */
    @ProviderType
    interface Choice {
        /** {@return the barrier and its dividends} */
        DividendValue dividends();

        /** {@return how far off the best barrier can be, given the errors of the values that it was chosen by} */
        double barrierError();
    }

    /**
     * Values the model's own barrier.
     *
     * @return a row for each capital
     * @throws org.solvent.api.BadInputException if the model has none
     */
    Result<DividendValue> value(Question question, Run run);

    /**
     * Finds the barrier that gives most, among all of them.
     *
     * @return a row for each capital
     */
    Result<Choice> best(Question question, Run run);

    /**
     * Finds the barrier that gives most, among those that hold ruin to a target.
     *
     * @param horizon finite and above zero
     * @param target in (0, 1)
     * @return a row for each capital that is large enough; the others have a note
     * @throws org.solvent.api.BadInputException if an argument is out of range, or no capital is large enough
     */
    Result<Choice> bestWithin(Question question, double horizon, double target, Run run);

    /**
     * Says what a barrier does to ruin.
     *
     * @return one row: ruin within the horizon, from the value's capital and under its barrier, with no discount
     */
    Result<Estimate> ruin(Question question, DividendValue under, double horizon, Run run);
}
