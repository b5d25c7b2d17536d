package org.solvent.analysis.programme;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.solvent.api.BadInputException;
import org.solvent.api.analysis.ModelAnalysis;
import org.solvent.api.analysis.Scenario;
import org.solvent.api.analysis.Scenarios;
import org.solvent.api.analysis.Sweep;
import org.solvent.api.company.CompanyAccounting;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.ProgrammeAnalysis;
import org.solvent.api.company.ReinsuranceTreaty;
import org.solvent.api.engine.Engine;
import org.solvent.api.engine.RequiredCapital;
import org.solvent.api.engine.Result;
import org.solvent.api.engine.Run;
import org.solvent.api.loss.LossFigure;
import org.solvent.api.loss.LossRequest;
import org.solvent.api.model.Model;
import org.solvent.api.model.ModelDocument;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;

/** The service that weighs programmes. */
@Component
public final class ProgrammeAnalysisService implements ProgrammeAnalysis {
    /** Every programme is held until the frontier is known, and each takes a capital search. */
    private static final int MOST_PROGRAMMES = 20_000;
    /** Of the outgo's figures, unless the user says: enough to rank programmes, and far quicker than the default. */
    private static final double TOLERANCE = 1e-4;

    private final Engine engine;
    private final ModelAnalysis analysis;
    private final CompanyAccounting accounting;

    record Weighed(double expectedProfit, double profitError, Result<RequiredCapital> capital) implements Outcome {}

    private record Effect(ReinsuranceTreaty treaty, Outcome without) implements TreatyEffect {}

    @Activate
    public ProgrammeAnalysisService(
            @Reference Engine engine, @Reference ModelAnalysis analysis, @Reference CompanyAccounting accounting) {
        this.engine = engine;
        this.analysis = analysis;
        this.accounting = accounting;
    }

    static CompanyModel company(Model model) {
        if (model instanceof CompanyModel company) {
            return company;
        }
        throw new BadInputException("a " + model.kind() + " model has no programme; give a company model");
    }

    @Override
    public Outcome outcome(Question question, double target, Run run) {
        CompanyModel company = company(question.model());
        if (question.horizons().length > 1) {
            throw new BadInputException("programmes are compared at one horizon; give one --horizon");
        }
        if (!(target > 0 && target < 1)) {
            throw new BadInputException(
                    "the target is " + target + "; give a probability between 0 and 1, such as 0.005");
        }
        CompanyAccounting.Premiums premiums = accounting.premiums(company, run.control());
        // The capital for one year's end is a quantile of the outgo, and comes with its mean for nothing.
        boolean isQuantile = question.events().equals(List.of(CompanyModel.YEAR_END_RUIN))
                && question.horizons()[0] == 1
                && !company.hasDynamics()
                && run.solver().isEmpty();
        Options given = isQuantile ? question.options() : Options.NONE;
        Options options = given.with(Options.TOLERANCE, given.tolerance(TOLERANCE));
        Result<LossFigure> outgo = engine.measure(
                (isQuantile ? LossRequest.atLevels(1 - target) : LossRequest.atLevels())
                        .withSubjects(LossRequest.OUTGO),
                LossRequest.question(company).withOptions(options),
                isQuantile ? run : Run.DEFAULT.withControl(run.control()));
        LossFigure mean = figure(outgo, LossFigure.MEAN);
        return new Weighed(
                premiums.netIncome() - mean.value(),
                premiums.error() + mean.error(),
                isQuantile ? fromQuantile(outgo, premiums, target) : engine.capital(question, target, run));
    }

    private static Result<RequiredCapital> fromQuantile(
            Result<LossFigure> outgo, CompanyAccounting.Premiums premiums, double target) {
        LossFigure quantile = figure(outgo, LossFigure.VAR);
        double shortfall = quantile.value() - premiums.netIncome();
        double error = quantile.error() + premiums.error();
        RequiredCapital capital =
                new RequiredCapital(1, target, Math.max(0, shortfall), shortfall + error < 0 ? 0 : error);
        return new Result<>(List.of(capital), outgo.notes(), outgo.solver(), outgo.options(), outgo.seconds());
    }

    private static LossFigure figure(Result<LossFigure> outgo, String statistic) {
        return outgo.rows().stream()
                .filter(figure -> figure.statistic().equals(statistic))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public List<TreatyEffect> effects(Question question, double target, Run run) {
        CompanyModel company = company(question.model());
        List<TreatyEffect> effects = new ArrayList<>();
        for (ReinsuranceTreaty treaty : company.treaties()) {
            CompanyModel without = company.toBuilder()
                    .treaties(company.treaties().stream()
                            .filter(other -> !other.equals(treaty))
                            .toList())
                    .build();
            effects.add(new Effect(treaty, outcome(question.withModel(without), target, run)));
        }
        return List.copyOf(effects);
    }

    @Override
    public Scenarios alternatives(ModelDocument document) {
        return Alternatives.around(document.build());
    }

    @Override
    public Frontier frontier(
            ModelDocument document, Scenarios scenarios, Function<Model, Question> question, double target, Run run) {
        if (scenarios.size() > MOST_PROGRAMMES) {
            throw new BadInputException("the grid has " + scenarios.size() + " programmes, and the limit is "
                    + MOST_PROGRAMMES + "; take larger steps");
        }
        FixedPremiums fixed = new FixedPremiums();
        List<Scenario<Outcome>> weighed = new ArrayList<>();
        Sweep sweep = analysis.sweep(
                document, scenarios, run, (model, own) -> outcome(question.apply(model), target, own), scenario -> {
                    fixed.check(company(scenario.built().model()));
                    weighed.add(scenario);
                });
        return new EfficientProgrammes(weighed, sweep, fixed.notes());
    }
}
