package org.solvent.api.company;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.osgi.annotation.versioning.ProviderType;
import org.solvent.api.BadInputException;
import org.solvent.api.analysis.Scenario;
import org.solvent.api.analysis.Scenarios;
import org.solvent.api.analysis.Sweep;
import org.solvent.api.engine.RequiredCapital;
import org.solvent.api.engine.Result;
import org.solvent.api.engine.Run;
import org.solvent.api.model.Model;
import org.solvent.api.model.ModelDocument;
import org.solvent.api.solver.Question;

/**
 * The service that weighs reinsurance: what it costs in expected profit, against the capital that it saves. A question
 * here is about a {@link CompanyModel}, and has one horizon and one event; its capitals play no part. A call may throw
 * whatever the {@link org.solvent.api.engine.Engine} does.
 */
@ProviderType
public interface ProgrammeAnalysis {
    /** A company under one programme. */
    @ProviderType
    interface Outcome {
        /** {@return a year's net income less its expected outgo, before any interest; perhaps minus infinity} */
        double expectedProfit();

        /** {@return the absolute error of the expected profit} */
        double profitError();

        /** {@return the capital that holds ruin to the target, in one row} */
        Result<RequiredCapital> capital();
    }

    /** The programmes of a grid. */
    @ProviderType
    interface Frontier {
        /** {@return every programme that was answered, by rising capital} */
        List<Scenario<Outcome>> all();

        /** {@return those that no other beats in capital or expected profit while matching it in the other, likewise} */
        List<Scenario<Outcome>> efficient();

        /**
         * Chooses a programme.
         *
         * @param costOfCapital the yearly return that capital must earn, zero or more
         * @param mostCapital the capital at hand; infinite for no limit
         * @param leastProfit the expected profit that must be left; minus infinity for no limit
         * @return the one within both limits with the most expected profit after the cost of its capital, if any
         */
        Optional<Scenario<Outcome>> best(double costOfCapital, double mostCapital, double leastProfit);

        /** {@return which programmes failed, as those whose layers overlap do} */
        Sweep sweep();

        /** {@return warnings about the comparison} */
        List<String> notes();
    }

    /** What one treaty does, found by leaving it out and keeping the rest. */
    @ProviderType
    interface TreatyEffect {
        /** {@return the treaty} */
        ReinsuranceTreaty treaty();

        /** {@return the company without it, with the other layers' loadings priced afresh} */
        Outcome without();
    }

    /**
     * Weighs a company as it stands.
     *
     * @param target the probability of ruin to stay within, in (0, 1)
     * @return its expected profit and capital
     * @throws BadInputException if the question is not about a company, or has several horizons
     */
    Outcome outcome(Question question, double target, Run run);

    /**
     * Leaves out each treaty in turn.
     *
     * @param target in (0, 1)
     * @return an effect for each treaty, in the programme's order
     * @throws BadInputException as {@link #outcome} does
     */
    List<TreatyEffect> effects(Question question, double target, Run run);

    /**
     * Suggests programmes around a company's own: each treaty left out, quota shares in steps, towers bought from a
     * higher layer, and their lowest retention and top limit moved wherever a loading prices them.
     *
     * @return a grid that includes the programme as written
     * @throws BadInputException if the model is no company, has no treaty, or has too many to combine
     */
    Scenarios alternatives(ModelDocument document);

    /**
     * Weighs every programme of a grid.
     *
     * @param question makes each company's question
     * @param target in (0, 1)
     * @return the programmes, and which are efficient
     * @throws BadInputException if the grid changes a layer's cover but not its fixed premium, or is too large to hold
     */
    Frontier frontier(
            ModelDocument document, Scenarios scenarios, Function<Model, Question> question, double target, Run run);
}
