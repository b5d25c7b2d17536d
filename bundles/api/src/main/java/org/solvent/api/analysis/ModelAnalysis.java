package org.solvent.api.analysis;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.osgi.annotation.versioning.ProviderType;
import org.solvent.api.BadInputException;
import org.solvent.api.engine.RequiredCapital;
import org.solvent.api.engine.Result;
import org.solvent.api.engine.Run;
import org.solvent.api.law.Laws;
import org.solvent.api.model.Fact;
import org.solvent.api.model.Model;
import org.solvent.api.model.ModelDocument;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;

/**
 * The service for questions about a model that take several of the engine's answers. A call may throw whatever the
 * {@link org.solvent.api.engine.Engine} does.
 */
@ProviderType
public interface ModelAnalysis {
    /** A setting that {@link #optimize} weighed. */
    @ProviderType
    interface Candidate {
        /** {@return the setting, with a result of one row} */
        Scenario<Result<Estimate>> scenario();

        /** {@return whether it leaves the expected profit that was asked for} */
        boolean isEligible();
    }

    /** The best setting of a grid. */
    @ProviderType
    interface Optimum {
        /** {@return the setting, with a result of one row; of equals, the first} */
        Scenario<Result<Estimate>> best();

        /** {@return whether another eligible setting is as good, to within their errors} */
        boolean isTied();

        /** {@return how many settings leave too little profit} */
        long ineligible();

        /** {@return which settings failed} */
        Sweep sweep();
    }

    /** The safest division of a group's capital. */
    @ProviderType
    interface CapitalSplit {
        /** {@return the parent's ruin, in one row whose capital is the parent's; the time is the whole search's} */
        Result<Estimate> parent();

        /** {@return what the subsidiary starts with, from its floor to the total} */
        double subsidiaryCapital();
    }

    /** Ruin when claims cause only a share of the market's moves, and the rest come by themselves. */
    @ProviderType
    interface Feedback {
        /** {@return the share, from 0 to 1} */
        double share();

        /** {@return the answer at that share} */
        Result<Estimate> result();

        /** {@return each row's probability over that at share 1, less 1; NaN where that is within its error of 0} */
        List<Double> relativeChanges();
    }

    /**
     * Puts one question to each scenario, on all cores. Only a few answers are ever held. A scenario that is bad input,
     * or that no solver answers, is counted, and the others go on.
     *
     * @param question called on several threads at once, with the run to use
     * @param results called on this thread for each scenario that was answered, in order
     * @return which scenarios failed
     * @throws RuntimeException the first scenario's failure, if none was answered
     */
    <R> Sweep sweep(
            ModelDocument document,
            Scenarios scenarios,
            Run run,
            BiFunction<Model, Run, R> question,
            Consumer<Scenario<R>> results);

    /**
     * Finds the scenario in which an event is least likely, or survival most likely.
     *
     * @param question makes each model's question, of one capital, one horizon and one event
     * @param leastProfit the expected profit per unit of time that a setting must leave, if any
     * @param weighed called on this thread for each setting that was answered, in order
     * @return the best setting
     * @throws BadInputException if nothing is varied, a question has several points, or no setting is eligible
     */
    Optimum optimize(
            ModelDocument document,
            Scenarios scenarios,
            Function<Model, Question> question,
            OptionalDouble leastProfit,
            Run run,
            Consumer<Candidate> weighed);

    /**
     * Finds the least capital as the engine does, once it is known that the subject's capital can meet the target.
     *
     * @param target in (0, 1)
     * @return a row for each horizon
     * @throws BadInputException if the event does not depend on that capital, or another party alone misses the target
     */
    Result<RequiredCapital> capital(Question question, double target, Run run);

    /**
     * Divides a capital between parent and subsidiary so that the parent's ruin is least likely.
     *
     * @param total finite, and at least the subsidiary's floor
     * @param horizon zero or more, or infinite
     * @return the division
     * @throws BadInputException unless the model is a bailout model with one subsidiary
     */
    CapitalSplit split(Model model, double total, double horizon, Options options, Run run);

    /**
     * Shows what it costs to ignore that claims move the market.
     *
     * @param shares each from 0 to 1, where 1 is the model as given
     * @return an answer for each share, in their order
     * @throws BadInputException unless the question's model is a cycle model with triggers
     */
    List<Feedback> feedback(Question question, double[] shares, Run run);

    /**
     * Finds a phase-type law that stands in for a model's claims.
     *
     * @param accuracy the relative error to allow in the survival function, in (0, 1)
     * @return the law, and how near it came
     * @throws BadInputException if the model has no one claim law
     */
    Laws.Approximation approximate(Model model, double accuracy);

    /**
     * Describes a model of any kind.
     *
     * @return what its kind and the solvers say of it; for a kind that says nothing, what every model tells
     */
    List<Fact> describe(ModelDocument.Built built, Run run);
}
