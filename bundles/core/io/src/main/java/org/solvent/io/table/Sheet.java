package org.solvent.io.table;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads one sheet of a workbook into a grid, keeping each cell's type. */
final class Sheet {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern RANGE =
            Pattern.compile("\\$?([A-Z]{1,3})\\$?(\\d{1,7}):\\$?([A-Z]{1,3})\\$?(\\d{1,7})");
    private static final Pattern REFERENCE =
            Pattern.compile("(?<![A-Z!\\d$:])\\$?([A-Z]{1,3})\\$?\\d{1,7}(?::\\$?([A-Z]{1,3})\\$?\\d{1,7})?");
    /** The day number of 31 December 9999, past which a spreadsheet shows no date. */
    private static final int LAST_DAY = 2_958_465;

    private final Grid grid;
    private final Formats formats;
    private final Set<String> sharedTotals = new HashSet<>();

    private int line;
    private int column;
    private @Nullable String value;
    private @Nullable String formula;
    private boolean total;

    Sheet(Grid grid, Formats formats) {
        this.grid = grid;
        this.formats = formats;
    }

    void visit(String element, XMLStreamReader xml) throws XMLStreamException {
        if (element.equals("row")) {
            String number = Archive.attribute(xml, "r");
            boolean hidden = Archive.flag(xml, "hidden");
            line = number.isEmpty() ? line + 1 : Integer.parseInt(number);
            column = -1;
            Archive.within(xml, this::cell);
            grid.endRow(line, hidden);
        } else if (element.equals("mergeCell")) {
            Matcher range = RANGE.matcher(Archive.attribute(xml, "ref"));
            if (range.matches()) {
                grid.merge(new Grid.Merge(
                        column(range.group(1)), Integer.parseInt(range.group(2)), Integer.parseInt(range.group(4))));
            }
        }
    }

    private static int column(String reference) {
        int number = 0;
        for (int k = 0; k < reference.length() && reference.charAt(k) >= 'A'; k++) {
            number = 26 * number + Character.toUpperCase(reference.charAt(k)) - 'A' + 1;
        }
        return number - 1;
    }

    private void cell(String element, XMLStreamReader xml) throws XMLStreamException {
        if (!element.equals("c")) {
            return;
        }
        String reference = Archive.attribute(xml, "r");
        String type = Archive.attribute(xml, "t");
        String style = Archive.attribute(xml, "s");
        column = reference.isEmpty() ? column + 1 : column(reference);
        value = null;
        formula = null;
        total = false;
        Archive.within(xml, this::content);
        String saved = value == null ? "" : value;
        if (saved.isEmpty() && (formula == null || type.equals("str"))) {
            return;
        }
        grid.skipTo(column);
        if (saved.isEmpty()) {
            // A formula that was never calculated must not pass for an empty cell.
            if (total) {
                grid.addValue(Cell.Kind.TOTAL, Double.NaN, "");
            } else {
                grid.addText("=" + formula);
            }
            return;
        }
        switch (type) {
            case "s" -> grid.addShared(Integer.parseInt(saved.strip()));
            case "b" -> grid.addText(String.valueOf(saved.equals("1") || saved.equals("true")));
            case "d" -> addIsoDate(saved);
            case "", "n" -> addNumber(saved, formats.of(style.isEmpty() ? 0 : Integer.parseInt(style)));
            case "inlineStr" -> grid.addText(saved);
            default -> grid.addText(plain(saved));
        }
    }

    private void content(String element, XMLStreamReader xml) throws XMLStreamException {
        if (element.equals("v")) {
            value = xml.getElementText();
        } else if (element.equals("is")) {
            value = richText(xml);
        } else if (element.equals("f")) {
            String shared = Archive.attribute(xml, "si");
            String text = xml.getElementText();
            formula = text;
            total = text.isEmpty() ? sharedTotals.contains(shared) : summarisesOwnColumn(text);
            if (total && !shared.isEmpty()) {
                sharedTotals.add(shared);
            }
        }
    }

    /** Whether a formula draws on a range of its own column, or on several of its cells. */
    private boolean summarisesOwnColumn(String text) {
        int cells = 0;
        for (Matcher reference = REFERENCE.matcher(text); reference.find(); ) {
            String end = reference.group(2);
            if (column(reference.group(1)) == column && (end == null || column(end) == column)) {
                cells += end == null ? 1 : 2;
            }
        }
        return cells >= 2 || (text.startsWith("SUBTOTAL") && text.contains("[") && !text.contains("This Row"));
    }

    private void addIsoDate(String saved) {
        Matcher date = ISO_DATE.matcher(saved);
        if (date.lookingAt()) {
            grid.addValue(Cell.Kind.DATE, (double) LocalDate.parse(date.group()).toEpochDay(), "");
        } else {
            grid.addText(saved);
        }
    }

    private void addNumber(String saved, Formats.Format format) {
        Numeral numeral = Numeral.parse(saved.strip());
        double number = numeral == null ? Double.NaN : numeral.withPoint();
        if (Double.isNaN(number)) {
            grid.addText(saved);
        } else if (format.shows() == Formats.Shows.TIME && number < 1) {
            long minutes = Math.round(number * 24 * 60);
            grid.addText(minutes / 60 + ":" + minutes % 60 / 10 + minutes % 10);
        } else if (format.shows() == Formats.Shows.DATE && Math.abs(number) <= LAST_DAY) {
            grid.addValue(Cell.Kind.DATE, Math.floor(number) + grid.origin().dayZero(), "");
        } else {
            grid.addValue(total ? Cell.Kind.TOTAL : Cell.Kind.NUMBER, number, format.currency());
        }
    }

    /** The text of the present element, without its guides to pronunciation. */
    static String richText(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        Archive.within(xml, (element, inner) -> {
            if (element.equals("t")) {
                text.append(inner.getElementText());
            } else if (element.equals("rPh")) {
                Archive.within(inner, (ignored, guide) -> {});
            }
        });
        return plain(text.toString());
    }

    private static String plain(String text) {
        return TableFile.trim(
                text.contains("_x")
                        ? ESCAPE.matcher(text)
                                .replaceAll(code -> Matcher.quoteReplacement(
                                        Character.toString(Integer.parseInt(code.group(1), 16))))
                        : text);
    }
}
