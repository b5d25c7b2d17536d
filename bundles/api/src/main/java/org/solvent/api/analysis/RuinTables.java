package org.solvent.api.analysis;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.solvent.api.engine.RequiredCapital;
import org.solvent.api.engine.Result;
import org.solvent.api.solver.Estimate;

/** Ruin and required capital with no allowance for estimation error. Immutable. */
@ProviderType
public interface RuinTables {
    /** {@return by horizon, the fitted law's figures and then, at a finite horizon, those of the observed claims} */
    List<Part> parts();

    /** {@return warnings for the user, beside those in the results} */
    List<String> notes();

    /** One law at one horizon. */
    @ProviderType
    interface Part {
        /** {@return whether the law is the claims as they are, and not the fitted one} */
        boolean observed();

        /** {@return ruin at each capital, ascending} */
        Result<Estimate> ruin();

        /** {@return the capital that meets the target, as one row} */
        Result<RequiredCapital> capital();

        /** {@return for each row of {@link #ruin}, what 90% of resamples give for this law; empty without resamples} */
        List<Assessment.Range> ruinBands();

        /** {@return the same for the capital} */
        Optional<Assessment.Range> capitalBand();
    }
}
