package org.solvent.api.engine;

import java.util.List;
import org.solvent.api.solver.SolverOption;

/**
 * A solver and where it comes from.
 *
 * @param bundle the symbolic name of its bundle
 * @param version that bundle's version
 * @param ranking its ranking, after any configuration
 */
public record SolverInfo(String name, String bundle, String version, int ranking, List<SolverOption> options) {
    public SolverInfo {
        options = List.copyOf(options);
    }

    @Override
    public String toString() {
        return name + " (bundle " + bundle + " " + version + ")";
    }
}
