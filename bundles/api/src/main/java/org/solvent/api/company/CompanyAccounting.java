package org.solvent.api.company;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Control;

/**
 * The service that works out what a programme leaves of a company's premiums and claims. Interest, volatility and
 * dividends play no part in it. Any thread may call it.
 */
@ProviderType
public interface CompanyAccounting {
    /** The money that flows evenly through a year, with each layer's loading priced. */
    @ProviderType
    interface Premiums {
        /** {@return the lines' premiums, less expenses and what is paid up front for all treaties; of either sign} */
        double netIncome();

        /** {@return the absolute error of the net income that comes from pricing, estimated from above} */
        double error();

        /** {@return what is paid up front for one of the company's treaties, less any commission} */
        double paidFor(ReinsuranceTreaty treaty);

        /** {@return what is paid up front for one of the company's layers} */
        double paidFor(Layer layer);
    }

    /**
     * Prices a company's programme.
     *
     * @return its premiums
     * @throws org.solvent.api.engine.NoSolverException if a layer has a loading and cannot be priced
     */
    Premiums premiums(CompanyModel company, Control control);

    /**
     * Says whether the net claims are one Poisson stream against a steady premium. They are unless a frequency varies
     * from year to year, a treaty has annual terms, no claim is retained, or the net income is below zero.
     *
     * @return why they are not, in the user's terms; empty if they are
     */
    Optional<String> whyIrreducible(CompanyModel company);

    /**
     * Reduces the lines, events and programme to one stream. A solver of a company with {@linkplain
     * CompanyModel#hasDynamics() dynamics} starts from this, and adds them itself.
     *
     * @return a model with Poisson arrivals, the net claims and the net income; phase-type wherever it can be
     * @throws org.solvent.api.BadInputException if the company is {@linkplain #whyIrreducible irreducible}
     */
    RenewalModel reduce(CompanyModel company);
}
