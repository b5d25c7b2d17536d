package org.solvent.io.model;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.solvent.api.BadInputException;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;
import org.solvent.api.model.Fact;
import org.solvent.api.model.LawFamily;
import org.solvent.api.model.Model;
import org.solvent.api.model.ModelDocument;
import org.solvent.api.model.ModelKind;
import org.solvent.io.claims.ModelData;

/** Builds one model from a document, calling on law families and model kinds, and collects the notes. */
final class Assembly {
    private static final int FORMAT_VERSION = 1;
    /** Every message made here starts with a place. One that does not came from a law or a model itself. */
    private static final Pattern PLACED =
            Pattern.compile("(?s)(.*:\\d+|--set \\S*|the model|standard input|.*\\.\\w+): .*");

    private final Catalogue catalogue;
    private final FileNames names;
    /** What claims files held, kept so that a sweep reads each once. */
    private final Map<List<Object>, ModelData> files;

    private final Set<String> notes = new LinkedHashSet<>();
    /** Whether this model is named in another's file. It may then name none itself, so no two can name each other. */
    private boolean nested;

    /** The services that models are built with. */
    record Catalogue(Map<String, LawFamily> families, Map<String, ModelKind> kinds, Laws laws) {}

    private record Product(Model model, ModelKind kind, Map<String, Object> definition, List<String> notes)
            implements ModelDocument.Built {
        @Override
        public List<Fact> describe() {
            return kind.describe(model);
        }
    }

    Assembly(Catalogue catalogue, FileNames names, Map<List<Object>, ModelData> files) {
        this.catalogue = catalogue;
        this.names = names;
        this.files = files;
    }

    static BadInputException problem(String place, String message) {
        return new BadInputException(place + ": " + message);
    }

    ModelDocument.Built build(Item.Section root) {
        SectionReader reader = new SectionReader(root, this, "model", "version");
        if (reader.has("version") && reader.number("version") != FORMAT_VERSION) {
            throw reader.problem("version", "this release reads only `version: 1`; use a newer Solvent, or correct it");
        }
        String name =
                reader.has("model") ? reader.choice("model", catalogue.kinds().keySet()) : "renewal";
        ModelKind kind = catalogue.kinds().get(name);
        if (kind == null) {
            throw reader.problem("model", "no bundle provides the default kind; name one after `model:`");
        }
        Model model = placing(reader, () -> kind.build(reader));
        Map<String, Object> definition = new LinkedHashMap<>();
        definition.put("model", name);
        definition.putAll(reader.resolved());
        definition.remove("version");
        return new Product(model, kind, Collections.unmodifiableMap(definition), List.copyOf(notes));
    }

    Law law(SectionReader reader) {
        LawFamily family = Objects.requireNonNull(catalogue
                .families()
                .get(reader.choice("law", catalogue.families().keySet())));
        return placing(reader, () -> {
            Law law = family.build(reader);
            return reader.has("above") ? catalogue.laws().above(law, reader.number("above")) : law;
        });
    }

    private static <T> T placing(SectionReader reader, Supplier<T> builder) {
        try {
            return builder.get();
        } catch (BadInputException e) {
            String message = String.valueOf(e.getMessage());
            throw PLACED.matcher(message).matches() ? e : new BadInputException(reader.place() + ": " + message, e);
        }
    }

    Path locate(String name, String place) {
        return names.locate(name, place);
    }

    Model model(Path file, String place) {
        if (nested) {
            throw problem(place, "a model that another names cannot name a third; give a saved fit");
        }
        Assembly inner = new Assembly(catalogue, names.within(file), files);
        inner.nested = true;
        ModelDocument.Built built = inner.build(ModelFiles.parse(file));
        notes.addAll(built.notes());
        return built.model();
    }

    double[] amounts(Path file, Optional<String> column) {
        ModelData found = files.computeIfAbsent(List.of(file, column), key -> ModelData.amounts(file, column));
        notes.addAll(found.notes());
        return found.rows()[0].clone();
    }

    double[][] table(Path file, List<String> columns) {
        ModelData found = files.computeIfAbsent(List.of(file, columns), key -> ModelData.events(file, columns));
        notes.addAll(found.notes());
        return Arrays.stream(found.rows()).map(double[]::clone).toArray(double[][]::new);
    }

    void note(String message) {
        notes.add(message);
    }
}
