package org.solvent.io.claims;

import java.util.Arrays;
import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Set;
import org.solvent.io.table.Numeral;

/** The evidence that some numbers, written as text, give of their decimal mark. */
final class DecimalMark {
    /** The two readings of 1,234 are a thousand times apart, so a tenth of that tells which the other cells favour. */
    private static final double FAR_APART = Math.log(100);
    /** Cells that show a mark are taken for slips if the doubtful ones outnumber them by this much. */
    private static final int OUTNUMBERED = 5;
    /** So many numbers with exactly three digits after a separator, and none with fewer, are no chance. */
    private static final int MANY = 10;

    private static final int SEVERAL_HUNDREDS = 3;

    private final int[] shown = new int[2];
    private final double[] shownLogs = new double[2];
    private final double[] doubtfulLogs = new double[2];
    private final Set<Double> hundreds = new HashSet<>();
    private int doubtful;
    private int firstDoubtful = -1;
    private int firstShown = -1;
    private int doubtfulPoints;
    private boolean ungroupedThousands;

    /** Adds a number, with the place by which to report it. */
    void add(Numeral numeral, int place) {
        if (numeral.showsMark()) {
            int mark = Double.isNaN(numeral.withPoint()) ? 1 : 0;
            firstShown = firstShown < 0 ? mark : firstShown;
            if (shown[mark]++ < MANY * MANY) {
                shownLogs[mark] += size(numeral.likely());
            }
        } else if (numeral.isDoubtful()) {
            firstDoubtful = doubtful++ == 0 ? place : firstDoubtful;
            doubtfulLogs[0] += size(numeral.withPoint());
            doubtfulLogs[1] += size(numeral.withComma());
            doubtfulPoints += Math.abs(numeral.withPoint()) < Math.abs(numeral.withComma()) ? 1 : 0;
        } else if (Math.abs(numeral.withPoint()) >= 1000) {
            ungroupedThousands = true;
        } else if (Math.abs(numeral.withPoint()) >= 100) {
            hundreds.add(numeral.withPoint());
        }
    }

    private static double size(double value) {
        return value == 0 ? 0 : Math.log(Math.abs(value));
    }

    /** The place of the first number whose value depends on the mark. */
    OptionalInt firstDoubtful() {
        return doubtful == 0 ? OptionalInt.empty() : OptionalInt.of(firstDoubtful);
    }

    /** The mark of most numbers that can be read in only one way; zero if there are none. */
    char shown() {
        if (firstShown < 0) {
            return 0;
        }
        return (shown[0] == shown[1] ? firstShown == 0 : shown[0] > shown[1]) ? '.' : ',';
    }

    /** Whether the mark that is shown rests on a few cells, and would put them far from all the others. */
    boolean restsOnSlip() {
        int mark = shown() == '.' ? 0 : 1;
        int count = Arrays.stream(shown).sum();
        if (count == 0 || doubtful < OUTNUMBERED * count) {
            return false;
        }
        double apart = shownLogs[mark] / Math.min(shown[mark], MANY * MANY) - doubtfulLogs[mark] / doubtful;
        return Math.abs(apart) > FAR_APART && !groupsThousands(shown());
    }

    /** Whether, under a mark, numbers have a separator exactly when they reach a thousand. */
    boolean groupsThousands(char mark) {
        return doubtful >= MANY
                && doubtfulPoints == (mark == ',' ? doubtful : 0)
                && hundreds.size() >= SEVERAL_HUNDREDS
                && !ungroupedThousands;
    }

    /** The mark that brings the doubtful numbers near a given mean logarithm; zero if neither clearly does. */
    char nearest(double meanLog) {
        double point = Math.abs(doubtfulLogs[0] / doubtful - meanLog);
        double comma = Math.abs(doubtfulLogs[1] / doubtful - meanLog);
        return Math.abs(point - comma) < FAR_APART / 2 ? 0 : point < comma ? '.' : ',';
    }
}
