package org.solvent.distributions;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.solvent.numerics.Vectors;

/** Builds what {@link Law#definition()} returns. */
final class Definitions {
    private Definitions() {}

    /** The family's name, then keys and values in turn. */
    static Map<String, Object> of(String family, Object... keysAndValues) {
        Map<String, Object> definition = new LinkedHashMap<>();
        definition.put("law", family);
        for (int k = 0; k < keysAndValues.length; k += 2) {
            Object value = keysAndValues[k + 1];
            definition.put((String) keysAndValues[k], value instanceof double[] list ? Vectors.toList(list) : value);
        }
        return Collections.unmodifiableMap(definition);
    }
}
