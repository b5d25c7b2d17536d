package org.solvent.io.table;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.solvent.api.BadInputException;
import org.solvent.api.claims.ClaimsRequest;
import org.solvent.api.claims.Setting;
import org.solvent.io.TextFile;

/** Tells a file's format from its content, and reads its cells. */
public final class TableFile {
    private static final int MAX_MEGABYTES = 128;
    private static final int SNIFFED = 200;
    private static final Pattern MARKUP = Pattern.compile("(?i)\\W*<(\\?xml|!doctype|html|table)");

    private TableFile() {}

    public static Grid read(ClaimsRequest request) {
        String name = request.name();
        byte[] bytes = TextFile.bytes(request.file(), name, MAX_MEGABYTES);
        String start = new String(bytes, 0, Math.min(bytes.length, SNIFFED), StandardCharsets.ISO_8859_1);
        if (start.startsWith("PK\u0003")) {
            return Workbook.read(bytes, name, request.get(Setting.SHEET));
        }
        if (start.startsWith("\u00D0\u00CF")) {
            throw new BadInputException(name
                    + ": this is an old or password-protected Excel file; save it as xlsx or CSV, with no password");
        }
        if (MARKUP.matcher(start).lookingAt()) {
            throw new BadInputException(
                    name + ": this is a web page or XML; open it in a spreadsheet, and save it as xlsx or CSV");
        }
        return Delimited.read(TextFile.of(bytes, name, request.get(Setting.ENCODING)), request);
    }

    /** Text without the blanks around it, or the marks by which spreadsheets keep it as text. */
    static String trim(String field) {
        int start = 0;
        int end = field.length();
        while (start < end && isBlank(field.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(field.charAt(end - 1))) {
            end--;
        }
        if (end - start >= 3 && field.startsWith("=\"", start) && field.charAt(end - 1) == '"') {
            return field.substring(start + 2, end - 1);
        }
        if (end - start >= 2 && field.charAt(start) == '"' && field.charAt(end - 1) == '"') {
            return field.substring(start + 1, end - 1);
        }
        boolean marked = end - start >= 2 && field.charAt(start) == '\'';
        return field.substring(marked ? start + 1 : start, marked && field.charAt(end - 1) == '\'' ? end - 1 : end);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
    }
}
