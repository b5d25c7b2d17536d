package org.solvent.fitting;

import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.solvent.api.Named;
import org.solvent.api.fit.Fit;
import org.solvent.api.fit.Fitter;
import org.solvent.api.fit.Observations;
import org.solvent.api.law.PhaseType;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Options;

/** {@code --family mixed-erlang}: Erlang components of one scale. With M of them it counts 2M parameters. */
@Component
@Named("mixed-erlang")
public final class MixedErlangFitter implements Fitter {
    private static final int DEFAULT_PHASES = 500;

    private final PhaseTypes phaseTypes;

    @Activate
    public MixedErlangFitter(@Reference PhaseTypes phaseTypes) {
        this.phaseTypes = phaseTypes;
    }

    @Override
    public Fit fit(Observations observations, Options options, Control control) {
        int limit = (int) options.whole(MAX_PHASES, DEFAULT_PHASES, 1, PhaseTypes.MAX_ORDER);
        Sample sample = Sample.of(observations).requireDistinct(2);
        Blend blend = new MixedErlangSearch(sample, limit, control).best();
        PhaseType law = blend.law(phaseTypes, sample.unit());
        List<String> notes = law.order() < 0.9 * limit
                ? List.of()
                : List.of("the mixed-erlang fit uses " + law.order() + " of the " + limit
                        + " phases allowed; a larger --max-phases may fit better, and solves more slowly");
        return new Fit(law, 2 * blend.size(), notes);
    }
}
