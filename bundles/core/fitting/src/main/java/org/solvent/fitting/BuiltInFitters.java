package org.solvent.fitting;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.solvent.api.Named;
import org.solvent.api.fit.Fitter;
import org.solvent.api.law.Laws;
import org.solvent.api.law.PhaseTypes;

/** Registers each built-in fitter as a service of its own, just as an outside bundle's component would be. */
@Component(
        service = {},
        immediate = true)
public final class BuiltInFitters {
    private static final int MOST_COMPONENTS = 12;

    private final List<ServiceRegistration<Fitter>> registrations = new ArrayList<>();

    @Activate
    public BuiltInFitters(BundleContext context, @Reference Laws laws, @Reference PhaseTypes phaseTypes) {
        byName(laws, phaseTypes)
                .forEach((name, fitter) -> registrations.add(context.registerService(
                        Fitter.class, fitter, FrameworkUtil.asDictionary(Map.of(Named.PROPERTY, name)))));
    }

    @Deactivate
    void deactivate() {
        registrations.forEach(ServiceRegistration::unregister);
    }

    /** The fitters, by the name that follows {@code --family}. */
    public static Map<String, Fitter> byName(Laws laws, PhaseTypes phaseTypes) {
        Map<String, Fitter> all = new LinkedHashMap<>(ParametricFitter.all(laws, phaseTypes));
        all.put("translated-gamma", ParametricFitter.translatedGamma(laws));
        all.put("mixed-erlang", new MixedErlangFitter(phaseTypes));
        all.put("hyper-erlang", new HyperErlangFitter(phaseTypes, MOST_COMPONENTS, false));
        all.put("hyperexponential", new HyperErlangFitter(phaseTypes, MOST_COMPONENTS, true));
        all.put("erlang", new HyperErlangFitter(phaseTypes, 1, false));
        all.put("coxian", new CoxianFitter(phaseTypes));
        all.put(SplicedFitter.FAMILY, new SplicedFitter(laws, phaseTypes));
        return all;
    }
}
