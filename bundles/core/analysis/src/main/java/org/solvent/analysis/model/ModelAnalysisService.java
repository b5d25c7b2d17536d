package org.solvent.analysis.model;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.solvent.api.BadInputException;
import org.solvent.api.analysis.ModelAnalysis;
import org.solvent.api.analysis.Scenario;
import org.solvent.api.analysis.Scenarios;
import org.solvent.api.analysis.Sweep;
import org.solvent.api.engine.Engine;
import org.solvent.api.engine.RequiredCapital;
import org.solvent.api.engine.Result;
import org.solvent.api.engine.Run;
import org.solvent.api.law.Laws;
import org.solvent.api.model.Fact;
import org.solvent.api.model.Model;
import org.solvent.api.model.ModelDocument;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.model.TreatyModel;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;

/** The model analysis service. Each question has a class of its own. */
@Component
public final class ModelAnalysisService implements ModelAnalysis {
    private final Engine engine;
    private final Laws laws;

    @Activate
    public ModelAnalysisService(@Reference Engine engine, @Reference Laws laws) {
        this.engine = engine;
        this.laws = laws;
    }

    @Override
    public <R> Sweep sweep(
            ModelDocument document,
            Scenarios scenarios,
            Run run,
            BiFunction<Model, Run, R> question,
            Consumer<Scenario<R>> results) {
        return new ParallelSweep<>(document, scenarios, question).run(run, results);
    }

    @Override
    public Optimum optimize(
            ModelDocument document,
            Scenarios scenarios,
            Function<Model, Question> question,
            OptionalDouble leastProfit,
            Run run,
            Consumer<Candidate> weighed) {
        return new GridOptimizer(engine, leastProfit).search(document, scenarios, question, run, weighed);
    }

    @Override
    public Result<RequiredCapital> capital(Question question, double target, Run run) {
        PartyCapitalCheck.requireReachable(engine, question, target, run);
        return engine.capital(question, target, run);
    }

    @Override
    public CapitalSplit split(Model model, double total, double horizon, Options options, Run run) {
        return new CapitalSplitSearch(engine, model, total, horizon, options).search(run);
    }

    @Override
    public List<Feedback> feedback(Question question, double[] shares, Run run) {
        return MarketFeedback.compare(engine, question, shares, run);
    }

    @Override
    public Laws.Approximation approximate(Model model, double accuracy) {
        if (!((model instanceof TreatyModel shared ? shared.gross() : model) instanceof RenewalModel business)) {
            throw new BadInputException(
                    "a " + model.kind() + " model has no one claim law; give a renewal or treaty model");
        }
        return laws.approximate(business.claims(), accuracy);
    }

    @Override
    public List<Fact> describe(ModelDocument.Built built, Run run) {
        return ModelDescription.of(built, engine.describe(built.model(), run));
    }
}
