package org.solvent.io.claims;

import org.osgi.service.component.annotations.Component;
import org.solvent.api.claims.Claims;
import org.solvent.api.claims.ClaimsReader;
import org.solvent.api.claims.ClaimsRequest;

/** The claims reader service. */
@Component
public final class ClaimsFiles implements ClaimsReader {
    @Override
    public Claims read(ClaimsRequest request) {
        return new Extraction(request).result();
    }
}
