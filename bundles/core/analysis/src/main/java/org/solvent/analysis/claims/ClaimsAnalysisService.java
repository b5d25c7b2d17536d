package org.solvent.analysis.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.solvent.api.analysis.AssessRequest;
import org.solvent.api.analysis.Assessment;
import org.solvent.api.analysis.ClaimsAnalysis;
import org.solvent.api.analysis.FitRequest;
import org.solvent.api.analysis.FittedClaims;
import org.solvent.api.claims.Claims;
import org.solvent.api.engine.Engine;
import org.solvent.api.fit.Fitter;
import org.solvent.api.law.Laws;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.model.ModelDocument;
import org.solvent.api.model.ModelReader;
import org.solvent.api.solver.Control;
import org.solvent.io.Whiteboard;

/** The claims analysis service. */
@Component
public final class ClaimsAnalysisService implements ClaimsAnalysis {
    /** What {@code assess} fits unless told otherwise: a phase-type law, which every solver takes. */
    private static final String USUAL_FIT = "mixed-erlang";

    private final Engine engine;
    private final ModelReader models;
    private final Laws laws;
    private final PhaseTypes phaseTypes;
    private final Whiteboard<Fitter> fitters = new Whiteboard<>();

    @Activate
    public ClaimsAnalysisService(
            @Reference Engine engine,
            @Reference ModelReader models,
            @Reference Laws laws,
            @Reference PhaseTypes phaseTypes) {
        this.engine = engine;
        this.models = models;
        this.laws = laws;
        this.phaseTypes = phaseTypes;
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addFitter(Fitter fitter, Map<String, ?> properties) {
        fitters.add(fitter, properties);
    }

    void removeFitter(Map<String, ?> properties) {
        fitters.remove(properties);
    }

    private Toolkit tools() {
        return new Toolkit(engine, models, laws, phaseTypes, fitters.byName());
    }

    @Override
    public FittedClaims fit(Claims claims, FitRequest request, Control control) {
        Toolkit tools = tools();
        LawFitting fitting = new LawFitting(tools, claims, claims.observations(), request, control);
        boolean needsArrivals =
                isPriced(request) || request.frequency().isPresent() || request.trend() != FitRequest.Trend.CONSTANT;
        Optional<Arrivals> arrivals = needsArrivals ? Optional.of(Arrivals.of(claims, request)) : Optional.empty();
        List<String> families = fitting.named(tools.fitters().keySet());
        List<FamilyFit> fits = fitting.ranked(
                request.families().contains(FitRequest.BEST)
                        ? Weighing.of(tools, claims, fitting, request, OptionalDouble.empty(), control)
                                .leader()
                        : fitting.fit(families));
        List<String> notes = new ArrayList<>(fitting.notes(families, fits.get(0)));
        arrivals.flatMap(Arrivals::dispersionNoteWithRemedy).ifPresent(notes::add);
        return result(
                claims,
                fits,
                arrivals,
                arrivals.filter(own -> isPriced(request)).map(own -> fitting.model(fits.get(0), own)),
                notes);
    }

    private static boolean isPriced(FitRequest request) {
        return request.loading().isPresent() || request.premium().isPresent();
    }

    @Override
    public Assessment assess(Claims claims, AssessRequest request, Control control) {
        Toolkit tools = tools();
        LawFitting fitting = new LawFitting(tools, claims, claims.observations(), request.fit(), control);
        Arrivals arrivals = Arrivals.of(claims, request.fit());
        List<String> families = fitting.named(List.of(USUAL_FIT));
        Optional<List<FamilyFit>> named = request.fit().families().contains(FitRequest.BEST)
                ? Optional.empty()
                : Optional.of(fitting.ranked(fitting.fit(families)));
        Weighing weighing = Weighing.of(tools, claims, fitting, request.fit(), request.maxClaim(), control);
        List<FamilyFit> fits = named.orElseGet(() -> fitting.ranked(weighing.leader()));
        FitResult fitted = result(
                claims,
                fits,
                Optional.of(arrivals),
                Optional.of(fitting.model(fits.get(0), arrivals)),
                fitting.notes(families, fits.get(0)));
        return new Assessor(new Business(tools, claims, request, arrivals, fitted), weighing, control).assess();
    }

    private static FitResult result(
            Claims claims,
            List<FamilyFit> fits,
            Optional<Arrivals> arrivals,
            Optional<ModelDocument.Built> model,
            List<String> ofFitting) {
        List<String> notes = new ArrayList<>(Warnings.ofClaims(claims, arrivals));
        notes.addAll(ofFitting);
        Warnings.rejection(fits, claims).ifPresent(notes::add);
        Warnings.largestRuledOut(fits.get(0), claims).ifPresent(notes::add);
        Warnings.meanMissed(fits.get(0), claims).ifPresent(notes::add);
        model.ifPresent(built -> notes.addAll(built.notes()));
        return new FitResult(
                List.copyOf(fits),
                arrivals.map(Arrivals::intensity),
                arrivals.flatMap(Arrivals::timing),
                model,
                List.copyOf(notes));
    }
}
