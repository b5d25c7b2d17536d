package org.solvent.api.analysis;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.solvent.api.claims.Timing;
import org.solvent.api.law.Law;
import org.solvent.api.model.ModelDocument;
import org.solvent.api.model.TrendModel;

/** Laws fitted to claims, and the model that the best of them makes. Immutable. */
@ProviderType
public interface FittedClaims {
    /** {@return one or more fits, the lowest BIC first} */
    List<FittedLaw> laws();

    /** {@return the claims a year from the end of the record on; empty if the request has no frequency, trend or premium} */
    Optional<TrendModel.Intensity> intensity();

    /** {@return the record that the intensity was estimated from; empty if it was not} */
    Optional<Timing> timing();

    /** {@return the first law above the claims' threshold, with the intensity; empty without a loading or a premium} */
    Optional<ModelDocument.Built> model();

    /** {@return warnings for the user; those of reading the claims are not repeated} */
    List<String> notes();

    /** One family's fit. */
    @ProviderType
    interface FittedLaw {
        /** {@return the fitter's name} */
        String family();

        /** {@return the law from zero up, whatever the claims' thresholds} */
        Law law();

        /** {@return the free parameters that the BIC counts} */
        int parameters();

        /** {@return the log-likelihood, given the thresholds} */
        double logLikelihood();

        /** {@return the Bayesian information criterion: lower is better} */
        double bic();

        /** {@return how far the claims lie from the law} */
        Statistics distances();

        /** {@return the chance of distances as large if the law were true; empty unless a test was asked for} */
        Optional<Statistics> pValues();
    }

    /** A figure for each of four tests of fit. */
    @ProviderType
    interface Statistics {
        /** {@return Kolmogorov and Smirnov's; the distance has no factor of √n} */
        double ks();

        /** {@return Kuiper's; the distance has no factor of √n} */
        double kuiper();

        /** {@return Cramér and von Mises's} */
        double cramerVonMises();

        /** {@return Anderson and Darling's} */
        double andersonDarling();
    }
}
