package org.solvent.commands.output;

import com.fasterxml.jackson.core.io.schubfach.DoubleToDecimal;

/**
 * The shortest text that reads back to a number. The digits are Schubfach's, which Java has only from version 19, and
 * which takes a fraction of the time of its predecessor.
 */
final class ShortestDecimal {
    /** From 0.0001 to just under 1e15, where a double still holds every whole number, no exponent is written. */
    static final int LOWEST_PLAIN_EXPONENT = -4;

    static final int HIGHEST_PLAIN_EXPONENT = 14;

    private static final double SMALLEST_PLAIN = Double.parseDouble("1e" + LOWEST_PLAIN_EXPONENT);

    private ShortestDecimal() {}

    /** A finite number, such as {@code 12}, {@code 0.0005} or {@code 2.5e-7}. */
    static String of(double number) {
        if (number == 0) {
            return "0";
        }
        // Java's form: 12.0, 0.001, or outside that range 2.5E-7.
        String java = DoubleToDecimal.toString(number);
        int mark = java.indexOf('E');
        // Most errors and many probabilities are this small, and need no more than the letter changed.
        if (Math.abs(number) < SMALLEST_PLAIN && java.charAt(mark - 1) != '0') {
            return java.replace('E', 'e');
        }
        int end = mark < 0 ? java.length() : mark;
        String mantissa = java.substring(0, java.startsWith(".0", end - 2) ? end - 2 : end);
        if (mark < 0) {
            return mantissa;
        }
        int exponent = Integer.parseInt(java, mark + 1, java.length(), 10);
        if (exponent < LOWEST_PLAIN_EXPONENT || exponent > HIGHEST_PLAIN_EXPONENT) {
            return mantissa + "e" + exponent;
        }
        String sign = number < 0 ? "-" : "";
        String digits = mantissa.substring(sign.length()).replace(".", "");
        if (exponent < 0) {
            return sign + "0." + "0".repeat(-exponent - 1) + digits;
        }
        int whole = exponent + 1;
        return digits.length() <= whole
                ? sign + digits + "0".repeat(whole - digits.length())
                : sign + digits.substring(0, whole) + "." + digits.substring(whole);
    }
}
