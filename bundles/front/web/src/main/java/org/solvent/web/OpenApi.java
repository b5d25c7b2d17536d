package org.solvent.web;

import jakarta.json.stream.JsonGenerator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.solvent.api.BadInputException;
import org.solvent.api.command.Option;
import org.solvent.api.command.Syntax;
import org.solvent.commands.Commands;

/** Writes the OpenAPI 3.1 description of the commands now registered. */
final class OpenApi {
    private static final Map<Integer, String> REFUSALS = new TreeMap<>(Map.of(
            Refusal.BAD_INPUT, "Bad input, or a path on the server",
            Refusal.NO_TOKEN, "No token, or a wrong one",
            Refusal.FOREIGN, "A Host or an Origin that is not the server's",
            Refusal.TOO_LARGE, "The request or its answer is too large",
            Refusal.NO_SOLVER, "No solver can answer",
            Refusal.TOO_MANY, "Too many requests at once",
            Refusal.TOO_SLOW, "The time limit was reached"));

    private final JsonGenerator json;

    OpenApi(JsonGenerator json) {
        this.json = json;
    }

    void describe(Commands commands, Limits limits) {
        json.writeStartObject().write("openapi", "3.1.0");
        object(
                "info",
                () -> json.write("title", "Solvent")
                        .write("version", "1")
                        .write(
                                "description",
                                "A request may hold " + Limits.JSON_MEGABYTES + " MB of JSON or "
                                        + Limits.UPLOAD_MEGABYTES
                                        + " MB of files, and take "
                                        + limits.time().toSeconds() + " s. At most "
                                        + limits.concurrent() + " run at once."));
        json.writeStartArray("security")
                .writeStartObject()
                .writeStartArray("token")
                .writeEnd()
                .writeEnd()
                .writeEnd();
        object("components", () -> {
            object(
                    "securitySchemes",
                    () -> object("token", () -> json.write("type", "http").write("scheme", "bearer")));
            object(
                    "schemas",
                    () -> object(
                            "Refusal",
                            () -> properties(() -> {
                                typed("error", "string", "The cause and the remedy.");
                                typed("notes", "array", "What the command noted before it stopped.");
                                typed(
                                        "readings",
                                        "array",
                                        "For an ambiguous file: each description, with the option and value to give.");
                            })));
        });
        object(
                "paths",
                () -> commands.summaries()
                        .forEach((name, summary) -> offered(commands, name)
                                .ifPresent(syntax -> object(
                                        Routes.API + name,
                                        () -> object("post", () -> operation(name, summary, syntax))))));
        json.writeEnd();
    }

    private static Optional<Syntax> offered(Commands commands, String name) {
        try {
            return commands.syntax(name).filter(syntax -> !syntax.has(Syntax.Trait.ADMINISTERS));
        } catch (BadInputException notStarted) {
            // Its own route says so. The other commands are still described.
            return Optional.empty();
        }
    }

    private void operation(String name, String summary, Syntax syntax) {
        json.write("operationId", name).write("summary", summary).write("description", "As in: " + syntax.example());
        List<Option<?>> uploads =
                CommandWords.offered(syntax).filter(CommandWords::isUpload).toList();
        object(
                "requestBody",
                () -> object("content", () -> {
                    schema(
                            Reply.JSON,
                            () -> properties(() -> {
                                if (CommandWords.takesModel(syntax)) {
                                    typed("model", "object", "The keys of a model file.");
                                }
                                options(syntax);
                            }));
                    if (!uploads.isEmpty()) {
                        schema(
                                "multipart/form-data",
                                () -> properties(() -> {
                                    uploads.forEach(option -> upload(option.name(), option.description()));
                                    if (CommandWords.takesModel(syntax)) {
                                        upload(
                                                Submission.NAMED_FILE,
                                                "A file that the model names. Repeat it for several.");
                                    }
                                    options(syntax);
                                }));
                    }
                }));
        object("responses", () -> {
            response(Reply.OK, "The command's JSON, or the file that was asked for", () -> {
                schema(
                        Reply.JSON,
                        () -> properties(() -> {
                            typed("results", "array", "The rows.");
                            typed("notes", "array", "What to know about them.");
                            syntax.tables().stream()
                                    .distinct()
                                    .filter(table -> !table.equals("results"))
                                    .forEach(table -> typed(table, "array", "A further table."));
                        }));
                object(Reply.FILE, () -> {});
            });
            REFUSALS.forEach((status, meaning) -> response(
                    status,
                    meaning,
                    () -> schema(Reply.JSON, () -> json.write("$ref", "#/components/schemas/Refusal"))));
        });
    }

    private void options(Syntax syntax) {
        object("options", () -> {
            json.write("additionalProperties", false);
            properties(() -> CommandWords.offered(syntax)
                    .filter(option -> !CommandWords.isUpload(option))
                    .forEach(option -> object(option.name(), () -> option(option))));
        });
    }

    private void option(Option<?> option) {
        List<String> types = switch (option.type()) {
            case FLAG, OUTPUT_FILE -> List.of("boolean");
            case TEXTS, NAMES -> List.of("array", "string");
            case NUMBERS -> List.of("array", "number", "string");
            case NUMBER, TEXT -> List.of("number", "string");
            case WHOLE -> List.of("integer", "string");
            default -> List.of("string");
        };
        strings("type", types);
        json.write(
                "description",
                option.description()
                        + (option.type() == Option.Type.OUTPUT_FILE
                                ? " The file is returned in place of the JSON."
                                : "")
                        + (option.isRequired() ? " Required." : ""));
        if (!option.choices().isEmpty()) {
            strings(option.type() == Option.Type.CHOICE ? "enum" : "examples", option.choices());
        }
        option.fallback().filter(text -> types.contains("string")).ifPresent(text -> json.write("default", text));
    }

    private void upload(String name, String description) {
        object(name, () -> json.write("contentMediaType", Reply.FILE).write("description", description));
    }

    private void response(int status, String meaning, Runnable content) {
        object(String.valueOf(status), () -> {
            json.write("description", meaning);
            object("content", content);
        });
    }

    private void schema(String mediaType, Runnable content) {
        object(mediaType, () -> object("schema", content));
    }

    private void properties(Runnable content) {
        json.write("type", "object");
        object("properties", content);
    }

    private void typed(String name, String type, String description) {
        object(name, () -> json.write("type", type).write("description", description));
    }

    private void strings(String name, List<String> texts) {
        json.writeStartArray(name);
        texts.forEach(json::write);
        json.writeEnd();
    }

    private void object(String name, Runnable content) {
        json.writeStartObject(name);
        content.run();
        json.writeEnd();
    }
}
