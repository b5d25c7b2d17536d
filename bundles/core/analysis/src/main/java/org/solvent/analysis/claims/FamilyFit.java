package org.solvent.analysis.claims;

import java.util.Optional;
import org.solvent.api.analysis.FittedClaims;
import org.solvent.api.fit.Fit;
import org.solvent.api.law.Law;
import org.solvent.fitting.quality.FitQuality;

/** One family's fit, and how good it is. */
record FamilyFit(String family, Fit fit, FitQuality quality, Optional<FittedClaims.Statistics> pValues)
        implements FittedClaims.FittedLaw {
    private static final double TEST_LEVEL = 0.05;

    @Override
    public Law law() {
        return fit.law();
    }

    @Override
    public int parameters() {
        return fit.parameters();
    }

    @Override
    public double logLikelihood() {
        return quality.logLikelihood();
    }

    @Override
    public double bic() {
        return quality.bic();
    }

    @Override
    public FittedClaims.Statistics distances() {
        return quality.distances();
    }

    boolean isRejected() {
        return quality.distances().andersonDarling() > FitQuality.SURELY_REJECTED
                || pValues.filter(p -> p.andersonDarling() <= TEST_LEVEL).isPresent();
    }
}
