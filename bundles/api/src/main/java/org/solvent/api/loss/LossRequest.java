package org.solvent.api.loss;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.api.measure.MeasureRequest;
import org.solvent.api.model.Model;
import org.solvent.api.solver.Question;

/**
 * Asks for one year's loss of a company, or of a renewal model with Poisson arrivals. Immutable.
 *
 * <pre>{@code engine.measure(LossRequest.atLevels(0.995), LossRequest.question(company), Run.DEFAULT)}</pre>
 *
 * <p>A subject is one of the constants here, a line (its gross claims), or a treaty or layer (its recoveries). The
 * question's tolerance is a share of each value, and is 1e-5 unless it is set.
 */
public final class LossRequest implements MeasureRequest<LossFigure> {
    /** The subject that is all the year's claims. */
    public static final String GROSS = "gross";

    /** The subject that is all the year's recoveries. */
    public static final String CEDED = "ceded";

    /** The subject that is the claims less the recoveries. */
    public static final String NET = "net";

    /** The subject that is the net loss plus reinstatement premiums: all of the year's result that is left to chance. */
    public static final String OUTGO = "outgo";

    /** Each level or amount has rows for every subject, so a longer list is a mistake. */
    private static final int MAX_POINTS = 1000;

    /** Nearer to 1, the digits of the level itself run out. */
    private static final double HIGHEST_LEVEL = 1 - 1e-9;

    private final List<Double> levels;
    private final List<Double> amounts;
    private final List<String> subjects;

    private LossRequest(List<Double> levels, List<Double> amounts, List<String> subjects) {
        this.levels = levels;
        this.amounts = amounts;
        this.subjects = subjects;
    }

    /**
     * Obtains a request for every subject.
     *
     * @param levels those of VaR and TVaR: at most 1,000, each above 0 and at most 1 - 1e-9; there may be none
     * @return the request
     * @throws BadInputException if a level is out of range
     */
    public static LossRequest atLevels(double... levels) {
        for (double level : levels) {
            if (!(level > 0 && level <= HIGHEST_LEVEL)) {
                throw new BadInputException("a level is " + level
                        + "; give probabilities above 0 and at most 0.999999999, such as 0.995 or 99.5%");
            }
        }
        return new LossRequest(ascending("levels", levels), List.of(), List.of());
    }

    /**
     * Poses a model for this measure, to which capitals and horizons mean nothing.
     *
     * @return a question, on which options may be set
     */
    public static Question question(Model model) {
        return Question.of(model, new double[] {0}, new double[] {1});
    }

    /**
     * Asks also for the chance that each subject exceeds some amounts.
     *
     * @param thresholds at most 1,000 finite amounts, of either sign
     * @return a copy
     * @throws BadInputException if one is not finite
     */
    public LossRequest withAmounts(double... thresholds) {
        if (!Arrays.stream(thresholds).allMatch(Double::isFinite)) {
            throw new BadInputException("an amount to exceed is not finite; give finite amounts");
        }
        return new LossRequest(levels, ascending("amounts", thresholds), subjects);
    }

    /**
     * Limits the work to some subjects. A line has its share of the net TVaR only if {@link #NET} is named too.
     *
     * @param names the subjects; none for all, among which {@link #OUTGO} is only if a reinstatement is paid for
     * @return a copy
     */
    public LossRequest withSubjects(String... names) {
        return new LossRequest(levels, amounts, Arrays.stream(names).distinct().toList());
    }

    private static List<Double> ascending(String what, double[] values) {
        if (values.length > MAX_POINTS) {
            throw new BadInputException("there are " + values.length + " " + what + "; give at most " + MAX_POINTS);
        }
        return Arrays.stream(values).sorted().distinct().boxed().toList();
    }

    /** {@return the levels, ascending} */
    public List<Double> levels() {
        return levels;
    }

    /** {@return the amounts to exceed, ascending} */
    public List<Double> amounts() {
        return amounts;
    }

    /** {@return the subjects asked for; empty for all} */
    public List<String> subjects() {
        return subjects;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LossRequest that
                && levels.equals(that.levels)
                && amounts.equals(that.amounts)
                && subjects.equals(that.subjects);
    }

    @Override
    public int hashCode() {
        return Objects.hash(levels, amounts, subjects);
    }

    @Override
    public String toString() {
        return "the year's loss at " + levels;
    }
}
