package org.solvent.io.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solvent.api.BadInputException;
import org.solvent.api.claims.ClaimsRequest;
import org.solvent.api.claims.Setting;
import org.solvent.io.TextFile;

/** Reads text whose cells are set apart by a character or by blanks. */
final class Delimited {
    private static final int SAMPLED_LINES = 300;
    private static final int SAMPLED_CHARACTERS = 1 << 18;
    /** Of a row that is cut by hand; a thousand columns fit in it. */
    private static final int LONGEST_LINE = 1 << 16;

    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?[ \\t,;]*\\n", Pattern.CASE_INSENSITIVE);
    private static final List<Splitter> OTHER_WAYS = List.of(
            Splitter.at('\t'),
            Splitter.at(';'),
            Splitter.at('|'),
            Splitter.at(','),
            Splitter.atBlanks(2),
            Splitter.atBlanks(1));

    private final Grid grid;
    private final char delimiter;
    private final RowPattern usual;
    private final boolean padded;
    private boolean valuesBegun;
    private long recut;
    private long firstRecut;

    private Delimited(TextFile file, char delimiter, RowPattern usual, boolean padded) {
        this.delimiter = delimiter;
        this.usual = usual;
        this.padded = padded;
        grid = new Grid(
                file.name(), Grid.Origin.ofText(delimiter == Separators.NONE ? 0 : delimiter, file.isGuessed()));
    }

