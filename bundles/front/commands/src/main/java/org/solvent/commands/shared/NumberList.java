package org.solvent.commands.shared;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;
import org.solvent.api.BadInputException;
import org.solvent.io.Words;

/** Numbers on the command line: {@code 0,10,30} or {@code FROM:TO:STEP}, ends included. */
public final class NumberList {
    /** As many as one question may have points. */
    private static final int LONGEST = 1_000_000;

    private NumberList() {}

    public static double[] parse(String option, String text) {
        DoubleStream.Builder values = DoubleStream.builder();
        long count = 0;
        for (String part : text.split(",", -1)) {
            String[] range = part.split(":", -1);
            if (range.length == 1) {
                if (part.matches("0\\d\\d(\\.\\d*)?")) {
                    throw new BadInputException(option + " has " + Words.quoted(text)
                            + "; commas separate values, so write 1000 and not 1,000");
                }
                values.add(number(option, part));
                continue;
            }
            if (range.length != 3) {
                throw new BadInputException(option + " has " + Words.quoted(part) + "; write a range as FROM:TO:STEP");
            }
            // In decimals, so that 0:1:0.1 has 0.3 and ends on 1.
            BigDecimal from = decimal(option, range[0]);
            BigDecimal length = decimal(option, range[1]).subtract(from);
            BigDecimal step = decimal(option, range[2]);
            if (step.signum() == 0 || length.signum() * step.signum() < 0) {
                throw new BadInputException(option + " has " + Words.quoted(part) + ", whose step leads away from its"
                        + " end; write FROM:TO:STEP, such as 0:100:10");
            }
            double steps = length.divide(step, 0, RoundingMode.FLOOR).doubleValue();
            if (count + steps >= LONGEST) {
                throw new BadInputException(option + " has more than " + LONGEST + " values; take a larger step");
            }
            for (int k = 0; k <= steps; k++, count++) {
                values.add(from.add(step.multiply(BigDecimal.valueOf(k))).doubleValue());
            }
        }
        return values.build().toArray();
    }

    /** One number, which may be {@code inf} or a percentage. */
    public static double number(String option, String text) {
        return text.strip().matches("(?i)inf(inity)?")
                ? Double.POSITIVE_INFINITY
                : decimal(option, text).doubleValue();
    }

    public static boolean isNumber(String text) {
        return text.strip().matches("[-+]?(\\d{1,40}\\.?\\d{0,40}|\\.\\d{1,40})([eE][-+]?[0-2]?\\d{1,2})?%?");
    }

    private static BigDecimal decimal(String option, String text) {
        if (!isNumber(text)) {
            throw new BadInputException(
                    option + " has " + Words.quoted(text) + ", which is not a number; write one like 2.5, 1e6 or 20%");
        }
        String digits = text.strip();
        return digits.endsWith("%")
                ? new BigDecimal(digits.substring(0, digits.length() - 1)).movePointLeft(2)
                : new BigDecimal(digits);
    }
}
