package org.solvent.web;

import jakarta.json.Json;
import jakarta.json.stream.JsonGenerator;
import jakarta.json.stream.JsonGeneratorFactory;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.function.Consumer;

/** A whole response. None is sent before its status is known. */
record Reply(int status, String type, byte[] body) {
    static final int OK = 200;
    static final String JSON = "application/json";
    /** A browser saves this type and never shows it, so a report or an example cannot run as our page. */
    static final String FILE = "application/octet-stream";

    private static final String OWN_CONTENT_ONLY =
            "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    private static final JsonGeneratorFactory GENERATORS = Json.createGeneratorFactory(Map.of());

    static Reply json(int status, Consumer<JsonGenerator> content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = GENERATORS.createGenerator(bytes)) {
            content.accept(json);
        }
        return new Reply(status, JSON, bytes.toByteArray());
    }

    void send(HttpServletResponse response) throws IOException {
        response.setStatus(status);
        response.setContentType(type);
        response.setContentLength(body.length);
        response.setHeader("Cache-Control", "no-store");
        response.setHeader("Content-Security-Policy", OWN_CONTENT_ONLY);
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Referrer-Policy", "same-origin");
        if (status == Refusal.NO_TOKEN) {
            response.setHeader("WWW-Authenticate", "Bearer");
        }
        response.getOutputStream().write(body);
    }
}
