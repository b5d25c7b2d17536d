package org.solvent.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.solvent.api.command.Chart;

class HtmlDocumentTest {
    private static final String MARKUP = "</title><script>\"&";

    private final HtmlDocument document = new HtmlDocument();

    private static Chart line(String text, double[]... points) {
        return Chart.of(text, text, text).with(text, Chart.Style.LINE, 0, Stream.of(points));
    }

    /** The page without its own scripts. */
    private String content() {
        String text = document.text();
        return text.substring(0, text.indexOf("\n<script>"));
    }

    @Test
    void textStaysTextWhereverItStands() {
        document.title(MARKUP, MARKUP);
        document.paragraph(MARKUP);
        document.table(List.of(List.of(MARKUP), List.of(MARKUP)));
        document.list(MARKUP, List.of(MARKUP));
        document.charts(
                MARKUP,
                List.of(line(MARKUP, new double[] {0, 1}, new double[] {1, 2}).withCategories(List.of(MARKUP))));
        assertThat(content())
                .containsOnlyOnce("</title>")
                .doesNotContain("<script>", "\"&", "src=", "href=")
                .contains("<li>&lt;/title&gt;&lt;script&gt;&quot;&amp;</li>");
    }

    @Test
    void whatHasNothingToShowLeavesNoHeading() {
        document.list("Notes", List.of());
        document.charts("Ruin", List.of(line("one point", new double[] {0, 1})));
        assertThat(content()).doesNotContain("<h2>", "<figure>");
    }

    @Test
    void fieldNamesBecomeWordsInAHeaderOnly() {
        document.table(List.of(List.of("bandLow"), List.of("bandHigh")));
        assertThat(content()).contains("<th>band low</th>", "<td>bandHigh</td>");
    }

    @Test
    void aChartKeepsOnlyThePointsThatItsAxesCanShow() {
        Chart chart = Chart.of("t", "x", "y")
                .log(false, true)
                .with("s", Chart.Style.BARS, 2, Stream.of(new double[] {0, 0}, new double[] {1, 1.0 / 3}, new double[] {
                    Double.NaN, 1
                }));
        assertThat(ChartJson.of(chart))
                .isEqualTo("{\"x\":\"x\",\"y\":\"y\",\"logX\":false,\"logY\":true,\"categories\":[],\"series\":"
                        + "[{\"name\":\"s\",\"style\":\"BARS\",\"colour\":2,\"points\":[[1,0.33333333]]}]}");
    }
}
