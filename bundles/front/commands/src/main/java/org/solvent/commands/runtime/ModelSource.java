package org.solvent.commands.runtime;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.api.analysis.ModelAnalysis;
import org.solvent.api.analysis.Scenarios;
import org.solvent.api.command.Syntax;
import org.solvent.api.engine.Run;
import org.solvent.api.model.ModelDocument;
import org.solvent.api.model.ModelReader;
import org.solvent.api.solver.Control;
import org.solvent.commands.Commands;
import org.solvent.commands.shared.NumberList;
import org.solvent.io.Words;
import org.solvent.io.claims.ScenarioFile;

/** The model of one run, with {@code --set}, {@code --vary} and {@code --scenarios}. Each file is read once. */
final class ModelSource {
    private final ModelReader reader;
    private final OptionValues values;
    private final Optional<Path> file;
    private final Optional<ModelDocument> supplied;
    private final Optional<Map<String, Path>> allowed;
    private @Nullable ModelDocument document;
    private @Nullable Scenarios scenarios;

    ModelSource(ModelReader reader, Syntax syntax, OptionValues values, Commands.Caller caller) {
        this.reader = reader;
        this.values = values;
        supplied = caller.model();
        allowed = caller.files();
        file = FrontOptions.modelArgument(syntax).flatMap(values::file);
    }

    Optional<Path> file() {
        return file;
    }

    ModelDocument document() {
        if (document == null) {
            ModelDocument read = supplied.or(() -> file.map(reader::read)).orElseThrow(() -> values.missing("MODEL"));
            read = allowed.map(read::confinedTo).orElse(read);
            for (String setting : values.find(FrontOptions.SET).orElse(List.of())) {
                Map.Entry<String, String> parts = split("--set", setting);
                read = read.with(parts.getKey(), parts.getValue());
            }
            document = read;
        }
        return document;
    }

    /** The model's kind. If the model cannot be built as it stands, the scenarios may complete it. */
    Optional<String> kind(ModelAnalysis analysis, Control control, Consumer<String> notes) {
        if (file.isEmpty() && supplied.isEmpty()) {
            return Optional.empty();
        }
        ModelDocument given = document();
        try {
            return Optional.of(given.build().model().kind());
        } catch (BadInputException incomplete) {
            Set<String> kinds = new LinkedHashSet<>();
            analysis.sweep(
                    given,
                    scenarios(notes),
                    Run.DEFAULT.withControl(control),
                    (model, run) -> model.kind(),
                    scenario -> kinds.add(scenario.answer()));
            return kinds.stream().findFirst();
        }
    }

    Scenarios scenarios(Consumer<String> notes) {
        if (scenarios == null) {
            Scenarios grid = Scenarios.NONE;
            Optional<ScenarioFile> table = values.find(FrontOptions.SCENARIOS).map(ScenarioFile::read);
            if (table.isPresent()) {
                table.get().notes().forEach(notes);
                grid = grid.varyTogether(table.get().paths(), table.get().rows());
            }
            for (String setting : values.find(FrontOptions.VARY).orElse(List.of())) {
                Map.Entry<String, String> parts = split("--vary", setting);
                grid = grid.vary(parts.getKey(), listed(parts.getKey(), parts.getValue()));
            }
            scenarios = grid;
        }
        return scenarios;
    }

    private static List<?> listed(String path, String list) {
        return NumberList.isNumber(list.split("[,:]", -1)[0])
                ? Arrays.stream(NumberList.parse("--vary " + path, list))
                        .boxed()
                        .toList()
                : Arrays.stream(list.split(",", -1)).map(String::strip).toList();
    }

    private static Map.Entry<String, String> split(String option, String setting) {
        int at = setting.indexOf('=');
        if (at <= 0) {
            throw new BadInputException(option + " has " + Words.quoted(setting)
                    + "; write a path, an equals sign and a value, like loading=0.2");
        }
        return Map.entry(
                setting.substring(0, at).strip(), setting.substring(at + 1).strip());
    }
}
