package org.solvent.web;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files of one request, in a folder that is made when the first one comes and goes with the request. */
final class RequestFiles implements AutoCloseable {
    private static final Pattern PATH = Pattern.compile("(?s)\\.{0,2}|.*[/\\\\\\p{Cc}].*");

    private final Path parent;
    private final Map<String, Path> byName = new HashMap<>();
    private @Nullable Path folder;

    RequestFiles(Path parent) {
        this.parent = parent;
    }

    /** A file keeps its name, which messages and reports show. */
    void add(String name, InputStream content) throws IOException {
        Path file = reserve(name);
        try {
            Files.createFile(file);
        } catch (IOException e) {
            throw unusable(name);
        }
        try (OutputStream out = Files.newOutputStream(file)) {
            content.transferTo(out);
        }
    }

    /** The place for a file that is yet to be written. */
    Path reserve(String name) throws IOException {
        if (folder == null) {
            folder = Files.createTempDirectory(parent, "request");
        }
        try {
            Path file = folder.resolve(name);
            if (PATH.matcher(name).matches() || !folder.equals(file.getParent())) {
                throw unusable(name);
            }
            if (byName.putIfAbsent(name, file) != null) {
                throw Refusal.badInput("two files are called '" + name + "'; rename one");
            }
            return file;
        } catch (InvalidPathException e) {
            throw unusable(name);
        }
    }

    private static Refusal unusable(String name) {
        return Refusal.badInput("a file cannot be called '" + name + "'; give it a short name, without a folder");
    }

    Map<String, Path> byName() {
        return byName;
    }

    /** A message or JSON with bare file names, since the folder means nothing to the sender. */
    String withoutFolder(String text) {
        if (folder == null) {
            return text;
        }
        String prefix = folder + folder.getFileSystem().getSeparator();
        return text.replace(prefix, "").replace(prefix.replace("\\", "\\\\"), "");
    }

    @Override
    public void close() throws IOException {
        if (folder != null) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
