package org.solvent.api.loss;

import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.solver.Control;

/** The service that prices the layers of a reinsurance programme. Any thread may call it. */
@ProviderType
public interface LayerPricer {
    /**
     * Prices every layer. The premiums and loadings in the model play no part, and one model always gets one price.
     *
     * @return the prices by the layers' names
     * @throws org.solvent.api.engine.NoSolverException if a layer must be simulated, and too many claims reach it
     */
    Map<String, LayerPrice> price(CompanyModel company, Control control);
}
