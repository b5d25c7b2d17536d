package org.solvent.commands.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.solvent.api.command.Chart;
import org.solvent.api.command.Invocation;
import org.solvent.api.command.Page;
import org.solvent.api.command.ReportSection;
import org.solvent.api.solver.Question;
import org.solvent.commands.output.Cells;
import org.solvent.commands.output.Results;
import org.solvent.commands.output.TableWriter;
import org.solvent.report.HtmlDocument;

/** The page of {@code --report}, and what ends every one. */
final class ReportPage implements Page {
    /** About three printed pages. */
    private static final int MOST_ROWS = 120;

    /** A model may hold thousands of observed claims, which nobody would read. */
    private static final int LONGEST_DEFINITION = 4000;

    private final HtmlDocument html = new HtmlDocument();
    private final Invocation call;
    private final Function<String, List<ReportSection>> sections;

    ReportPage(Invocation call, Function<String, List<ReportSection>> sections) {
        this.call = call;
        this.sections = sections;
    }

    @Override
    public Page title(String title, String lead) {
        html.title(title, lead);
        return this;
    }

    @Override
    public Page heading(String text) {
        html.heading(text);
        return this;
    }

    @Override
    public Page paragraph(String text) {
        html.paragraph(text);
        return this;
    }

    @Override
    public Page table(List<? extends Map<String, ?>> rows) {
        if (!rows.isEmpty()) {
            html.table(TableWriter.cells(rows.subList(0, Math.min(MOST_ROWS, rows.size()))));
        }
        return rows.size() > MOST_ROWS
                ? paragraph("These are the first " + MOST_ROWS + " rows; --format csv gives them all.")
                : this;
    }

    @Override
    public Page list(String heading, List<String> items) {
        html.list(heading, items);
        return this;
    }

    @Override
    public Page charts(String heading, List<Chart> charts) {
        html.charts(heading, charts);
        return this;
    }

    @Override
    public Page sections(Question question) {
        sections.apply(question.model().kind()).forEach(section -> section.addTo(this, question, call));
        return this;
    }

    /** Adds the notes and the provenance, and gives the file's text. */
    String finish(Results results) {
        List<String> provenance = new ArrayList<>(results.footers());
        for (String field : List.of("model", "options")) {
            if (results.fields().containsKey(field)) {
                String text = Cells.exact(results.fields().getOrDefault(field, ""));
                provenance.add(field + ": "
                        + (text.length() > LONGEST_DEFINITION ? text.substring(0, LONGEST_DEFINITION) + " ..." : text));
            }
        }
        provenance.add("An error is that of the computation, given the model. Ruin is capital strictly below zero.");
        html.list("Notes", results.notes());
        html.list("Assumptions and provenance", provenance);
        return html.text();
    }
}
