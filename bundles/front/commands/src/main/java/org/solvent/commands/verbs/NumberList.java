package org.solvent.commands.verbs;

/** The number lists, for the verbs that remain. */
final class NumberList {
    private NumberList() {}

    static double[] parse(String option, String text) {
        return org.solvent.commands.shared.NumberList.parse(option, text);
    }

    static double number(String option, String text) {
        return org.solvent.commands.shared.NumberList.number(option, text);
    }

    static boolean isNumber(String text) {
        return org.solvent.commands.shared.NumberList.isNumber(text);
    }
}
