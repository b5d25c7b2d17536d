package org.solvent.admin;

import java.util.List;
import java.util.Map;

/**
 * What the feature files ask of the deployment bundle. The launcher registers it as a service, and replaces it
 * whenever a feature is installed or removed.
 *
 * @param configurations those of the installed features; a later one overrides an earlier one, key by key
 * @param problems for each file that cannot be used as it is written: its name, the cause and the remedy
 */
public record FeatureState(List<Configuration> configurations, List<String> problems) {
    public FeatureState {
        configurations = List.copyOf(configurations);
        problems = List.copyOf(problems);
    }

    /**
     * Values for Configuration Admin.
     *
     * @param source the file that holds them
     * @param pid {@code PID}, or {@code FACTORY~NAME}
     */
    public record Configuration(String source, String pid, Map<String, Object> values) {
        public Configuration {
            values = Map.copyOf(values);
        }
    }
}
