package org.solvent.api.company;

import java.math.BigDecimal;
import java.math.MathContext;
import org.solvent.api.BadInputException;

/** Checks a company's figures, with messages that name whose figure it is and its key in a model file. */
final class Terms {
    /** Beyond this the yearly factor is all but always zero, and more likely a percentage written without its sign. */
    static final double LARGEST_CV = 3;

    private Terms() {}

    static BadInputException problem(String owner, String message) {
        return new BadInputException(owner + ": " + message);
    }

    static String name(String what, String name) {
        if (name.isBlank()) {
            throw new BadInputException("a " + what + " has no name; give it one");
        }
        return name;
    }

    static double amount(String owner, String key, double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw problem(owner, "`" + key + "` is " + plain(value) + "; give a finite number of zero or more");
        }
        return value + 0.0; // -0.0 becomes 0.0
    }

    static double positive(String owner, String key, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw problem(owner, "`" + key + "` is " + plain(value) + "; give a finite number above zero");
        }
        return value;
    }

    static double share(String owner, String key, double value) {
        return upTo(1, owner, key, value);
    }

    static double upTo(double most, String owner, String key, double value) {
        if (!(value >= 0 && value <= most)) {
            throw problem(
                    owner,
                    "`" + key + "` is " + plain(100 * value) + "%; give 0% to " + plain(100 * most) + "%"
                            + (value > most && value <= 100 * most
                                    ? " (for " + plain(value) + "%, write the percent sign)"
                                    : ""));
        }
        return value + 0.0;
    }

    static double loading(String owner, double value) {
        if (!(value >= -1 && Double.isFinite(value))) {
            throw problem(
                    owner, "`loading` is " + plain(value) + ", which makes the premium negative; give -1 or more");
        }
        return value;
    }

    static String plain(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(12))
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(value);
    }
}
