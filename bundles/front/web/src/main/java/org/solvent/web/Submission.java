package org.solvent.web;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * What a request holds, whether it came as JSON or as a form.
 *
 * @param uploads the name of each uploaded file, by its field
 */
record Submission(Optional<Map<String, Object>> model, Map<String, Object> options, Map<String, String> uploads) {
    /** The field for the files that a model names. It may be repeated. */
    static final String NAMED_FILE = "file";

    private static final Set<String> KEYS = Set.of("model", "options");

    static Submission read(HttpServletRequest request, RequestFiles files) throws IOException {
        if (request.getQueryString() != null) {
            throw Refusal.badInput("the address has a query; send the options in the body, under \"options\"");
        }
        String type = Objects.requireNonNullElse(request.getContentType(), "");
        if (type.toLowerCase(Locale.ROOT).startsWith("multipart/")) {
            return ofForm(request, files);
        }
        String body = text(request.getInputStream());
        return of(body.isBlank() ? Map.of() : RequestJson.object(body, "the request"), Map.of());
    }

    private static Submission of(Map<String, Object> body, Map<String, String> uploads) {
        for (String key : body.keySet()) {
            if (!KEYS.contains(key)) {
                throw Refusal.badInput("a request has no field '" + key + "'; put it under \"model\" or \"options\"");
            }
        }
        return new Submission(section(body, "model"), section(body, "options").orElse(Map.of()), uploads);
    }

    private static Optional<Map<String, Object>> section(Map<String, Object> body, String key) {
        return Optional.ofNullable(body.get(key)).map(value -> {
            if (!(value instanceof Map<?, ?> map)) {
                throw Refusal.badInput("\"" + key + "\" must be a JSON object; no path on the server may be named");
            }
            Map<String, Object> section = new LinkedHashMap<>();
            map.forEach((name, entry) -> section.put(name.toString(), entry));
            return section;
        });
    }

    private static Submission ofForm(HttpServletRequest request, RequestFiles files) throws IOException {
        Map<String, Object> fields = new HashMap<>();
        Map<String, String> uploads = new HashMap<>();
        Collection<Part> parts = parts(request);
        try {
            for (Part part : parts) {
                String field = part.getName();
                String name = part.getSubmittedFileName();
                if (!field.equals(NAMED_FILE) && (uploads.containsKey(field) || fields.containsKey(field))) {
                    throw Refusal.badInput("the field '" + field + "' is given twice; keep one");
                }
                try (InputStream content = part.getInputStream()) {
                    if (name != null) {
                        files.add(name, content);
                        uploads.putIfAbsent(field, name);
                    } else {
                        fields.put(field, KEYS.contains(field) ? RequestJson.object(text(content), field) : "");
                    }
                }
            }
        } finally {
            for (Part part : parts) {
                part.delete();
            }
        }
        return of(fields, uploads);
    }

    private static Collection<Part> parts(HttpServletRequest request) {
        if (request.getContentLengthLong() > (long) Limits.UPLOAD_MEGABYTES * Limits.MEGABYTE) {
            throw Limits.tooLarge("the upload", Limits.UPLOAD_MEGABYTES);
        }
        try {
            request.setCharacterEncoding(StandardCharsets.UTF_8);
            return request.getParts();
        } catch (IOException | ServletException | RuntimeException e) {
            // An upload of unstated length passes the limit inside Felix's parser, whose exceptions are private.
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw cause.getClass().getSimpleName().contains("Size")
                    ? Limits.tooLarge("the upload", Limits.UPLOAD_MEGABYTES)
                    : Refusal.badInput("the form cannot be read (" + cause.getMessage() + "); send it again");
        }
    }

    private static String text(InputStream in) throws IOException {
        int most = Limits.JSON_MEGABYTES * Limits.MEGABYTE;
        byte[] bytes = in.readNBytes(most + 1);
        if (bytes.length > most) {
            throw Limits.tooLarge("the JSON", Limits.JSON_MEGABYTES);
        }
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
