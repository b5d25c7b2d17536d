package org.solvent.analysis.claims;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as notes give them. */
final class Wording {
    private Wording() {}

    static String rounded(double number, int digits) {
        return Double.isFinite(number)
                ? new BigDecimal(number, new MathContext(digits))
                        .stripTrailingZeros()
                        .toPlainString()
                : "inf";
    }

    /** An amount that the user may want to type back. */
    static String amount(double number) {
        return rounded(number, 10);
    }

    static String percent(double share) {
        return rounded(100 * share, 2) + "%";
    }
}
