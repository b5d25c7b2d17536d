package org.solvent.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.solvent.api.BadInputException;

/** Reads a text file in whatever encoding a person's editor or spreadsheet saved it. */
public final class TextFile {
    private static final int SNIFFED = 4096;

    private static final int END_OF_FILE = 0x1A;

    private final byte[] bytes;
    private final String name;
    private final Charset charset;
    private final boolean guessed;

    private TextFile(byte[] bytes, String name, Charset charset, boolean guessed) {
        this.bytes = bytes;
        this.name = name;
        this.charset = charset;
        this.guessed = guessed;
    }

    /** The file's bytes, unless there are more than the limit. The path {@code -} is standard input. */
    public static byte[] bytes(Path file, int limitInMegabytes) {
        return bytes(file, name(file), limitInMegabytes);
    }

    /** The same, with another name for the file in messages. */
    public static byte[] bytes(Path file, String name, int limitInMegabytes) {
        int limit = limitInMegabytes << 20;
        String tooLarge = name + ": the file is larger than the limit of " + limitInMegabytes + " MB; ";
        try {
            if (Files.isDirectory(file)) {
                throw new BadInputException(name + ": this is a folder; name a file in it");
            }
            if (Files.isRegularFile(file) && Files.size(file) > limit) {
                throw new BadInputException(tooLarge + "remove what is not needed");
            }
            byte[] bytes;
            if (isStandardInput(file)) {
                bytes = System.in.readNBytes(limit + 1);
            } else if (Files.isRegularFile(file) && Files.size(file) > 0) {
                // In one piece, since a stream of unknown length needs twice the room.
                bytes = Files.readAllBytes(file);
            } else {
                try (InputStream in = Files.newInputStream(file)) {
                    bytes = in.readNBytes(limit + 1);
                }
            }
            if (bytes.length > limit) {
                throw new BadInputException(tooLarge + "remove what is not needed");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new BadInputException(name + ": there is no such file; check its name and folder", e);
        } catch (AccessDeniedException e) {
            throw new BadInputException(name + ": permission to read it is denied; check its permissions", e);
        } catch (IOException e) {
            throw new BadInputException(name + ": it cannot be read (" + e.getMessage() + "); check the file", e);
        }
    }

    public static boolean isStandardInput(Path file) {
        return file.toString().equals("-");
    }

    /** What messages call the file. */
    public static String name(Path file) {
        return isStandardInput(file) ? "standard input" : file.toString();
    }

    /** The text, with its byte-order mark removed and every line ended by a line feed. */
    public static String decode(byte[] bytes, String name) {
        return of(bytes, name, Optional.empty()).start(Integer.MAX_VALUE);
    }

    /** Finds the encoding. A byte-order mark outranks the one that was stated. */
    public static TextFile of(byte[] bytes, String name, Optional<Charset> stated) {
        Optional<Charset> wide = wideEncoding(bytes);
        boolean utf8Mark = startsWith(bytes, 0xEF, 0xBB);
        if (wide.isEmpty() && !utf8Mark && stated.isPresent()) {
            if (!isValid(bytes, stated.get())) {
                throw new BadInputException(
                        name + ": this is not text in " + stated.get() + "; give another --encoding, or none");
            }
            return new TextFile(bytes, name, stated.get(), false);
        }
        if (wide.isPresent() || utf8Mark || isValid(bytes, StandardCharsets.UTF_8)) {
            return new TextFile(bytes, name, wide.orElse(StandardCharsets.UTF_8), false);
        }
        // The code page can change only names and currency signs, never digits.
        return new TextFile(bytes, name, Charset.forName("windows-1252"), true);
    }

    private static boolean startsWith(byte[] bytes, int first, int second) {
        return bytes.length >= 2 && bytes[0] == (byte) first && bytes[1] == (byte) second;
    }

    private static boolean isValid(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(SNIFFED);
        CoderResult result = CoderResult.OVERFLOW;
        while (result.isOverflow()) {
            result = decoder.decode(in, out.clear(), true);
        }
        return !result.isError();
    }

    /** What messages call the file. */
    public String name() {
        return name;
    }

    /** Whether the text is not Unicode, and its code page was not stated. */
    public boolean isGuessed() {
        return guessed;
    }

    /** The text up to a length, or a little past it. */
    public String start(int length) {
        StringBuilder text = new StringBuilder();
        char[] buffer = new char[SNIFFED];
        Cleaned reader = new Cleaned();
        for (int count = 0; count >= 0 && text.length() < length; count = reader.read(buffer, 0, SNIFFED)) {
            text.append(buffer, 0, count);
        }
        return text.toString();
    }

    /** The text after so many characters, decoded as it is read, since a large file has no room for a copy. */
    public Reader open(int skipped) throws IOException {
        Reader reader = new Cleaned();
        return reader.skip(skipped) == skipped ? reader : Reader.nullReader();
    }

    /** Whether the text has some ASCII characters in a row. */
    public boolean contains(String ascii) {
        char first = ascii.charAt(0);
        int matched = 0;
        for (byte b : bytes) {
            // Zero bytes are the padding of UTF-16 and UTF-32.
            if (b != 0 && (matched > 0 || b == first)) {
                matched = b == ascii.charAt(matched) ? matched + 1 : b == first ? 1 : 0;
                if (matched == ascii.length()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Drops byte-order marks at the start and padding at the end, and ends every line with a line feed. */
    private final class Cleaned extends Reader {
        private final Reader raw = new InputStreamReader(new ByteArrayInputStream(bytes), charset);
        private final char[] buffer = new char[2 * SNIFFED];
        private int next;
        private int filled;
        private int returns;
        private boolean begun;
        private boolean padded;

        @Override
        public int read(char[] target, int offset, int length) {
            int count = 0;
            while (count < length) {
                int run = begun && returns == 0 && !padded ? ordinary(Math.min(filled, next + length - count)) : 0;
                if (run > 0) {
                    System.arraycopy(buffer, next, target, offset + count, run);
                    next += run;
                    count += run;
                    continue;
                }
                boolean more = next < filled || fill();
                char c = more ? buffer[next] : 0;
                // Any returns before a line feed are part of it; without one, each ends a line.
                if (returns > 0 && c != '\r' && c != '\n') {
                    returns--;
                    target[offset + count++] = '\n';
                    continue;
                }
                if (!more) {
                    break;
                }
                next++;
                returns = c == '\r' ? returns + 1 : 0;
                padded |= c == 0;
                if (c != '\r' && c != 0 && c != END_OF_FILE && (begun || c != '\uFEFF')) {
                    if (padded) {
                        throw new BadInputException(name + ": this is not a text file; save it as text in UTF-8");
                    }
                    begun = true;
                    target[offset + count++] = c;
                }
            }
            return count == 0 && length > 0 ? -1 : count;
        }

        /** How many characters from the next on need no cleaning. */
        private int ordinary(int end) {
            int at = next;
            while (at < end && (buffer[at] > END_OF_FILE || buffer[at] == '\n' || buffer[at] == '\t')) {
                at++;
            }
            return at - next;
        }

        private boolean fill() {
            try {
                next = 0;
                filled = raw.read(buffer);
                return filled > 0;
            } catch (IOException e) {
                throw new BadInputException(name + ": it cannot be decoded; save it as text in UTF-8", e);
            }
        }

        @Override
        public void close() throws IOException {
            raw.close();
        }
    }

    // Digits and punctuation in UTF-16 or UTF-32 have zero bytes in fixed places, with or without a byte-order mark.
    private static Optional<Charset> wideEncoding(byte[] bytes) {
        int length = Math.min(bytes.length, SNIFFED) / 4 * 4;
        int[] zeros = new int[4];
        for (int i = 0; i < length; i++) {
            zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
        }
        int pattern = 0;
        for (int count : zeros) {
            pattern = 2 * pattern + (count > length / 8 ? 1 : 0);
        }
        return switch (pattern) {
            case 0b0111 -> Optional.of(Charset.forName("UTF-32LE"));
            case 0b1110 -> Optional.of(Charset.forName("UTF-32BE"));
            case 0b0101 -> Optional.of(StandardCharsets.UTF_16LE);
            case 0b1010 -> Optional.of(StandardCharsets.UTF_16BE);
            // Text that is mostly in another script has few zero bytes.
            default ->
                startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)
                        ? Optional.of(StandardCharsets.UTF_16)
                        : Optional.empty();
        };
    }
}
