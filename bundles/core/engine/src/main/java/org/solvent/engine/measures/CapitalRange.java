package org.solvent.engine.measures;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.solvent.api.solver.Estimate;

/**
 * What a search knows of the least capital that meets a target. The range narrows only as far as the stated errors
 * allow, and so its width is an honest error for the capital.
 */
final class CapitalRange {
    /** The relative width at which a search stops: finer than any solver's default error, coarser than rounding. */
    static final double PRECISION = 1e-9;
    /** A probability this near the target equals it but for rounding, even after an FFT. */
    private static final double TIE = 1e-14;
    /** For a small target the band is narrower still, or it would blur a smooth curve's capital. */
    private static final double TIE_SHARE = 1e-11;
    /** A tie needs an error below this share of the target, or it may be chance. */
    private static final double TIE_ERROR = 1e-6;
    /** No smooth curve is this flat: ties so far apart, relative to the capital, show a level stretch. */
    private static final double LEVEL_STRETCH = 1e-3;
    /** Across a range of the final width a smooth curve falls by far less than this share of the target. */
    private static final double JUMP = 1e-5;
    /** A jump is nearly always at an amount that someone typed, and this many digits are well within the precision. */
    private static final MathContext TYPED = new MathContext(7);
    /** A fall below this, in the probability, is rounding. */
    private static final double NO_FALL = 1e-9;

    private final double target;
    private final boolean statesError;
    private final NavigableMap<Double, Estimate> known = new TreeMap<>();
    private double low;
    private double high = Double.POSITIVE_INFINITY;
    private double lowestTie = Double.POSITIVE_INFINITY;
    private double highestTie = Double.NEGATIVE_INFINITY;

    CapitalRange(double target, boolean statesError) {
        this.target = target;
        this.statesError = statesError;
    }

    /** A capital that is surely too small, or zero. */
    double low() {
        return low;
    }

    /** A capital that is surely enough; infinite until one is known. */
    double high() {
        return high;
    }

    boolean isTight() {
        return Double.isFinite(high) && high - low <= PRECISION * high;
    }

    /** Whether the probability equals the target over a stretch of capitals, as it can where losses have atoms. */
    boolean isLevelAtTarget() {
        return highestTie - lowestTie > LEVEL_STRETCH * highestTie;
    }

    double doubt(Estimate row) {
        return statesError ? row.error() : 0;
    }

    /** The estimates by capital, since they were last forgotten. */
    NavigableMap<Double, Estimate> known() {
        return known;
    }

    Estimate top() {
        return Objects.requireNonNull(known.lastEntry()).getValue();
    }

    /** Whether the probability still falls from one capital to the highest. */
    boolean fallsFrom(double capital) {
        Map.Entry<Double, Estimate> before = known.ceilingEntry(capital);
        return before != null && before.getValue().probability() - top().probability() > NO_FALL;
    }

    /** Takes estimates in the order of their capitals. */
    void add(List<Estimate> rows) {
        for (Estimate row : rows) {
            double capital = row.capital();
            known.put(capital, row);
            if (Math.abs(row.probability() - target) <= Math.min(TIE, TIE_SHARE * target)
                    && doubt(row) <= TIE_ERROR * target) {
                lowestTie = Math.min(lowestTie, capital);
                highestTie = Math.max(highestTie, capital);
            } else if (row.probability() - doubt(row) > target && capital < high) {
                low = Math.max(low, capital);
            } else if (row.probability() + doubt(row) <= target && capital >= low) {
                high = Math.min(high, capital);
            }
        }
        if (isLevelAtTarget()) {
            high = Math.max(low, Math.min(high, lowestTie));
        }
    }

    /** Where the probability crosses the target, taking its logarithm as straight between neighbours. */
    double crossing() {
        Estimate above = null;
        for (Estimate row : known.subMap(low, true, high, true).values()) {
            if (row.probability() > target && row.capital() < high) {
                above = row;
            } else if (above == null) {
                return row.capital();
            } else if (isTight() && above.probability() - row.probability() > JUMP * target) {
                double typed = new BigDecimal(high).round(TYPED).doubleValue();
                return typed >= low && typed <= high * (1 + PRECISION) ? typed : high;
            } else if (row.probability() == 0 || row.probability() >= target) {
                return row.capital();
            } else {
                double share =
                        Math.log(above.probability() / target) / Math.log(above.probability() / row.probability());
                return above.capital() + share * (row.capital() - above.capital());
            }
        }
        return high;
    }
}
