package com.example.devylder;

import java.util.Optional;
import org.solvent.api.law.Law;
import org.solvent.api.model.Model;
import org.solvent.api.model.RenewalModel;

/** The Poisson model with exponential claims whose surplus has the same first three moments as another's. */
record StandIn(double rate, double frequency, double loading) {
    /** Why a model has no stand-in, if it has none. */
    static Optional<String> obstacle(Model model) {
        if (!(model instanceof RenewalModel renewal) || !renewal.isPoisson()) {
            return Optional.of("it needs a renewal model with Poisson arrivals");
        }
        return Double.isFinite(renewal.claims().moment(3))
                ? Optional.empty()
                : Optional.of("it needs claims with a finite third moment");
    }

    static StandIn of(RenewalModel model) {
        Law claims = model.claims();
        double rate = 3 * claims.moment(2) / claims.moment(3);
        return new StandIn(
                rate,
                model.frequency() * claims.moment(2) * rate * rate / 2,
                model.loading() * 2 * claims.mean() / (rate * claims.moment(2)));
    }

    double ultimateRuin(double capital) {
        return loading <= 0 ? 1 : Math.exp(-rate * capital * loading / (1 + loading)) / (1 + loading);
    }
}
