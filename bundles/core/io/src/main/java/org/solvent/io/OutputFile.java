package org.solvent.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import org.solvent.api.BadInputException;

/** A file that a command writes: whole or not at all, and never over one that it read. */
public final class OutputFile {
    private OutputFile() {}

    /** Refuses a target that cannot be written. Call it before the work, so that none is lost. */
    public static void check(Path target, Collection<Path> inputs) {
        Path folder = target.toAbsolutePath().getParent();
        if (Files.isDirectory(target) || folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new BadInputException(
                    target + ": this cannot be written; name a file in a folder that exists and is writable");
        }
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw new BadInputException(target + ": this is not an ordinary file; name one");
        }
        for (Path input : inputs) {
            if (isSame(target, input)) {
                throw new BadInputException(
                        target + ": this command also uses that file, which would be lost; choose another name");
            }
        }
    }

    private static boolean isSame(Path a, Path b) {
        try {
            return a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize())
                    || (Files.exists(a) && Files.exists(b) && Files.isSameFile(a, b));
        } catch (IOException e) {
            throw new BadInputException(a + ": it cannot be examined (" + e.getMessage() + "); choose another name", e);
        }
    }

    public static void write(Path target, String text, Collection<Path> inputs) {
        write(target, text.getBytes(StandardCharsets.UTF_8), inputs);
    }

    public static void write(Path target, byte[] content, Collection<Path> inputs) {
        check(target, inputs);
        Path partial = target.resolveSibling(
                "." + target.getFileName() + "." + ProcessHandle.current().pid() + ".partial");
        try {
            try {
                Files.write(partial, content);
                Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw new BadInputException(
                    target + ": it could not be written (" + e.getMessage()
                            + "); check the space and permissions there",
                    e);
        }
    }
}
