package org.solvent.io.claims;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Lists of places in an array. Plain loops, since these run over millions of rows. */
final class Places {
    private Places() {}

    /** The numbers below a count that pass a test. */
    static int[] where(int count, IntPredicate test) {
        int[] places = new int[0];
        int found = 0;
        for (int k = 0; k < count; k++) {
            if (test.test(k)) {
                places = found < places.length ? places : Arrays.copyOf(places, Math.min(count, 16 * found + 16));
                places[found++] = k;
            }
        }
        return found == places.length ? places : Arrays.copyOf(places, found);
    }

    static int count(int count, IntPredicate test) {
        int found = 0;
        for (int k = 0; k < count; k++) {
            found += test.test(k) ? 1 : 0;
        }
        return found;
    }

    /** The values at some places. */
    static int[] select(int[] values, int[] places) {
        int[] selected = new int[places.length];
        for (int k = 0; k < places.length; k++) {
            selected[k] = values[places[k]];
        }
        return selected;
    }
}
