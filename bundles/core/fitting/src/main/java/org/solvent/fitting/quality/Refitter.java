package org.solvent.fitting.quality;

import java.util.function.Function;
import org.solvent.api.fit.Fitter;
import org.solvent.api.fit.Observations;
import org.solvent.api.law.Law;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Options;

/** A fitter whose search is dear, and which fits a resample far sooner by starting from the claims' own fit. */
public interface Refitter {
    /** {@return what fits a resample of the claims, on any thread} */
    Function<Observations, Law> refitting(Observations claims, Options options, Control control);

    /** The same for any fitter. */
    static Function<Observations, Law> of(Fitter fitter, Observations claims, Options options, Control control) {
        return fitter instanceof Refitter quick
                ? quick.refitting(claims, options, control)
                : resample -> fitter.fit(resample, options, control).law();
    }
}
