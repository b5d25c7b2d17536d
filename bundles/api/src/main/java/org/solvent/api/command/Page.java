package org.solvent.api.command;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;
import org.solvent.api.solver.Question;

/** A report as it is put together, from top to bottom. Every text given to it stays text. */
@ProviderType
public interface Page {
    /**
     * Opens the page.
     *
     * @param lead the answer, in a sentence
     * @return this page
     */
    Page title(String title, String lead);

    /** {@return this page, with a heading added} */
    Page heading(String text);

    /** {@return this page, with a paragraph added} */
    Page paragraph(String text);

    /** {@return this page, with rows added as {@link Output#show} has them} A long table is cut short, and says so. */
    Page table(List<? extends Map<String, ?>> rows);

    /** {@return this page, with a heading and its items added, if there are any} */
    Page list(String heading, List<String> items);

    /** {@return this page, with a heading and those of its charts that have something to show} */
    Page charts(String heading, List<Chart> charts);

    /** {@return this page, with what each {@link ReportSection} for the kind of a question's model adds} */
    Page sections(Question question);
}
