package org.solvent.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.solvent.admin.Features;
import org.solvent.api.BadInputException;
import org.solvent.api.Named;
import org.solvent.api.engine.Comparison;
import org.solvent.api.engine.Engine;
import org.solvent.api.engine.RequiredCapital;
import org.solvent.api.engine.Result;
import org.solvent.api.engine.Run;
import org.solvent.api.engine.SolverInfo;
import org.solvent.api.law.Laws;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.model.BailoutModel;
import org.solvent.api.model.Fact;
import org.solvent.api.model.Model;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.AtRuinSolver;
import org.solvent.api.solver.BailoutSolver;
import org.solvent.api.solver.ByClaimSolver;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;

/** The engine service. */
@Component(configurationPid = SolverEngine.PID, immediate = true)
public final class SolverEngine implements Engine {
    static final String PID = "org.solvent.engine";

    private final Roster roster = new Roster();
    private final Dispatcher dispatcher = new Dispatcher(roster, this::knownFeatures, this::laws);

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable Laws laws;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable PhaseTypes phaseTypes;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable Features features;

    @Activate
    @Modified
    void configure(Map<String, ?> configuration) {
        dispatcher.configure(configuration);
    }

    @Deactivate
    void deactivate() {
        dispatcher.close();
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addSolver(Solver solver, ServiceReference<Solver> reference) {
        Bundle bundle = reference.getBundle();
        if (bundle == null) {
            return;
        }
        String bundleName = Objects.requireNonNullElse(bundle.getSymbolicName(), bundle.getLocation());
        add(
                solver,
                new Registered.Origin(
                        Objects.toString(reference.getProperty(Named.PROPERTY), bundleName),
                        bundleName,
                        bundle.getVersion().toString(),
                        reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer ranking ? ranking : 0,
                        serviceId(reference),
                        () -> bundle.getState() == Bundle.UNINSTALLED));
    }

    void removeSolver(ServiceReference<Solver> reference) {
        remove(serviceId(reference));
    }

    void add(Solver solver, Registered.Origin origin) {
        roster.add(new Registered(solver, origin));
    }

    void remove(long serviceId) {
        roster.remove(serviceId);
    }

    private static long serviceId(ServiceReference<Solver> reference) {
        return (Long) reference.getProperty(Constants.SERVICE_ID);
    }

    private Clock clock(Question question) {
        return new Clock(question, () -> Objects.requireNonNull(phaseTypes, "no bundle provides the laws"));
    }

    private Laws laws() {
        return Objects.requireNonNull(laws, "no bundle provides the laws");
    }

    private List<Features.Feature> knownFeatures() {
        Features known = features;
        return known == null ? List.of() : known.list();
    }

    @Override
    public List<SolverInfo> solvers() {
        return dispatcher.solvers();
    }

    @Override
    public Result<Estimate> ruin(Question asked, Run run) {
        Clock clock = clock(asked);
        Question question = clock.posed();
        return clock.estimates(dispatcher.dispatch(
                question.options(),
                run,
                (solver, options) -> solver.declines(question.withOptions(options)),
                solver -> answer(question, solver)));
    }

    private static List<Estimate> answer(Question question, Engagement solver) {
        List<Estimate> rows = solver.ruin(question.withOptions(solver.options()));
        solver.noteMissedTolerance(rows.stream().mapToDouble(Estimate::error));
        return rows;
    }

    @Override
    public Result<RequiredCapital> capital(Question asked, double target, Run run) {
        Clock clock = clock(asked);
        Question question = clock.posed();
        if (!(target > 0 && target < 1)) {
            throw new BadInputException(
                    "the target is " + target + "; give a probability between 0 and 1, such as 0.005");
        }
        Question probe = question.at(new double[] {question.model().typicalAmount()}, question.horizons())
                .withEvents(question.events().subList(0, 1));
        return clock.capitals(dispatcher.dispatch(
                question.options(),
                run,
                (solver, own) -> solver.declines(probe.withOptions(own)),
                solver -> Arrays.stream(probe.horizons())
                        .mapToObj(horizon -> new CapitalSearch(solver, probe, horizon, target).find())
                        .toList()));
    }

    @Override
    public List<Fact> describe(Model model, Run run) {
        List<Fact> facts = new ArrayList<>();
        dispatcher.forEach(
                Options.NONE,
                run,
                solver -> facts.addAll(solver.ask((own, control) -> Answer.of(own.describe(model)))),
                failure -> facts.add(new Fact("solver", "failure", failure)));
        return facts;
    }

    @Override
    public Result<ByClaimSolver.ClaimRuin> byClaim(Question question, int claims, Run run) {
        long points = (long) claims * question.capitals().length;
        if (claims < 1 || points > ByClaimSolver.MAX_ROWS || question.discount() > 0) {
            throw new BadInputException("--claims is " + claims + "; give 1 or more, with no discount and at most "
                    + ByClaimSolver.MAX_ROWS + " pairs of a capital and a claim");
        }
        return dispatcher.dispatch(
                question.options(),
                run,
                (solver, options) -> solver instanceof ByClaimSolver counter
                        ? counter.declinesByClaim(question.withOptions(options))
                        : Optional.of("it does not count claims"),
                solver -> AnswerCheck.byClaim(
                        solver.ask((own, control) ->
                                ((ByClaimSolver) own).byClaim(question.withOptions(solver.options()), claims, control)),
                        points,
                        solver));
    }

    @Override
    public Result<AtRuinSolver.Statistic> atRuin(Question question, double[] levels, Run run) {
        double[] own = levels.clone();
        if (!Arrays.stream(own).allMatch(level -> level > 0 && level < 1) || question.discount() > 0) {
            throw new BadInputException(
                    "the quantiles are " + Arrays.toString(own) + "; give levels between 0 and 1, and no discount");
        }
        return dispatcher.dispatch(
                question.options(),
                run,
                (solver, options) -> solver instanceof AtRuinSolver
                        ? solver.declines(question.withOptions(options))
                        : Optional.of("it does not give the deficit or the time of ruin"),
                solver -> AnswerCheck.nonNegative(
                        solver.ask((chosen, control) ->
                                ((AtRuinSolver) chosen).atRuin(question.withOptions(solver.options()), own, control)),
                        row -> Math.min(row.value(), row.error()),
                        solver));
    }

    @Override
    public Result<BailoutSolver.Figure> bailouts(Question question, Run run) {
        if (!(question.model() instanceof BailoutModel)) {
            throw new BadInputException(
                    "a " + question.model().kind() + " model has no bailouts; give a bailout model");
        }
        return dispatcher.dispatch(
                question.options(),
                run,
                (solver, options) -> solver instanceof BailoutSolver
                        ? solver.declines(question.withOptions(options))
                        : Optional.of("it does not count bailouts"),
                solver -> AnswerCheck.nonNegative(
                        solver.ask((chosen, control) ->
                                ((BailoutSolver) chosen).bailouts(question.withOptions(solver.options()), control)),
                        row -> Math.min(row.value(), row.error()),
                        solver));
    }

    @Override
    public Comparison compare(Question asked, Run run) {
        Clock clock = clock(asked);
        Question question = clock.posed();
        List<Result<Estimate>> results = new ArrayList<>();
        List<String> declined = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        dispatcher.forEach(
                question.options(),
                run,
                solver -> solver.declines(own -> own.declines(question.withOptions(solver.options())))
                        .ifPresentOrElse(
                                reason -> declined.add(solver.info().name() + ": " + reason),
                                () -> results.add(clock.estimates(solver.result(answer(question, solver))))),
                failures::add);
        if (results.isEmpty() && failures.isEmpty()) {
            throw dispatcher.noSolver(run.solver(), declined);
        }
        return new Comparison(results, declined, failures, Agreement.disagreements(results));
    }
}
