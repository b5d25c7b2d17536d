package org.solvent.io.table;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.solvent.api.BadInputException;
import org.solvent.api.claims.AmbiguousFileException;
import org.solvent.api.claims.Reading;

/**
 * The cells of a file, with empty rows counted and left out. They are packed into a few arrays of bytes, since a
 * string for each cell runs out of memory at a million rows of six.
 */
public final class Grid {
    public static final int MAX_ROWS = 2_000_000;
    static final int MAX_COLUMNS = 1_000;
    static final int MAX_CELLS = 10_000_000;
    /** Room for titles, a header and totals. */
    private static final int SPARE_ROWS = 100;
    /** No name, date or number is longer, so the rest of a cell is not kept. */
    private static final int LONGEST_TEXT = 1_000;

    private static final int SAMPLED_ROWS = 400;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    // A row is its width, and then for each cell a tag, the length of what follows, and that.
    private static final int CELLS_AT = 2;
    /** A slab of 4 MB has room for the longest row. */
    private static final int SLAB_BITS = 22;

    private static final int FIRST_SLAB = 1 << 16;
    private static final int CELL_HEAD = 3;
    private static final List<Cell.Kind> KINDS = List.of(Cell.Kind.values());
    private static final byte TEXT = (byte) KINDS.indexOf(Cell.Kind.TEXT);
    private static final byte SHARED = (byte) KINDS.size();

    private final String name;
    private final Origin origin;
    private final List<byte[]> slabs = new ArrayList<>();
    private final BitSet hidden = new BitSet();
    private final List<Merge> merges = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    /** For each row, its slab and its place there, as one number. */
    private int[] starts = new int[SAMPLED_ROWS];

    private int[] lines = new int[SAMPLED_ROWS];
    private int size;
    private int usedOfSlab;
    private long cells;
    private long emptyRows;

    private ByteBuffer open = ByteBuffer.allocate(1 << 12).position(CELLS_AT);
    private int openCells;
    private int filledCells;
    private int filledBytes;

    /**
     * What is known of the file as a whole.
     *
     * @param delimiter what separates the cells; zero in a workbook, or where nothing does
     * @param dayZero the day, since 1970, that a spreadsheet's day number 0 stands for
     * @param sharedTexts a workbook's table of texts
     * @param guessedEncoding whether the text was not Unicode, and nobody said what it was
     */
    public record Origin(
            boolean isWorkbook, char delimiter, int dayZero, List<String> sharedTexts, boolean guessedEncoding) {
        static final int DAY_ZERO_1900 = -25_569;
        static final int DAY_ZERO_1904 = -24_107;

        static Origin ofText(char delimiter, boolean guessedEncoding) {
            return new Origin(false, delimiter, DAY_ZERO_1900, List.of(), guessedEncoding);
        }
    }

    /** Cells of one column that are merged, so that the first stands for them all. */
    public record Merge(int column, int firstLine, int lastLine) {}

    /** What can be told of a cell without reading it. */
    public enum Shape {
        EMPTY,
        /** A typed value, or text with digits and no letters. */
        FIGURES,
        WORDS
    }

    Grid(String name, Origin origin) {
        this.name = name;
        this.origin = origin;
    }

    void addText(String text) {
        byte[] bytes = text.substring(0, Math.min(text.length(), LONGEST_TEXT)).getBytes(StandardCharsets.UTF_8);
        begin(TEXT, bytes.length).put(bytes);
    }

    void addShared(int index) {
        if (origin.sharedTexts().get(index).isEmpty()) {
            addText("");
        } else {
            begin(SHARED, Integer.BYTES).putInt(index);
        }
    }

    void addValue(Cell.Kind kind, double value, String currency) {
        byte[] bytes = currency.getBytes(StandardCharsets.UTF_8);
        begin((byte) KINDS.indexOf(kind), Double.BYTES + bytes.length)
                .putDouble(value)
                .put(bytes);
    }

    private ByteBuffer begin(byte tag, int length) {
        openCells++;
        if (length > 0) {
            filledCells = openCells;
            filledBytes = open.position() + CELL_HEAD + length;
        }
        if (openCells > MAX_COLUMNS) {
            // The row is refused when it ends, unless all that is past the limit is empty.
            return ByteBuffer.allocate(length);
        }
        if (open.remaining() < CELL_HEAD + length) {
            open = ByteBuffer.allocate(2 * open.capacity() + length).put(open.flip());
        }
        return open.put(tag).putShort((short) length);
    }

    /** Fills the open row with empty cells up to a column. */
    void skipTo(int column) {
        while (openCells < Math.min(column, MAX_COLUMNS)) {
            addText("");
        }
    }

    void endRow(long line, boolean isHidden) {
        cells += filledCells;
        if (size >= MAX_ROWS + SPARE_ROWS || filledCells > MAX_COLUMNS || cells > MAX_CELLS) {
            throw new BadInputException(name + ":" + line + ": the file is past the limit of " + MAX_ROWS + " rows, "
                    + MAX_COLUMNS + " columns or " + MAX_CELLS + " cells; keep only the columns that are needed");
        }
        if (filledCells == 0) {
            emptyRows++;
        } else {
            hidden.set(size, isHidden);
            keep((int) line);
        }
        open.position(CELLS_AT);
        openCells = 0;
        filledCells = 0;
    }

