package org.solvent.api.model;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A model of several parties, each with a capital of its own. A question's capital replaces that of one of them, the
 * subject. Each party's name is also the event that it is ruined.
 */
@ConsumerType
public interface Parties extends Model {
    /** The parties' names. */
    List<String> parties();

    /** The party whose capital a question gives. */
    String subject();

    /** The subject's capital as the model has it. */
    double capital();

    /**
     * The same model with another of its parties as the subject.
     *
     * @param party one of {@link #parties()}; any other name is a programming error, and throws
     */
    Parties about(String party);
}
