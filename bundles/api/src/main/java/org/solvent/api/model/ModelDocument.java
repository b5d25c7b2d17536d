package org.solvent.api.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** A model as it is written down. It is immutable, and is checked when it is built. */
@ProviderType
public interface ModelDocument {
    /** A model with what was learnt in building it. */
    @ProviderType
    interface Built {
        /** The model. */
        Model model();

        /** The document with its settings applied and its file names made absolute: enough to build it again. */
        Map<String, Object> definition();

        /** Warnings, such as that weights were rescaled. */
        List<String> notes();

        /** What its kind says about the model. */
        List<Fact> describe();
    }

    /**
     * A copy with one key set. Setting {@code premium} drops a {@code loading} beside it, and the reverse.
     *
     * @param path keys joined by dots, with list entries counted from 0: {@code regimes.soft.triggers.0.above}
     * @param value the value as YAML
     * @throws org.solvent.api.BadInputException if the value is not YAML, or the path cannot be followed
     */
    ModelDocument with(String path, String value);

    /**
     * A copy that can open only the given files, for a model that comes from someone who may read no others. This holds
     * for every key that names a file, for later settings, and for the models that it names.
     *
     * @param files each file, by the name that the model may call it
     * @return the copy, whose {@link #build} refuses any other name
     * @throws UnsupportedOperationException if the document did not come from the {@link ModelReader}
     */
    default ModelDocument confinedTo(Map<String, Path> files) {
        throw new UnsupportedOperationException("this document cannot be confined");
    }

    /**
     * Checks the document and builds its model, reading any claims file that it names.
     *
     * @throws org.solvent.api.BadInputException if a key is unknown, missing or out of range; the message gives its line
     */
    Built build();
}
