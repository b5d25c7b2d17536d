package org.solvent.api.company;

import org.osgi.annotation.versioning.ProviderType;
import org.solvent.api.solver.Control;

/** The service that works out what a programme leaves of a company's premiums. Any thread may call it. */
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
}
