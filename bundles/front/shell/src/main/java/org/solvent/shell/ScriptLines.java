package org.solvent.shell;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import org.solvent.api.BadInputException;
import org.solvent.io.TextFile;

/** A script's lines, each read only when the one before has run, so that another program can drive the shell. */
final class ScriptLines {
    private static final int MAX_MEGABYTES = 16;

    private final InputStream in;
    private final String name;
    private final Queue<String> decoded = new ArrayDeque<>();
    private int number;

    ScriptLines(InputStream in, String name) {
        this.in = new BufferedInputStream(in);
        this.name = name;
    }

    static ScriptLines of(Path file) {
        ScriptLines script = new ScriptLines(InputStream.nullInputStream(), file.toString());
        script.decode(TextFile.bytes(file, MAX_MEGABYTES));
        return script;
    }

    /** Such as {@code capital.gogo:3}: the last line that was read. */
    String place() {
        return name + ":" + number;
    }

    Optional<String> next() {
        try {
            for (int count = 1; decoded.isEmpty() && count > 0; ) {
                byte[] bytes = readLine();
                count = bytes.length;
                decode(bytes);
            }
        } catch (IOException e) {
            throw new BadInputException(name + ": it cannot be read (" + e.getMessage() + "); check its source", e);
        }
        number += decoded.isEmpty() ? 0 : 1;
        return Optional.ofNullable(decoded.poll());
    }

    private void decode(byte[] bytes) {
        TextFile.decode(bytes, name).lines().forEach(decoded::add);
    }

    /** UTF-16 and UTF-32, which have zero bytes, cannot be cut at a line feed and are read whole. */
    private byte[] readLine() throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        boolean wide = false;
        for (int next = in.read(); next >= 0; next = in.read()) {
            line.write(next);
            wide |= next == 0 || (number == 0 && line.size() == 1 && next == 0xFF);
            if (line.size() > MAX_MEGABYTES << 20) {
                throw new BadInputException(
                        name + ": a line is longer than the limit of " + MAX_MEGABYTES + " MB; check its source");
            }
            if (next == '\n' && !wide) {
                break;
            }
        }
        return line.toByteArray();
    }
}
