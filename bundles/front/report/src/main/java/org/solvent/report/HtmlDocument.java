package org.solvent.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.solvent.api.command.Chart;

/** One HTML file that needs no network. Every text given to it stays text. */
public final class HtmlDocument {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

    private String title = "Solvent";
    private final StringBuilder body = new StringBuilder();

    /** Opens with a title and the answer in a sentence. */
    public void title(String text, String lead) {
        title = text;
        element("h1", text);
        body.append("<p class=\"lead\">").append(escaped(lead)).append("</p>\n");
    }

    private void element(String tag, String text) {
        body.append('<')
                .append(tag)
                .append('>')
                .append(escaped(text))
                .append("</")
                .append(tag)
                .append(">\n");
    }

    public void heading(String text) {
        element("h2", text);
    }

    public void paragraph(String text) {
        element("p", text);
    }

    /** A table whose first line is its header. */
    public void table(List<List<String>> lines) {
        body.append("<table>\n");
        for (int k = 0; k < lines.size(); k++) {
            String tag = k == 0 ? "th" : "td";
            body.append(k == 0 ? "<thead><tr>" : "<tr>");
            boolean header = k == 0;
            lines.get(k).forEach(cell -> element(tag, header ? inWords(cell) : cell));
            body.append(k == 0 ? "</tr></thead>\n" : "</tr>\n");
        }
        body.append("</table>\n");
    }

    /** A field such as {@code bandLow} as words. */
    private static String inWords(String field) {
        return field.matches("[a-z]+([A-Z][a-z]*)+")
                ? field.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT)
                : field;
    }

    /** A heading and its items; nothing, if there are none. */
    public void list(String heading, List<String> items) {
        if (!items.isEmpty()) {
            heading(heading);
            body.append("<ul>\n");
            items.forEach(item -> element("li", item));
            body.append("</ul>\n");
        }
    }

    /** A heading and those of its charts that have something to show. */
    public void charts(String heading, List<Chart> charts) {
        List<Chart> shown =
                charts.stream().filter(HtmlDocument::hasSomethingToShow).toList();
        if (!shown.isEmpty()) {
            heading(heading);
        }
        for (Chart chart : shown) {
            body.append("<figure>");
            element("figcaption", chart.title());
            body.append("<div class=\"chart\" data-chart=\"")
                    .append(escaped(ChartJson.of(chart)))
                    .append("\"></div></figure>");
        }
    }

    /** One point alone shows nothing, unless it is a bar. */
    private static boolean hasSomethingToShow(Chart chart) {
        int points = chart.series().stream()
                .mapToInt(series -> series.points().size())
                .sum();
        return points > (chart.categories().isEmpty() ? 1 : 0);
    }

    public String text() {
        return """
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>%s</title>
                <style>%s</style></head>
                <body>
                %s
                <script>%s</script>
                <script>%s</script>
                </body></html>
                """.formatted(escaped(title), resource("report.css"), body, resource(ECHARTS), resource("report.js"));
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(HtmlDocument.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
