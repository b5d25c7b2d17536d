package org.solvent.fitting;

import java.util.List;
import org.solvent.api.fit.Fit;
import org.solvent.api.fit.Fitter;
import org.solvent.api.fit.Observations;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Options;

/** {@code --family mixed-erlang}: Erlang components of one scale. With M of them it counts 2M parameters. */
final class MixedErlangFitter implements Fitter {
    private static final double FEWEST_BY_DEFAULT = 500;
    private static final double MOST_BY_DEFAULT = 4_000;
    private static final double PHASES_PER_MEAN = 9;

    private final PhaseTypes phaseTypes;

    MixedErlangFitter(PhaseTypes phaseTypes) {
        this.phaseTypes = phaseTypes;
    }

    @Override
    public Fit fit(Observations observations, Options options, Control control) {
        Sample sample = Sample.of(observations).requireDistinct(2);
        double suited = Math.max(FEWEST_BY_DEFAULT, Math.min(MOST_BY_DEFAULT, PHASES_PER_MEAN * sample.largest()));
        int limit = (int) options.whole(MAX_PHASES, (long) suited, 1, PhaseTypes.MAX_ORDER);
        // At the limit, the likelihood would trade the largest claims for a finer body. But ruin comes from the
        // largest,
        // so the scale is kept wide enough to reach them, unless that leaves no shape to the body at all.
        double reaching = 0.85 * limit / sample.largest();
        Blend blend = new MixedErlangSearch(sample, limit, reaching >= 2 ? reaching : Double.POSITIVE_INFINITY, control)
                .best();
        return new Fit(
                Search.finish(blend, true, sample, observations, phaseTypes, options, control),
                2 * blend.size(),
                List.of());
    }
}
