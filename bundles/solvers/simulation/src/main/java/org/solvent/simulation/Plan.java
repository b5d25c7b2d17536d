package org.solvent.simulation;

import java.util.List;
import java.util.Optional;
import org.solvent.api.model.Model;
import org.solvent.api.paths.Paths;
import org.solvent.api.paths.Walk;
import org.solvent.api.solver.Question;

/** A model with the paths that are registered for its class. */
record Plan<M extends Model>(Paths<M> paths, M model) {
    /**
     * A walk, and the most that stopping its paths takes from a probability.
     */
    record Stopped(Walk walk, double cutOff) {}

    /** Of two services for one model, the later in the list is taken. */
    static Optional<Plan<?>> of(Model model, List<Paths<?>> registered) {
        for (int k = registered.size() - 1; k >= 0; k--) {
            if (registered.get(k).modelType().isInstance(model)) {
                return Optional.of(bind(registered.get(k), model));
            }
        }
        return Optional.empty();
    }

    private static <M extends Model> Plan<M> bind(Paths<M> paths, Model model) {
        return new Plan<>(paths, paths.modelType().cast(model));
    }

    /** The time after which the discount leaves less than half the cut-off; infinite with no discount. */
    static double discountedAway(Question question, double cutOff) {
        return -Math.log(cutOff / 2) / question.discount();
    }

    Optional<String> declines(Question question) {
        return paths.declines(model, question);
    }

    List<String> notes(Question question) {
        return paths.notes(model, question);
    }

    boolean isRuinCertain(Question question) {
        return Double.isInfinite(question.horizons()[0]) && question.discount() == 0 && paths.isRuinCertain(model);
    }

    /** The walk to a question's last horizon. An endless one may lose no more than the cut-off. */
    Optional<Stopped> walk(Question question, double cutOff) {
        double horizon = question.horizons()[question.horizons().length - 1];
        if (Double.isFinite(horizon)) {
            return Optional.of(new Stopped(paths.finite(model, question, horizon), 0));
        }
        double end = discountedAway(question, cutOff);
        return paths.ultimate(model, question, cutOff)
                .map(walk -> new Stopped(walk, walk.cutOff()))
                .or(() -> Double.isFinite(end)
                        ? Optional.of(new Stopped(paths.finite(model, question, end), cutOff))
                        : Optional.empty());
    }

    Walk detailed(Question question, double end) {
        return paths.detailed(model, question, end);
    }
}
