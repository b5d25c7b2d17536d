package org.solvent.web;

import jakarta.json.Json;
import jakarta.json.JsonException;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParserFactory;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;

/** JSON as maps, lists, booleans and text. A number stays the text that was sent, for the command to read. */
final class RequestJson {
    private static final JsonParserFactory PARSERS = Json.createParserFactory(Map.of());

    private RequestJson() {}

    /** A key whose value is null is left out. */
    static Map<String, Object> object(String text, String what) {
        try (JsonParser parser = PARSERS.createParser(new StringReader(text))) {
            if (parser.next() != JsonParser.Event.START_OBJECT) {
                throw Refusal.badInput(what + " is not a JSON object; write it between { and }");
            }
            Map<String, Object> object = entries(parser, 1);
            if (parser.hasNext()) {
                throw Refusal.badInput(what + " goes on after its last }; send one object");
            }
            return object;
        } catch (JsonException | NoSuchElementException e) {
            throw Refusal.badInput(
                    what + " is not JSON (" + e.getMessage() + "); correct it, or send a file as multipart/form-data");
        }
    }

    private static Map<String, Object> entries(JsonParser parser, int depth) {
        Map<String, Object> entries = new LinkedHashMap<>();
        while (parser.next() != JsonParser.Event.END_OBJECT) {
            String key = parser.getString();
            JsonParser.Event event = parser.next();
            if (event != JsonParser.Event.VALUE_NULL && entries.put(key, value(parser, event, depth)) != null) {
                throw Refusal.badInput("the key '" + key + "' is given twice; keep one");
            }
        }
        return entries;
    }

    private static List<Object> items(JsonParser parser, int depth) {
        List<Object> items = new ArrayList<>();
        for (JsonParser.Event event = parser.next(); event != JsonParser.Event.END_ARRAY; event = parser.next()) {
            items.add(value(parser, event, depth));
        }
        return items;
    }

    private static Object value(JsonParser parser, JsonParser.Event event, int depth) {
        if (depth > Limits.JSON_DEPTH) {
            throw Refusal.badInput("the JSON is nested more than " + Limits.JSON_DEPTH + " deep; check its brackets");
        }
        return switch (event) {
            case START_OBJECT -> entries(parser, depth + 1);
            case START_ARRAY -> items(parser, depth + 1);
            case VALUE_TRUE -> true;
            case VALUE_FALSE -> false;
            case VALUE_NULL -> throw Refusal.badInput("a list holds a null; give a value, or leave it out");
            default -> parser.getString();
        };
    }
}
