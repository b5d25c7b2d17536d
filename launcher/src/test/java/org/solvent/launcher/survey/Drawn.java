package org.solvent.launcher.survey;

import java.util.List;
import java.util.Map;
import org.solvent.api.model.Model;
import org.solvent.api.solver.Question;

/**
 * A model file, with a question to put to it.
 *
 * @param pace about the time from one claim to the next
 * @param events none for the model's own
 * @param tolerances each solver answers at each of these; at zero it takes its default
 */
record Drawn(
        Map<String, Object> definition,
        double[] capitals,
        double horizon,
        double pace,
        double discount,
        List<String> events,
        double[] tolerances) {
    static Drawn of(Map<String, Object> definition, double[] capitals, double horizon, double pace) {
        return new Drawn(definition, capitals, horizon, pace, 0, List.of(), new double[] {1e-4, 0});
    }

    Drawn withDiscount(double rate) {
        return new Drawn(definition, capitals, horizon, pace, rate, events, tolerances);
    }

    Drawn withEvents(String... chosen) {
        return new Drawn(definition, capitals, horizon, pace, discount, List.of(chosen), tolerances);
    }

    Drawn withTolerances(double... roughToFine) {
        return new Drawn(definition, capitals, horizon, pace, discount, events, roughToFine);
    }

    Question about(Model model) {
        Question question = Question.of(model, capitals, new double[] {horizon}).withDiscount(discount);
        return events.isEmpty() ? question : question.withEvents(events);
    }
}
