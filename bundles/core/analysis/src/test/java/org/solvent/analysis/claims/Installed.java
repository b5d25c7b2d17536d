package org.solvent.analysis.claims;

import java.lang.reflect.Proxy;
import java.util.Map;
import org.solvent.api.Named;
import org.solvent.api.analysis.ClaimsAnalysis;
import org.solvent.api.engine.Engine;
import org.solvent.api.law.PhaseTypes;
import org.solvent.distributions.BuiltInFamilies;
import org.solvent.distributions.PhaseTypeService;
import org.solvent.distributions.SplicedFamily;
import org.solvent.fitting.BuiltInFitters;
import org.solvent.io.model.ModelFiles;
import org.solvent.models.RenewalKind;

/** The built-in services, wired by hand. A recommendation needs no solver, so the engine refuses every call. */
final class Installed {
    static final Toolkit TOOLS = tools();
    static final ClaimsAnalysis ANALYSIS = analysis();

    private Installed() {}

    private static Toolkit tools() {
        PhaseTypes phaseTypes = new PhaseTypeService();
        ModelFiles models = new ModelFiles(Portfolio.LAWS);
        BuiltInFamilies.byName().forEach((name, family) -> models.addFamily(family, Map.of(Named.PROPERTY, name)));
        models.addFamily(new SplicedFamily(), Map.of(Named.PROPERTY, "spliced"));
        models.addKind(new RenewalKind(phaseTypes), Map.of(Named.PROPERTY, "renewal"));
        Engine none = (Engine) Proxy.newProxyInstance(
                Engine.class.getClassLoader(), new Class<?>[] {Engine.class}, (self, method, arguments) -> {
                    throw new AssertionError("the engine was asked for " + method.getName());
                });
        return new Toolkit(none, models, Portfolio.LAWS, phaseTypes, BuiltInFitters.byName(Portfolio.LAWS, phaseTypes));
    }

    private static ClaimsAnalysis analysis() {
        ClaimsAnalysisService service =
                new ClaimsAnalysisService(TOOLS.engine(), TOOLS.models(), TOOLS.laws(), TOOLS.phaseTypes());
        TOOLS.fitters().forEach((name, fitter) -> service.addFitter(fitter, Map.of(Named.PROPERTY, name)));
        return service;
    }
}
