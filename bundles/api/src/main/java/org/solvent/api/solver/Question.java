package org.solvent.api.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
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

    /** A copy with a continuous discount rate, zero or more. */
    public Question withDiscount(double rate) {
        if (!(rate >= 0 && Double.isFinite(rate))) {
            throw new BadInputException("the discount is " + rate + "; give a finite rate of zero or more");
        }
        return new Question(model, capitals, horizons, rate, options, events);
    }

    public Question withOptions(Options newOptions) {
        return new Question(model, capitals, horizons, discount, newOptions, events);
    }

    /** A copy about other capitals and horizons. */
    public Question at(double[] newCapitals, double[] newHorizons) {
        Question checked = of(model, newCapitals, newHorizons);
        return new Question(model, checked.capitals, checked.horizons, discount, options, events);
    }

    /** A copy about some of the model's events or further events. */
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

    /** The events to answer for. Most models have only {@code ruin}. */
    public List<String> events() {
        return events;
    }

    public Model model() {
        return model;
    }

    /** The capitals, in ascending order. */
    public double[] capitals() {
        return capitals.clone();
    }

    /** The horizons, in ascending order. */
    public double[] horizons() {
        return horizons.clone();
    }

    public double discount() {
        return discount;
    }

    public Options options() {
        return options;
    }
}
