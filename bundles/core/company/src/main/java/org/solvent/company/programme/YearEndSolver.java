package org.solvent.company.programme;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.propertytypes.ServiceRanking;
import org.solvent.api.Named;
import org.solvent.api.company.CompanyAccounting;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.engine.Engine;
import org.solvent.api.engine.Result;
import org.solvent.api.engine.Run;
import org.solvent.api.loss.LayerPricer;
import org.solvent.api.loss.LossFigure;
import org.solvent.api.loss.LossRequest;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.CurveSolver;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;
import org.solvent.company.Lookup;

/** Ruin at the end of the first year: the chance that the year's outgo exceeds the capital and the net income. */
@Component(
        service = Solver.class,
        reference = {
            @Reference(name = Lookup.ACCOUNTING, service = Accountant.class),
            // It rests on a solver of the year's loss, so it comes and goes with the bundle that has one.
            @Reference(name = "pricer", service = LayerPricer.class),
            @Reference(
                    name = Lookup.ENGINE,
                    service = Engine.class,
                    cardinality = ReferenceCardinality.OPTIONAL,
                    policy = ReferencePolicy.DYNAMIC)
        })
@Named("year-end")
@ServiceRanking(5)
public final class YearEndSolver implements CurveSolver {
    /** Each capital takes three amounts, and one request takes a thousand. */
    private static final int CAPITALS_AT_ONCE = 300;

    private final Supplier<Accountant> accounting;
    private final Supplier<Engine> engine;

    @Activate
    public YearEndSolver(ComponentContext context) {
        accounting = Lookup.accounting(context);
        engine = Lookup.engine(context);
    }

    @Override
    public boolean isCooperative() {
        return true;
    }

    @Override
    public Optional<String> declines(Question question) {
        if (!(question.model() instanceof CompanyModel company)
                || !question.events().equals(List.of(CompanyModel.YEAR_END_RUIN))) {
            return Optional.of("it answers only a company under --check year-end");
        }
        if (company.hasDynamics()) {
            return Optional.of("it takes no interest, volatility or dividends");
        }
        return Arrays.equals(question.horizons(), new double[] {1})
                ? Optional.empty()
                : Optional.of("it answers only --horizon 1");
    }

    @Override
    public Answer<Estimate> answer(Question question, Control control) {
        CompanyAccounting.Premiums premiums = accounting.get().premiums((CompanyModel) question.model(), control);
        double[] capitals = question.capitals();
        double doubt = premiums.error();
        double discount = Math.exp(-question.discount());
        List<Estimate> rows = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (int from = 0; from < capitals.length; from += CAPITALS_AT_ONCE) {
            double[] some = Arrays.copyOfRange(capitals, from, Math.min(capitals.length, from + CAPITALS_AT_ONCE));
            double[] amounts = Arrays.stream(some)
                    .map(capital -> capital + premiums.netIncome())
                    .flatMap(amount -> DoubleStream.of(amount - doubt, amount, amount + doubt))
                    .toArray();
            Result<LossFigure> loss = outgo(question, LossRequest.atLevels().withAmounts(amounts), control);
            Map<Double, LossFigure> beyond = new HashMap<>();
            loss.rows().forEach(figure -> figure.amount().ifPresent(amount -> beyond.put(amount + 0.0, figure)));
            for (int k = 0; k < some.length; k++) {
                LossFigure most = Objects.requireNonNull(beyond.get(amounts[3 * k] + 0.0));
                double chance = Objects.requireNonNull(beyond.get(amounts[3 * k + 1] + 0.0))
                        .value();
                LossFigure least = Objects.requireNonNull(beyond.get(amounts[3 * k + 2] + 0.0));
                double error = Math.max(most.value() + most.error() - chance, chance - least.value() + least.error());
                rows.add(Estimate.of(some[k], 1, discount * chance, discount * Math.max(0, error))
                        .forEvent(CompanyModel.YEAR_END_RUIN));
            }
            notes.addAll(loss.notes());
        }
        Answer<Estimate> answer = Answer.of(rows);
        for (String note : notes.stream().distinct().toList()) {
            answer = answer.withNote(note);
        }
        return answer;
    }

    private Result<LossFigure> outgo(Question question, LossRequest request, Control control) {
        return engine.get()
                .measure(
                        request.withSubjects(LossRequest.OUTGO),
                        LossRequest.question(question.model()),
                        Run.DEFAULT.withControl(control));
    }

    @Override
    public Curve curve(Question question, Control control) {
        return new Curve() {
            @Override
            public Answer<Estimate> at(double capital) {
                return answer(question.at(new double[] {capital}, question.horizons()), control);
            }

            @Override
            public OptionalDouble guess(double target) {
                double income = accounting
                        .get()
                        .premiums((CompanyModel) question.model(), control)
                        .netIncome();
                return outgo(question, LossRequest.atLevels(1 - Math.max(target, 1e-8)), control).rows().stream()
                        .filter(figure -> figure.statistic().equals(LossFigure.VAR))
                        .mapToDouble(figure -> figure.value() - income)
                        .filter(capital -> capital > 0 && Double.isFinite(capital))
                        .findFirst();
            }
        };
    }
}
