package org.solvent.commands.output;

import java.util.Map;

/** Whole files as text. */
public final class Documents {
    private Documents() {}

    /** A map as a JSON file. */
    public static String json(Map<String, ?> document) {
        return JsonWriter.text(document);
    }
}
