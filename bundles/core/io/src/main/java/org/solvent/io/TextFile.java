package org.solvent.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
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

    private TextFile() {}

    /** The file's bytes, unless there are more than the limit. The path {@code -} is standard input. */
    public static byte[] bytes(Path file, int limitInMegabytes) {
        int limit = limitInMegabytes << 20;
        String tooLarge = name(file) + ": the file is larger than the limit of " + limitInMegabytes + " MB; ";
        try {
            if (Files.isDirectory(file)) {
                throw new BadInputException(file + ": this is a folder; name a file in it");
            }
            if (Files.isRegularFile(file) && Files.size(file) > limit) {
                throw new BadInputException(tooLarge + "remove what is not needed");
            }
            byte[] bytes;
            if (isStandardInput(file)) {
                bytes = System.in.readNBytes(limit + 1);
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
            throw new BadInputException(file + ": there is no such file; check its name and folder", e);
        } catch (AccessDeniedException e) {
            throw new BadInputException(file + ": permission to read it is denied; check its permissions", e);
        } catch (IOException e) {
            throw new BadInputException(name(file) + ": it cannot be read (" + e.getMessage() + "); check the file", e);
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
        String text;
        Optional<Charset> wide = wideEncoding(bytes);
        try {
            text = wide.orElse(StandardCharsets.UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUnicode) {
            // The code page can change only names and currency signs, never digits.
            text = new String(bytes, wide.orElse(Charset.forName("windows-1252")));
        }
        int start = 0;
        int end = text.length();
        while (start < end && text.charAt(start) == '\uFEFF') {
            start++;
        }
        while (end > start && (text.charAt(end - 1) == 0x1A || text.charAt(end - 1) == 0)) {
            end--;
        }
        text = text.substring(start, end);
        if (text.indexOf(0) >= 0) {
            throw new BadInputException(name + ": this is not a text file; save it as text in UTF-8");
        }
        return text.indexOf('\r') < 0
                ? text
                : text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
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
            default -> Optional.empty();
        };
    }
}