    static Grid read(TextFile file, ClaimsRequest request) {
        String start = file.start(SAMPLED_CHARACTERS);
        Matcher declared = DECLARED.matcher(start);
        int skipped = declared.lookingAt() ? declared.end() - 1 : 0;
        List<String> lines = start.substring(skipped)
                .lines()
                .limit(SAMPLED_LINES)
                .filter(line -> line.length() <= LONGEST_LINE)
                .toList();
        String sample = String.join("\n", lines);
        Separators separators = new Separators(lines, candidate -> records(sample, candidate));
        char delimiter = request.get(Setting.DELIMITER)
                .orElseGet(() -> skipped > 0 ? declared.group(1).charAt(0) : separators.detect(request));
        if ("\"\n\r#".indexOf(delimiter) >= 0) {
            throw new BadInputException(
                    file.name() + ":1: '" + delimiter + "' cannot separate cells; use a comma or a tab");
        }
        try (Reader text = file.open(skipped)) {
            if (delimiter == Separators.BLANKS) {
                Splitter splitter = separators.blanks();
                return new Delimited(file, delimiter, RowPattern.of(separators.split(splitter)), false)
                        .readLines(new BufferedReader(text), splitter);
            }
            RowPattern usual = RowPattern.of(records(sample, delimiter));
            return new Delimited(file, delimiter, usual, file.contains(delimiter + " \"")).readRecords(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    // The library takes either blanks before a quote or text after one, not both.
    private static CsvReader<CsvRecord> parser(Reader text, char delimiter, boolean padded) {
        return CsvReader.builder()
                .fieldSeparator(delimiter)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(!padded)
                .trimWhitespacesAroundQuotes(padded)
                .ofCsvRecord(text);
    }

    /** As many as can be parsed. */
    private static List<List<String>> records(String sample, char delimiter) {
        List<List<String>> rows = new ArrayList<>();
        if (sample.indexOf(delimiter) < 0) {
            return sample.lines().map(List::of).toList();
        }
        try (CsvReader<CsvRecord> reader =
                parser(new StringReader(sample), delimiter, sample.contains(delimiter + " \""))) {
            reader.forEach(record -> rows.add(record.getFields()));
            return rows;
        } catch (CsvParseException | IOException e) {
            return rows;
        }
    }

    private Grid readRecords(Reader text) throws IOException {
        long line = 0;
        try (CsvReader<CsvRecord> reader = parser(text, delimiter, padded)) {
            for (Iterator<CsvRecord> records = reader.iterator(); records.hasNext(); ) {
                CsvRecord record = records.next();
                line = record.getStartingLineNumber();
                List<String> fields = record.getFields();
                refuseSwallowedRows(fields, line);
                boolean odd = fields.size() < usual.width() || (usual.width() > 1 && hasOtherSeparator(fields.get(0)));
                add(
                        odd
                                ? recut(String.join(String.valueOf(delimiter), fields), line)
                                        .orElse(fields)
                                : fields,
                        line);
            }
        } catch (CsvParseException e) {
            throw e.getCause() instanceof BadInputException cause
                    ? cause
                    : grid.problem(line + 1, "this row cannot be read as CSV; check its quotes and its length");
        }
        return finished();
    }

    private static boolean hasOtherSeparator(String field) {
        return field.indexOf(';') >= 0 || field.indexOf('\t') >= 0 || field.indexOf('|') >= 0;
    }

    private Grid readLines(BufferedReader text, Splitter splitter) throws IOException {
        long line = 0;
        for (String content = text.readLine(); content != null; content = text.readLine()) {
            line++;
            if (content.length() > LONGEST_LINE) {
                throw grid.problem(line, "this row is too long to read; check what separates its cells");
            }
            List<String> cells = splitter.split(content);
            add(cells.size() == usual.width() ? cells : uneven(content, cells, line), line);
        }
        return finished();
    }

    // Blanks do not show which cell is missing or has a blank in it, so a row of another width cannot be placed.
    private List<String> uneven(String content, List<String> cells, long line) {
        Optional<List<String>> recut = recut(content, line);
        String kinds = RowPattern.kinds(cells);
        if (recut.isPresent() || RowPattern.values(kinds) == 0) {
            return recut.orElse(valuesBegun ? List.of(content) : cells);
        }
        boolean remark = kinds.charAt(0) == 't'
                && (usual.kinds().startsWith("d") || !valuesBegun || cells.size() < usual.width());
        if (!remark) {
            throw grid.problem(
                    line,
                    "this row has " + cells.size() + " cells where the others have " + usual.width()
                            + ", and blanks do not show which is which; separate the cells with commas or tabs");
        }
        return List.of(content);
    }

    /** The line cut at another separator, if that makes it a row like the others, or their header. */
    private Optional<List<String>> recut(String content, long line) {
        if (content.length() > LONGEST_LINE || content.isBlank()) {
            return Optional.empty();
        }
        for (Splitter other : OTHER_WAYS) {
            List<String> cells = other.split(content);
            boolean header = grid.size() == 0
                    && cells.size() == usual.width()
                    && cells.stream().noneMatch(Delimited::hasOtherSeparator)
                    && content.indexOf(delimiter) < 0
                    && RowPattern.values(RowPattern.kinds(cells)) == 0;
            if (header || usual.fits(cells)) {
                firstRecut = recut++ == 0 ? line : firstRecut;
                return Optional.of(cells);
            }
        }
        return Optional.empty();
    }

    private void add(List<String> fields, long line) {
        valuesBegun = valuesBegun || usual.fits(fields);
        for (String field : fields) {
            grid.addText(TableFile.trim(field));
        }
        grid.endRow(line, false);
    }

    private Grid finished() {
        if (recut > 0) {
            grid.note("the separator changes: " + recut + " of the rows (first on line " + firstRecut
                    + ") were cut at another one; check that they belong to the table");
        }
        return grid;
    }

    // An opening quote that is never closed makes one cell of all the rows up to the next quote.
    private void refuseSwallowedRows(List<String> fields, long line) {
        for (int k = 0; k < fields.size(); k++) {
            int place = k;
            if (fields.get(k).indexOf('\n') >= 0
                    && fields.get(k).lines().skip(1).anyMatch(inner -> isRow(inner, fields, place))) {
                throw grid.problem(line, "a quote opens here and takes in the rows below it; close it or remove it");
            }
        }
    }

    /** Whether a line within one of a record's fields looks like a row of the table. */
    private boolean isRow(String inner, List<String> fields, int place) {
        if (inner.length() > LONGEST_LINE) {
            return false;
        }
        List<String> cells = Splitter.at(delimiter).split(inner);
        if (fields.size() != usual.width() || usual.width() == 1) {
            return RowPattern.kinds(cells).contains("n");
        }
        // Prose has a blank after each comma, and a row of the table does not.
        boolean prose = fields.stream().noneMatch(field -> field.startsWith(" "))
                && cells.stream().skip(1).allMatch(cell -> cell.startsWith(" "));
        // The last row that is taken in stops at the quoted cell.
        RowPattern start = new RowPattern(usual.kinds().substring(0, Math.min(cells.size(), usual.width())), 0, 0);
        return !prose && cells.size() > place && start.values() > 0 && start.fits(cells);
    }
}
