package org.solvent.admin;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The service that knows how the bundles in the deploy folder have fared. */
@ProviderType
public interface Deployment {
    /** For each deployed jar that is not running as it should: its name, the cause and the remedy. */
    List<String> problems();
}
