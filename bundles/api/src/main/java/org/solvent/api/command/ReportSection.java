package org.solvent.api.command;

import org.osgi.annotation.versioning.ConsumerType;
import org.solvent.api.solver.Question;

/**
 * A service that adds to the reports on one kind of model. Name that kind with {@code @Named}; with no name, it adds to
 * those on every kind. The highest ranking comes first.
 */
@ConsumerType
public interface ReportSection {
    /**
     * Adds to a report.
     *
     * @param question what the report is about; under {@code capital}, its capitals are those that were found
     * @param call the command's run, for its options, its control and its notes
     */
    void addTo(Page page, Question question, Invocation call);
}
