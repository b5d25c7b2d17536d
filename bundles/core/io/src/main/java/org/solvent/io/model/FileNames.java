package org.solvent.io.model;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.solvent.api.BadInputException;
import org.solvent.io.Words;

/** What the file names in a model stand for. Every file that a model opens is found here. */
sealed interface FileNames {
    Path locate(String name, String place);

    /** The names in a model that this one names. */
    FileNames within(Path model);

    static FileNames beside(Path model) {
        return new InFolder(Objects.requireNonNullElse(model.getParent(), Path.of("")));
    }

    /** Any path, relative to a folder. */
    record InFolder(Path folder) implements FileNames {
        @Override
        public Path locate(String name, String place) {
            try {
                Path file = folder.resolve(name);
                file = Files.exists(file) ? file : folder.resolve(name.replace('\\', '/'));
                if (!Files.isRegularFile(file)) {
                    throw Assembly.problem(place, "there is no file " + file + "; name one relative to the model file");
                }
                return file;
            } catch (InvalidPathException e) {
                throw new BadInputException(place + ": " + Words.quoted(name) + " is no file name; correct it", e);
            }
        }

        @Override
        public FileNames within(Path model) {
            return beside(model);
        }
    }

    /** A name is a key, and never a path. */
    record Only(Map<String, Path> files) implements FileNames {
        @Override
        public Path locate(String name, String place) {
            Path file = files.get(name);
            if (file == null) {
                throw Assembly.problem(
                        place,
                        "the file " + Words.quoted(name) + " was not sent, and no path on the server may be named;"
                                + " send the file with the model, and give its bare name");
            }
            return file;
        }

        @Override
        public FileNames within(Path model) {
            return this;
        }
    }
}
