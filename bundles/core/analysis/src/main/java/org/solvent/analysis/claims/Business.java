package org.solvent.analysis.claims;

import org.solvent.analysis.capital.Terms;
import org.solvent.api.analysis.AssessRequest;
import org.solvent.api.claims.Claims;
import org.solvent.api.law.Law;
import org.solvent.api.model.Model;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.model.TrendModel;

/** The business under assessment: its claims, their fitted model, and how its premium is set. */
record Business(Toolkit tools, Claims claims, AssessRequest request, Arrivals arrivals, FitResult fitted) {
    Model model() {
        return fitted.model().orElseThrow().model();
    }

    /** The fitted law above the threshold. */
    Law law() {
        return model() instanceof TrendModel trend ? trend.claims() : ((RenewalModel) model()).claims();
    }

    /** The premium a year over a horizon: as given, or else at the loading on claims of a given mean. */
    double premium(double meanClaim, double horizon) {
        return request.fit()
                .premium()
                .orElseGet(() -> (1 + request.fit().loading().orElseThrow())
                        * meanClaim
                        * arrivals.over(horizon).frequency());
    }

    Terms terms(double meanClaim, double cap, double horizon) {
        return new Terms(premium(meanClaim, horizon), cap, horizon, request.target());
    }

    /** The fitted model with other claims, at the same premium. */
    Model with(Law other) {
        if (model() instanceof TrendModel trend) {
            return trend.loading().isPresent()
                    ? TrendModel.withLoading(
                            other,
                            trend.intensity(),
                            (1 + trend.loading().getAsDouble()) * law().mean() / other.mean() - 1)
                    : TrendModel.withPremium(other, trend.intensity(), trend.income(1));
        }
        RenewalModel steady = (RenewalModel) model();
        return RenewalModel.of(other, steady.waits(), steady.premium());
    }
}
