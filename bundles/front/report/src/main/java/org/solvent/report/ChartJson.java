package org.solvent.report;

import jakarta.json.Json;
import jakarta.json.stream.JsonGenerator;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import org.solvent.api.command.Chart;

/** A chart as the JSON that {@code report.js} draws. */
final class ChartJson {
    /** Finer than any screen, and half the size of every digit. */
    private static final MathContext DIGITS = new MathContext(8);

    private ChartJson() {}

    static String of(Chart chart) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = Json.createGenerator(text)) {
            json.writeStartObject()
                    .write("x", chart.x())
                    .write("y", chart.y())
                    .write("logX", chart.isLogX())
                    .write("logY", chart.isLogY())
                    .writeStartArray("categories");
            chart.categories().forEach(json::write);
            json.writeEnd().writeStartArray("series");
            chart.series().forEach(series -> write(series, json));
            json.writeEnd().writeEnd();
        }
        return text.toString();
    }

    private static void write(Chart.Series series, JsonGenerator json) {
        json.writeStartObject()
                .write("name", series.name())
                .write("style", series.style().name())
                .write("colour", series.colour())
                .writeStartArray("points");
        for (double[] point : series.points()) {
            json.writeStartArray();
            for (double coordinate : point) {
                json.write(new BigDecimal(coordinate, DIGITS));
            }
            json.writeEnd();
        }
        json.writeEnd().writeEnd();
    }
}
