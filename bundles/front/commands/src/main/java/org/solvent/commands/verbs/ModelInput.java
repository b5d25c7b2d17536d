package org.solvent.commands.verbs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.solvent.api.BadInputException;
import org.solvent.api.model.ModelDocument;
import org.solvent.io.Words;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A model file, and the settings that override it. */
final class ModelInput {
    @Parameters(index = "0", paramLabel = "MODEL", description = "A model file, in YAML or JSON; - for standard input.")
    String file = "";

    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description = "Override a key of the model, such as claims.rate=2.")
    List<String> settings = new ArrayList<>();

    ModelDocument document(Context context) {
        ModelDocument document = context.services().models().read(context.input(file));
        for (String setting : settings) {
            Map.Entry<String, String> parts = split("--set", setting);
            document = document.with(parts.getKey(), parts.getValue());
        }
        return document;
    }

    /** Builds the model, and records it and its notes in the report. */
    ModelDocument.Built build(Context context) {
        ModelDocument.Built built = document(context).build();
        context.report().notes(built.notes());
        context.report().put("model", built.definition());
        return built;
    }

    static Map.Entry<String, String> split(String option, String setting) {
        int at = setting.indexOf('=');
        if (at <= 0) {
            throw new BadInputException(option + " has " + Words.quoted(setting)
                    + "; write a path, an equals sign and a value, like loading=0.2");
        }
        return Map.entry(
                setting.substring(0, at).strip(), setting.substring(at + 1).strip());
    }
}
