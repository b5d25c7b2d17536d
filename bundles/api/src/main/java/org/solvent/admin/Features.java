package org.solvent.admin;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The service that installs and removes features: named sets of bundles. */
@ProviderType
public interface Features {
    /**
     * One feature of the installation.
     *
     * @param solvers the names of the solvers that its own bundles bring
     */
    record Feature(String name, String description, List<String> solvers, boolean installed) {
        public Feature {
            solvers = List.copyOf(solvers);
        }
    }

    List<Feature> list();

    /** Starts a feature and those that it includes, until this process ends. */
    void install(String name);

    /** Withdraws a feature's bundles, apart from those that another installed feature needs. */
    void remove(String name);
}
