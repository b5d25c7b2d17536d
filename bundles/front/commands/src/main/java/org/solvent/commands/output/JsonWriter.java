package org.solvent.commands.output;

import jakarta.json.Json;
import jakarta.json.stream.JsonGenerator;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;

/** One JSON object. Infinity is the text {@code "inf"}, and a number that is not known is null. */
final class JsonWriter implements RowWriter {
    private final PrintWriter out;
    private final JsonGenerator json;

    private boolean begun;

    JsonWriter(PrintWriter out) {
        this.out = out;
        json = Json.createGeneratorFactory(Map.of(JsonGenerator.PRETTY_PRINTING, true))
                .createGenerator(out);
    }

    static String text(Map<String, ?> section) {
        StringWriter text = new StringWriter();
        JsonWriter writer = new JsonWriter(new PrintWriter(text));
        writer.write(section);
        writer.json.flush();
        return text + "\n";
    }

    @Override
    public void rows(List<? extends Map<String, ?>> batch) {
        if (!begun) {
            json.writeStartObject().writeStartArray("results");
            begun = true;
        }
        batch.forEach(this::write);
        json.flush();
    }

    @Override
    public void finish(Map<String, Object> fields) {
        json.writeEnd();
        writeEntries(fields);
        json.flush();
        out.print('\n');
    }

    private void writeEntries(Map<?, ?> map) {
        map.forEach((key, value) -> {
            json.writeKey(key.toString());
            write(value);
        });
        json.writeEnd();
    }

    private void write(Object value) {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            writeEntries(map);
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            list.forEach(this::write);
            json.writeEnd();
        } else if (value instanceof Double number) {
            writeNumber(number);
        } else if (value instanceof Integer || value instanceof Long) {
            json.write(((Number) value).longValue());
        } else if (value instanceof Boolean flag) {
            json.write(flag);
        } else {
            json.write(value.toString());
        }
    }

    private void writeNumber(double number) {
        if (Double.isNaN(number)) {
            json.writeNull();
        } else if (Double.isInfinite(number)) {
            json.write(Cells.exact(number));
        } else if (number == Math.rint(number) && Math.abs(number) < 1e15) {
            json.write((long) number);
        } else {
            json.write(number);
        }
    }
}
