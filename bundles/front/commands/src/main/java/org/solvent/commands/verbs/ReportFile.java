package org.solvent.commands.verbs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.solvent.commands.output.Cells;
import org.solvent.commands.output.Report;
import org.solvent.io.OutputFile;
import org.solvent.report.Page;
import picocli.CommandLine.Option;

/** {@code --report}: the HTML file, and what ends every one. */
final class ReportFile {
    private static final int MOST_SHOWN = 120;
    private static final int MOST_KEPT = 50_000;

    @Option(names = "--report", paramLabel = "FILE", description = "Also write a self-contained HTML report.")
    @Nullable
    String file;

    private final List<Map<String, Object>> rows = new ArrayList<>();
    private long seen;

    void check(Context context) {
        if (file != null) {
            OutputFile.check(context.file(file), context.inputs());
        }
    }

    /** Keeps rows for the charts, if there is to be a report. */
    void keep(Rows.Table table) {
        seen += table.rows().size();
        if (file != null && rows.size() < MOST_KEPT) {
            rows.addAll(table.rows());
        }
    }

    List<Map<String, Object>> rows() {
        return rows;
    }

    /** A page that opens with the first of the rows. */
    Page open(String title, String lead, List<Map<String, Object>> shown) {
        Page page = new Page(title, lead).table(Report.cells(shown.subList(0, Math.min(MOST_SHOWN, shown.size()))));
        if (shown.size() > MOST_SHOWN) {
            page.paragraph("These are the first " + MOST_SHOWN + " rows; --format csv gives them all.");
        }
        return seen > rows.size()
                ? page.paragraph("The charts show the first " + rows.size() + " of " + seen + " rows.")
                : page;
    }

    void write(Context context, Supplier<Page> content) {
        if (file == null) {
            return;
        }
        Report report = context.report();
        Page page = content.get().list("Notes", report.notes());
        List<String> provenance = new ArrayList<>(report.closing());
        for (String field : List.of("model", "options")) {
            String text = Cells.exact(report.fields().getOrDefault(field, ""));
            provenance.add(field + ": " + (text.length() > 4000 ? text.substring(0, 4000) + " ..." : text));
        }
        provenance.add("An error is that of the computation, given the model. Ruin is capital strictly below zero.");
        List<Path> inputs = new ArrayList<>(context.inputs());
        namedFiles(report.fields().getOrDefault("model", ""), inputs);
        OutputFile.write(
                context.file(file),
                page.list("Assumptions and provenance", provenance).html(),
                inputs);
    }

    private static void namedFiles(Object value, List<Path> into) {
        if (value instanceof Map<?, ?> map) {
            if (map.get("file") instanceof String name) {
                into.add(Path.of(name));
            }
            map.values().forEach(entry -> namedFiles(entry, into));
        } else if (value instanceof List<?> list) {
            list.forEach(entry -> namedFiles(entry, into));
        }
    }
}
