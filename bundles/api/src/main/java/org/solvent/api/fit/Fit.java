package org.solvent.api.fit;

import java.util.List;
import org.solvent.api.law.Law;

/**
 * A fitted law.
 *
 * @param law the law of a whole claim, before any threshold or censoring
 * @param parameters how many free parameters the BIC is to count
 * @param notes warnings for the user
 */
public record Fit(Law law, int parameters, List<String> notes) {
    public Fit {
        notes = List.copyOf(notes);
    }
}
