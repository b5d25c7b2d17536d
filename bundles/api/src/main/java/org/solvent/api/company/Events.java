package org.solvent.api.company;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.solvent.api.model.JointLoss;

/**
 * Events that hit several lines at once, as a fire hits a building and its contents. Each is one row of a table. An
 * excess-of-loss treaty takes an event's amounts on the lines that it covers as one loss. Immutable.
 */
public final class Events {
    private static final String LABEL = "events";
    /** How far rounding may take the sum of a million weights from 1. */
    private static final double WEIGHT_SLACK = 1e-9;

    private final double frequency;
    private final double frequencyCv;
    private final List<String> lines;
    private final JointLoss.Table claims;
    private final double[] means;

    private Events(double frequency, double frequencyCv, List<String> lines, JointLoss.Table claims, double[] means) {
        this.frequency = frequency;
        this.frequencyCv = frequencyCv;
        this.lines = lines;
        this.claims = claims;
        this.means = means;
    }

    /**
     * Obtains a Poisson stream of events.
     *
     * @param frequency the expected number a year, above zero
     * @param lines the line of each of the table's columns, each named once
     * @param claims finite amounts of zero or more, not all zero, with weights that sum to 1
     * @return the events
     * @throws org.solvent.api.BadInputException if an argument is out of range
     */
    public static Events of(double frequency, List<String> lines, JointLoss.Table claims) {
        if (lines.size() != claims.risks() || new HashSet<>(lines).size() != lines.size()) {
            throw Terms.problem(
                    LABEL,
                    "`claims` has " + claims.risks() + " columns and `lines` is " + lines
                            + "; name a different line for each column, in their order");
        }
        double total = 0;
        double[] means = new double[lines.size()];
        for (int row = 0; row < claims.points().size(); row++) {
            double weight = Terms.amount(LABEL, "weights", claims.weights().get(row));
            total += weight;
            for (int k = 0; k < means.length; k++) {
                means[k] += weight
                        * Terms.amount(LABEL, "claims", claims.points().get(row).get(k));
            }
        }
        if (Math.abs(total - 1) > WEIGHT_SLACK || Arrays.stream(means).sum() == 0) {
            throw Terms.problem(LABEL, "`claims` needs weights that sum to 1, and an amount above zero; correct it");
        }
        return new Events(Terms.positive(LABEL, "frequency", frequency), 0, List.copyOf(lines), claims, means);
    }

    /**
     * Varies the frequency from year to year.
     *
     * @param cv the coefficient of variation, from 0 to 3, of a gamma factor with mean 1
     * @return a copy
     * @throws org.solvent.api.BadInputException if it is out of range
     */
    public Events withFrequencyCv(double cv) {
        return new Events(frequency, Terms.upTo(Terms.LARGEST_CV, LABEL, "frequency-cv", cv), lines, claims, means);
    }

    public double frequency() {
        return frequency;
    }

    public double frequencyCv() {
        return frequencyCv;
    }

    /** {@return the name of the line of each of the table's columns} */
    public List<String> lines() {
        return lines;
    }

    public JointLoss.Table claims() {
        return claims;
    }

    /** What one event is expected to cost a line. */
    double mean(String line) {
        return lines.contains(line) ? means[lines.indexOf(line)] : 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Events that
                && frequency == that.frequency
                && frequencyCv == that.frequencyCv
                && lines.equals(that.lines)
                && claims.equals(that.claims);
    }

    @Override
    public int hashCode() {
        return Objects.hash(frequency, frequencyCv, lines, Arrays.hashCode(means));
    }

    @Override
    public String toString() {
        return "events on " + lines;
    }
}
