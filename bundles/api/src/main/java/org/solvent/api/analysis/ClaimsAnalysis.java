package org.solvent.api.analysis;

import org.osgi.annotation.versioning.ProviderType;
import org.solvent.api.claims.Claims;
import org.solvent.api.solver.Control;

/**
 * The service behind {@code fit} and {@code assess}: from claims to laws, and to a capital. Safe for use by several
 * threads. The same request gives the same digits on any number of cores.
 */
@ProviderType
public interface ClaimsAnalysis {
    /**
     * Fits laws to claims, by default of every family, and builds a model if the request has a loading or a premium.
     *
     * @return one or more laws
     * @throws org.solvent.api.BadInputException if a family is unknown, if none can be fitted, or if a frequency is
     *     needed and the claims have no dates
     * @throws java.util.concurrent.CancellationException if the control cancels
     */
    FittedClaims fit(Claims claims, FitRequest request, Control control);

    /**
     * Recommends a capital that allows for what the claims leave unknown: the tail, the family, the parameters and the
     * frequency.
     *
     * @return the recommendation, and what lies behind it
     * @throws org.solvent.api.BadInputException as {@link #fit} does, and for a loading on an infinite mean
     * @throws java.util.concurrent.CancellationException if the control cancels
     */
    Assessment assess(Claims claims, AssessRequest request, Control control);
}
