package org.solvent.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import org.solvent.api.Named;
import org.solvent.api.engine.Comparison;
import org.solvent.api.engine.Engine;
import org.solvent.api.engine.RequiredCapital;
import org.solvent.api.engine.Result;
import org.solvent.api.engine.Run;
import org.solvent.api.engine.SolverInfo;
import org.solvent.api.measure.Measure;
import org.solvent.api.measure.MeasureRequest;
import org.solvent.api.model.Fact;
import org.solvent.api.model.Model;
import org.solvent.api.rewrite.Rewrite;
import org.solvent.api.solver.AtRuinSolver;
import org.solvent.api.solver.BailoutSolver;
import org.solvent.api.solver.ByClaimSolver;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;
import org.solvent.engine.measures.AtRuinMeasure;
import org.solvent.engine.measures.BailoutMeasure;
import org.solvent.engine.measures.ByClaimMeasure;
import org.solvent.engine.measures.CapitalMeasure;
import org.solvent.engine.measures.RuinMeasure;

/** The engine service. Every kind of question takes the one path of {@link #measure}. */
@Component(configurationPid = SolverEngine.PID, immediate = true)
public final class SolverEngine implements Engine {
    static final String PID = "org.solvent.engine";

    private final SolverRegistry registry = new SolverRegistry();
    private final Dispatcher dispatcher = new Dispatcher(registry, this::knownFeatures);

    /** The runtime keeps it sorted, with the highest ranking last. */
    @Reference(service = Measure.class)
    volatile List<Measure<?, ?>> measures = List.of();

    @Reference
    volatile List<Rewrite> rewrites = List.of();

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
                new RegisteredSolver.Origin(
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

    void add(Solver solver, RegisteredSolver.Origin origin) {
        registry.add(new RegisteredSolver(solver, origin));
    }

    void remove(long serviceId) {
        registry.remove(serviceId);
    }

    private static long serviceId(ServiceReference<Solver> reference) {
        return (Long) reference.getProperty(Constants.SERVICE_ID);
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
    public List<String> configurationProblems() {
        return dispatcher.configurationProblems();
    }

    @Override
    public <R> Result<R> measure(MeasureRequest<R> request, Question question, Run run) {
        return dispatcher.dispatch(Task.of(request, question, measures, rewrites), run);
    }

    @Override
    public Result<Estimate> ruin(Question question, Run run) {
        return measure(new RuinMeasure.Request(), question, run);
    }

    @Override
    public Result<RequiredCapital> capital(Question question, double target, Run run) {
        return measure(new CapitalMeasure.Request(target), question, run);
    }

    @Override
    public Result<ByClaimSolver.ClaimRuin> byClaim(Question question, int claims, Run run) {
        return measure(new ByClaimMeasure.Request(claims), question, run);
    }

    @Override
    public Result<AtRuinSolver.Statistic> atRuin(Question question, double[] levels, Run run) {
        return measure(new AtRuinMeasure.Request(levels.clone()), question, run);
    }

    @Override
    public Result<BailoutSolver.Figure> bailouts(Question question, Run run) {
        return measure(new BailoutMeasure.Request(), question, run);
    }

    @Override
    public List<Fact> describe(Model model, Run run) {
        List<Fact> facts = new ArrayList<>();
        dispatcher.forEach(
                run,
                solver -> facts.addAll(solver.describe(model)),
                failure -> facts.add(new Fact("solver", "failure", failure)));
        return facts;
    }

    @Override
    public Comparison compare(Question question, Run run) {
        Task<?, Estimate> task = Task.of(new RuinMeasure.Request(), question, measures, rewrites);
        List<Result<Estimate>> results = new ArrayList<>();
        List<String> declined = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        dispatcher.forEach(
                run,
                solver -> solver.attempt(task)
                        .ifPresentOrElse(
                                results::add, () -> declined.add(solver.info().name() + ": " + solver.reason())),
                failures::add);
        if (results.isEmpty() && failures.isEmpty()) {
            throw dispatcher.noSolver(run.solver(), declined);
        }
        return new Comparison(results, declined, failures, Agreement.disagreements(results));
    }
}
