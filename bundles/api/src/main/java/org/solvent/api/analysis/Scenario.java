package org.solvent.api.analysis;

import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;
import org.solvent.api.model.ModelDocument;

/**
 * One scenario of a sweep, answered.
 *
 * @param <R> the type of the answer
 */
@ProviderType
public interface Scenario<R> {
    /** {@return the values that were set, by path; empty if nothing was varied} */
    Map<String, Object> settings();

    /** {@return the model with those settings} */
    ModelDocument.Built built();

    /** {@return what the question gave for it} */
    R answer();
}
