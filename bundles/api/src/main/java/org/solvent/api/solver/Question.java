package org.solvent.api.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.api.model.Model;

/**
 * How likely is ruin, from each capital and within each horizon? Ruin is capital strictly below zero. With a
 * discount rate q the question is E[exp(-qτ); τ &le; horizon], for the time of ruin τ. Immutable.
 */
public final class Question {
    /** Pairs of a capital and a horizon. */
    private static final int MAX_POINTS = 1_000_000;

    private final Model model;
    private final double[] capitals;
    private final double[] horizons;
    private final double discount;
    private final Options options;
    private final List<String> events;

    private Question(
            Model model, double[] capitals, double[] horizons, double discount, Options options, List<String> events) {
        this.model = model;
        this.capitals = capitals;
        this.horizons = horizons;
        this.discount = discount;
        this.options = options;
        this.events = events;
    }

    /**
     * Obtains a question with no discount and no options. Repeated capitals and horizons count once.
     *
     * @param capitals finite amounts of zero or more, in any order
     * @param horizons times of zero or more, in any order; infinity asks for ultimate ruin
     * @return a question about the model's {@linkplain Model#events() events}
     * @throws BadInputException for a value out of range, a horizon that the model refuses, or for no pair of a capital
     *     and a horizon or more than a million
     */
    public static Question of(Model model, double[] capitals, double[] horizons) {
        long points = (long) capitals.length * horizons.length;
        if (points == 0 || points > MAX_POINTS) {
            throw new BadInputException("there are " + points + " pairs of a capital and a horizon; ask for 1 to "
                    + MAX_POINTS + " at a time");
        }
        for (double capital : capitals) {
            if (!(capital >= 0 && Double.isFinite(capital))) {
                throw new BadInputException("a capital is " + capital + "; give finite amounts of zero or more");
            }
        }
        for (double horizon : horizons) {
            if (!(horizon >= 0)) {
                throw new BadInputException("a horizon is " + horizon + "; give times of zero or more, or inf");
            }
            model.checkHorizon(horizon);
        }
        return new Question(model, ascending(capitals), ascending(horizons), 0, Options.NONE, model.events());
    }

    private static double[] ascending(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int count = 0;
        for (double value : sorted) {
            if (count == 0 || value > sorted[count - 1]) {
                sorted[count++] = Math.abs(value); // -0.0 becomes 0.0
            }
        }
        return Arrays.copyOf(sorted, count);
    }

    /**
     * Sets the discount.
     *
     * @param rate continuously compounded: finite, zero or more
     * @return a copy with that rate
     * @throws BadInputException for any other rate
     */
    public Question withDiscount(double rate) {
        if (!(rate >= 0 && Double.isFinite(rate))) {
            throw new BadInputException("the discount is " + rate + "; give a finite rate of zero or more");
        }
        return new Question(model, capitals, horizons, rate, options, events);
    }

    /** Returns a copy with these options in place of its own. */
    public Question withOptions(Options newOptions) {
        return new Question(model, capitals, horizons, discount, newOptions, events);
    }

    /**
     * Puts the same question to another model.
     *
     * @return a copy about that model
     * @throws BadInputException if it lacks one of the events or horizons
     */
    public Question withModel(Model other) {
        Arrays.stream(horizons).forEach(other::checkHorizon);
        return new Question(other, capitals, horizons, discount, options, events).withEvents(events);
    }

    /**
     * Moves the question.
     *
     * @return a copy about other capitals and horizons
     * @throws BadInputException as {@link #of} does
     */
    public Question at(double[] newCapitals, double[] newHorizons) {
        Question checked = of(model, newCapitals, newHorizons);
        return new Question(model, checked.capitals, checked.horizons, discount, options, events);
    }

    /**
     * Chooses the events.
     *
     * @param chosen one or more of the model's events and further events
     * @return a copy about these, in this order
     * @throws BadInputException for no event, or one that the model lacks
     */
    public Question withEvents(List<String> chosen) {
        List<String> known = Stream.concat(model.events().stream(), model.furtherEvents().stream())
                .toList();
        if (chosen.isEmpty() || !known.containsAll(chosen)) {
            throw new BadInputException(
                    "the events " + chosen + " are not all in this model; choose from " + String.join(", ", known));
        }
        return new Question(
                model,
                capitals,
                horizons,
                discount,
                options,
                chosen.stream().distinct().toList());
    }

    /** Returns the events to answer for. Most models have only {@code ruin}. */
    public List<String> events() {
        return events;
    }

    public Model model() {
        return model;
    }

    /** Returns the capitals, in ascending order. */
    public double[] capitals() {
        return capitals.clone();
    }

    /** Returns the horizons, in ascending order. */
    public double[] horizons() {
        return horizons.clone();
    }

    public double discount() {
        return discount;
    }

    public Options options() {
        return options;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Question that
                && model.equals(that.model)
                && Arrays.equals(capitals, that.capitals)
                && Arrays.equals(horizons, that.horizons)
                && Double.compare(discount, that.discount) == 0
                && options.equals(that.options)
                && events.equals(that.events);
    }

    @Override
    public int hashCode() {
        return Objects.hash(model, Arrays.hashCode(capitals), Arrays.hashCode(horizons), discount, options, events);
    }
}
