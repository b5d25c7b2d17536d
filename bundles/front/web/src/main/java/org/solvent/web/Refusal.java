package org.solvent.web;

import java.util.List;
import org.solvent.api.claims.Reading;

/** A request that is not answered, with the status and the message to send. */
final class Refusal extends RuntimeException {
    static final int BAD_INPUT = 400;
    static final int NO_TOKEN = 401;
    static final int FOREIGN = 403;
    static final int NOT_FOUND = 404;
    static final int WRONG_METHOD = 405;
    static final int TOO_LARGE = 413;
    static final int NO_SOLVER = 422;
    static final int TOO_MANY = 429;
    static final int FAULT = 500;
    static final int RESTARTING = 503;
    static final int TOO_SLOW = 504;

    private static final long serialVersionUID = 1L;

    private final int status;
    private final String[] notes;
    private final Reading[] readings;

    Refusal(int status, String message) {
        this(status, message, List.of(), List.of());
    }

    Refusal(int status, String message, List<String> notes, List<Reading> readings) {
        super(message);
        this.status = status;
        this.notes = notes.toArray(String[]::new);
        this.readings = readings.toArray(Reading[]::new);
    }

    static Refusal badInput(String message) {
        return new Refusal(BAD_INPUT, message);
    }

    Reply reply() {
        return Reply.json(status, json -> {
            json.writeStartObject().write("error", String.valueOf(getMessage())).writeStartArray("notes");
            List.of(notes).forEach(json::write);
            json.writeEnd().writeStartArray("readings");
            for (Reading reading : readings) {
                json.writeStartObject()
                        .write("description", reading.description())
                        .write("option", reading.option())
                        .write("value", reading.value())
                        .writeEnd();
            }
            json.writeEnd().writeEnd();
        });
    }
}
