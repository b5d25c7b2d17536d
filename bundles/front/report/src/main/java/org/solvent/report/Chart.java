package org.solvent.report;

import jakarta.json.Json;
import jakarta.json.stream.JsonGenerator;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** One chart of a report. */
public final class Chart {
    private final String title;
    private final String x;
    private final String y;
    private final List<Series> series = new ArrayList<>();
    private boolean logX;
    private boolean logY;

    /** How points are drawn. Those of a heat map have a third coordinate. */
    public enum Style {
        LINE,
        THIN,
        DASHES,
        DOTS,
        AREA,
        HEAT
    }

    private record Series(String name, Style style, int colour, List<double[]> points) {}

    public Chart(String title, String x, String y) {
        this.title = title;
        this.x = x;
        this.y = y;
    }

    /** Sets which axes are logarithmic. Call it before adding points. */
    public Chart log(boolean onX, boolean onY) {
        logX = onX;
        logY = onY;
        return this;
    }

    /** Adds the points that the axes can show. A series with no name stays out of the legend. */
    public Chart add(String name, Style style, int colour, Stream<double[]> points) {
        List<double[]> shown = points.filter(point -> Arrays.stream(point).allMatch(Double::isFinite))
                .filter(point -> (!logX || point[0] > 0) && (!logY || point[1] > 0))
                .toList();
        if (!shown.isEmpty()) {
            series.add(new Series(name, style, colour, shown));
        }
        return this;
    }

    boolean isEmpty() {
        return series.stream().mapToInt(own -> own.points().size()).sum() < 2;
    }

    String title() {
        return title;
    }

    String json() {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = Json.createGenerator(text)) {
            json.writeStartObject()
                    .write("x", x)
                    .write("y", y)
                    .write("logX", logX)
                    .write("logY", logY)
                    .writeStartArray("series");
            for (Series own : series) {
                json.writeStartObject()
                        .write("name", own.name())
                        .write("style", own.style().name())
                        .write("colour", own.colour())
                        .writeStartArray("points");
                for (double[] point : own.points()) {
                    json.writeStartArray();
                    Arrays.stream(point).forEach(value -> json.write(new BigDecimal(value, new MathContext(8))));
                    json.writeEnd();
                }
                json.writeEnd().writeEnd();
            }
            json.writeEnd().writeEnd();
        }
        return text.toString();
    }
}
