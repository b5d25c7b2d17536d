package org.solvent.io.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.solvent.api.BadInputException;
import org.solvent.api.law.Laws;
import org.solvent.api.model.LawFamily;
import org.solvent.api.model.ModelDocument;
import org.solvent.api.model.ModelKind;
import org.solvent.api.model.ModelReader;
import org.solvent.io.TextFile;
import org.solvent.io.Whiteboard;
import org.solvent.io.claims.ModelData;

/** The model reader service. */
@Component
public final class ModelFiles implements ModelReader {
    private final Laws laws;
    private final Whiteboard<LawFamily> families = new Whiteboard<>();
    private final Whiteboard<ModelKind> kinds = new Whiteboard<>();

    @Activate
    public ModelFiles(@Reference Laws laws) {
        this.laws = laws;
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void addFamily(LawFamily family, Map<String, ?> properties) {
        families.add(family, properties);
    }

    void removeFamily(Map<String, ?> properties) {
        families.remove(properties);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void addKind(ModelKind kind, Map<String, ?> properties) {
        kinds.add(kind, properties);
    }

    void removeKind(Map<String, ?> properties) {
        kinds.remove(properties);
    }

    @Override
    public ModelDocument read(Path file) {
        return new Document(parse(file), FileNames.beside(file), new ConcurrentHashMap<>());
    }

    static Item.Section parse(Path file) {
        String name = TextFile.name(file);
        String text = TextFile.decode(TextFile.bytes(file, Yaml.MAX_MEGABYTES), name);
        if (!(Yaml.parse(text, line -> name + ":" + line) instanceof Item.Section root)) {
            throw new BadInputException(name + ":1: this is not a model; write keys such as `claims:` and `frequency:`,"
                    + " or use `assess` for a claims file");
        }
        return root;
    }

    @Override
    public ModelDocument of(Map<String, ?> definition) {
        return new Document(
                (Item.Section) Item.of(definition, "the model"),
                new FileNames.InFolder(Path.of("")),
                new ConcurrentHashMap<>());
    }

    private final class Document implements ModelDocument {
        private final Item.Section root;
        private final FileNames names;
        private final Map<List<Object>, ModelData> files;

        Document(Item.Section root, FileNames names, Map<List<Object>, ModelData> files) {
            this.root = root;
            this.names = names;
            this.files = files;
        }

        @Override
        public ModelDocument with(String path, String value) {
            return new Document(Overrides.apply(root, path, value), names, files);
        }

        @Override
        public ModelDocument confinedTo(Map<String, Path> allowed) {
            return new Document(root, new FileNames.Only(Map.copyOf(allowed)), files);
        }

        @Override
        public Built build() {
            return new Assembly(new Assembly.Catalogue(families.byName(), kinds.byName(), laws), names, files)
                    .build(root);
        }
    }
}
