package org.solvent.api.model;

import java.nio.file.Path;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** The service that reads model files, with the law families and model kinds that are registered at the time. */
@ProviderType
public interface ModelReader {
    /**
     * Reads a YAML or JSON file.
     *
     * @return the document, whose keys are not checked until it is built
     * @throws org.solvent.api.BadInputException if the file cannot be read, is too large, or is neither YAML nor JSON
     */
    ModelDocument read(Path file);

    /**
     * Takes a model as nested maps, lists, numbers and text, with the keys of a model file.
     *
     * @return the document, whose keys are not checked until it is built
     */
    ModelDocument of(Map<String, ?> definition);
}
