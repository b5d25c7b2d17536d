package org.solvent.api.claims;

import org.osgi.annotation.versioning.ProviderType;
import org.solvent.api.BadInputException;

/** The service that reads claims from delimited text or an xlsx workbook. Safe for use by several threads. */
@ProviderType
public interface ClaimsReader {
    /**
     * Reads the claims.
     *
     * @param request the file, and whatever is known of it
     * @return one or more claims, with an account of the rows that are not among them
     * @throws AmbiguousFileException if the file can be read in ways that give different claims
     * @throws BadInputException if the file cannot be read, is past a limit, or holds no claims
     */
    Claims read(ClaimsRequest request);
}
