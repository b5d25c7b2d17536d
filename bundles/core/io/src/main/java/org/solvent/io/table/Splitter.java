package org.solvent.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A way to cut one line into cells. Quotes hold a cell together. */
@FunctionalInterface
interface Splitter {
    /** A time of day belongs to the date before it. */
    Pattern CLOCK = Pattern.compile("\\d{1,2}:\\d\\d[\\d:.+Z-]*|[AP]M|UTC");

    List<String> split(String line);

    static Splitter at(char separator) {
        return line -> {
            List<String> cells = new ArrayList<>();
            for (int start = 0; start <= line.length(); ) {
                int end = line.indexOf(separator, afterQuote(line, start));
                end = end < 0 ? line.length() : end;
                cells.add(line.substring(start, end));
                start = end + 1;
            }
            return cells;
        };
    }

    /** Cuts at tabs, and at runs of at least so many spaces. */
    static Splitter atBlanks(int least) {
        String run = " ".repeat(least);
        return line -> {
            List<String> cells = new ArrayList<>();
            for (int start = afterBlanks(line, 0); start < line.length(); ) {
                int end = afterQuote(line, start);
                while (end < line.length() && line.charAt(end) != '\t' && !line.startsWith(run, end)) {
                    end++;
                }
                String cell = line.substring(start, end);
                if (!cells.isEmpty() && isClock(cell, cells.get(cells.size() - 1))) {
                    cell = cells.remove(cells.size() - 1) + " " + cell;
                }
                cells.add(cell);
                start = afterBlanks(line, end);
            }
            return cells;
        };
    }

    /** Cuts at fixed places. A line that has a word across one of them stays whole. */
    static Splitter atPlaces(int[] places) {
        return line -> {
            List<String> cells = new ArrayList<>();
            int start = 0;
            for (int place : places) {
                int end = Math.min(place, line.length());
                if (end < line.length() && line.charAt(end) != ' ' && line.charAt(end - 1) != ' ') {
                    return List.of(line);
                }
                cells.add(line.substring(start, end));
                start = end;
            }
            cells.add(line.substring(start));
            return cells;
        };
    }

    private static boolean isClock(String cell, String before) {
        return (cell.indexOf(':') > 0 ? before.indexOf(':') < 0 : before.indexOf(':') > 0)
                && CLOCK.matcher(cell).matches()
                && Dates.isDate(before);
    }

    private static int afterBlanks(String line, int start) {
        int at = start;
        while (at < line.length() && line.charAt(at) <= ' ') {
            at++;
        }
        return at;
    }

    /** Where the quoted text that begins here ends; here, if none does. */
    private static int afterQuote(String line, int start) {
        if (!line.startsWith("\"", start)) {
            return start;
        }
        for (int at = start + 1; at < line.length(); at++) {
            if (line.startsWith("\"\"", at) || line.startsWith("\\\"", at)) {
                at++;
            } else if (line.charAt(at) == '"') {
                return at + 1;
            }
        }
        return start;
    }
}