    private void keep(int line) {
        if (slabs.isEmpty() || usedOfSlab + filledBytes > slabs.get(slabs.size() - 1).length) {
            slabs.add(new byte[slabs.isEmpty() && filledBytes <= FIRST_SLAB ? FIRST_SLAB : 1 << SLAB_BITS]);
            usedOfSlab = 0;
        }
        if (size == starts.length) {
            starts = Arrays.copyOf(starts, 2 * size);
            lines = Arrays.copyOf(lines, 2 * size);
        }
        open.putShort(0, (short) filledCells);
        System.arraycopy(open.array(), 0, slabs.get(slabs.size() - 1), usedOfSlab, filledBytes);
        starts[size] = (slabs.size() - 1) << SLAB_BITS | usedOfSlab;
        lines[size++] = line;
        usedOfSlab += filledBytes;
    }

    /** A sheet has no last row, and need not list its empty ones. */
    void countEmptyRowsByLine() {
        emptyRows = size == 0 ? 0 : Math.max(0, line(size() - 1) - size());
    }

    void merge(Merge merge) {
        merges.add(merge);
    }

    /** What messages call the file. */
    public String name() {
        return name;
    }

    public Origin origin() {
        return origin;
    }

    public int size() {
        return size;
    }

    public long emptyRows() {
        return emptyRows;
    }

    public List<Merge> merges() {
        return merges;
    }

    public boolean isHidden(int row) {
        return hidden.get(row);
    }

    /** The line on which a row starts. */
    public int line(int row) {
        return lines[row];
    }

    /** The number of cells, without empty ones at the end. */
    public int width(int row) {
        return twoBytes(slab(row), start(row));
    }

    private byte[] slab(int row) {
        return slabs.get(starts[row] >> SLAB_BITS);
    }

    private int start(int row) {
        return starts[row] & ((1 << SLAB_BITS) - 1);
    }

    private static int twoBytes(byte[] bytes, int at) {
        return (bytes[at] & 0xFF) << 8 | (bytes[at + 1] & 0xFF);
    }

    /** Where a cell begins in its row's slab; for the column after the last, where the row ends. */
    private int place(int row, int column) {
        byte[] bytes = slab(row);
        int at = start(row) + CELLS_AT;
        for (int k = 0; k < column; k++) {
            at += CELL_HEAD + twoBytes(bytes, at + 1);
        }
        return at;
    }

    public Cell cell(int row, int column) {
        byte[] bytes = slab(row);
        int at = column < width(row) ? place(row, column) : -1;
        int length = at < 0 ? 0 : twoBytes(bytes, at + 1);
        if (length == 0) {
            return Cell.EMPTY;
        }
        int start = at + CELL_HEAD;
        if (bytes[at] == SHARED) {
            return Cell.of(origin.sharedTexts().get(ByteBuffer.wrap(bytes).getInt(start)));
        }
        if (bytes[at] == TEXT) {
            return Cell.of(new String(bytes, start, length, StandardCharsets.UTF_8));
        }
        return new Cell(
                KINDS.get(bytes[at]),
                length == Double.BYTES
                        ? ""
                        : new String(bytes, start + Double.BYTES, length - Double.BYTES, StandardCharsets.UTF_8),
                ByteBuffer.wrap(bytes).getDouble(start));
    }

    public List<Cell> cells(int row) {
        return IntStream.range(0, width(row))
                .mapToObj(column -> cell(row, column))
                .toList();
    }

    public Shape shape(int row, int column) {
        byte[] bytes = slab(row);
        int at = column < width(row) ? place(row, column) : -1;
        int length = at < 0 ? 0 : twoBytes(bytes, at + 1);
        if (length == 0) {
            return Shape.EMPTY;
        }
        if (bytes[at] != TEXT) {
            return bytes[at] == SHARED ? Shape.WORDS : Shape.FIGURES;
        }
        boolean digits = false;
        for (int k = at + CELL_HEAD; k < at + CELL_HEAD + length; k++) {
            if (bytes[k] < 0 || bytes[k] >= 'A') {
                return Shape.WORDS;
            }
            digits |= Numeral.isDigit((char) bytes[k]);
        }
        return digits ? Shape.FIGURES : Shape.WORDS;
    }

    public boolean haveSameCells(int row, int other) {
        return Arrays.equals(
                slab(row), start(row), place(row, width(row)), slab(other), start(other), place(other, width(other)));
    }

    /** A hash of a row's cells, long enough that no two of a file's rows share it by chance. */
    public long hash(int row) {
        return hash(slab(row), start(row), place(row, width(row)));
    }

    /** A hash of some bytes, under which numbers in sequence do not crowd together. */
    public static long hash(byte[] bytes, int start, int end) {
        long hash = 0;
        for (int k = start; k < end; k++) {
            hash = Long.rotateLeft((hash + bytes[k]) * GOLDEN_RATIO, Integer.SIZE);
        }
        return hash;
    }

    /** A few hundred of some rows, spread over them all, at uneven steps so that no pattern in the file hides. */
    public static int[] sample(int[] rows) {
        int step = Math.max(1, rows.length / SAMPLED_ROWS);
        return IntStream.range(0, rows.length / step)
                .map(k -> rows[k * step + k * k % Math.min(step, SAMPLED_ROWS)])
                .toArray();
    }

    /** Records what was assumed or passed over. */
    public void note(String text) {
        notes.add(name + ": " + text);
    }

    public List<String> notes() {
        return notes.stream().distinct().toList();
    }

    public BadInputException problem(long line, String message) {
        return new BadInputException(name + ":" + line + ": " + message);
    }

    public AmbiguousFileException ambiguity(long line, String message, List<Reading> readings) {
        return new AmbiguousFileException(name + ":" + line + ": " + message, readings);
    }
}
