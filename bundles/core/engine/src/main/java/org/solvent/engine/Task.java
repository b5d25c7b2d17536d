package org.solvent.engine;

import java.util.List;
import java.util.Optional;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.measure.Measure;
import org.solvent.api.measure.MeasureRequest;
import org.solvent.api.rewrite.Rewrite;
import org.solvent.api.rewrite.Rewritten;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;

/** A request with its measure and the forms of its model: all that it takes to put it to any solver. */
record Task<Q extends MeasureRequest<R>, R>(Measure<Q, R> measure, Q request, Question question, ModelForms forms) {
    /**
     * What one solver made of a task.
     *
     * @param answer empty if it declined
     * @param reason why it declined
     * @param bracketed whether it answered for a stand-in
     */
    record Outcome<R>(Optional<Answer<R>> answer, String reason, boolean bracketed) {}

    /** Of two measures for one request, the later in the list is taken. */
    static <R> Task<?, R> of(
            MeasureRequest<R> request, Question question, List<Measure<?, ?>> measures, List<Rewrite> rewrites) {
        for (int k = measures.size() - 1; k >= 0; k--) {
            if (measures.get(k).requestType().isInstance(request)) {
                // The request is one of the measure's, and a request's class fixes the type of its rows.
                @SuppressWarnings("unchecked")
                Measure<MeasureRequest<R>, R> measure = (Measure<MeasureRequest<R>, R>) measures.get(k);
                measure.validate(request, question);
                ModelForms forms = ModelForms.of(question, rewrites, form -> measure.accepts(request, form));
                return new Task<>(measure, request, question, forms);
            }
        }
        throw new NoSolverException("no measure is registered for "
                + request.getClass().getSimpleName() + "; install the feature or the bundle that it comes with");
    }

    /** Has a solver answer for the first form that it takes. */
    Outcome<R> putTo(Solver solver, Options options, Control control) {
        Question asked = question.withOptions(options);
        StringBuilder reasons = new StringBuilder();
        String last = "";
        for (Optional<Rewritten> form : forms.forms()) {
            Question posed = form.map(rewritten -> rewritten.pose(asked)).orElse(asked);
            String reason;
            try {
                reason = measure.declines(request, posed, solver).orElse(null);
                if (reason == null) {
                    return new Outcome<>(
                            Optional.of(compute(asked, form, solver, control)),
                            "",
                            form.flatMap(Rewritten::bracket).isPresent());
                }
            } catch (NoSolverException beyond) {
                reason = String.valueOf(beyond.getMessage());
            }
            if (!reason.equals(last)) {
                reasons.append(last.isEmpty() ? "" : "; as a " + posed.model().kind() + " model, ")
                        .append(reason);
                last = reason;
            }
        }
        return new Outcome<>(Optional.empty(), reasons.toString(), false);
    }

    private Answer<R> compute(Question asked, Optional<Rewritten> form, Solver solver, Control control) {
        if (form.isEmpty()) {
            return measure.compute(request, asked, solver, control);
        }
        Answer<R> answer = measure.computeRewritten(request, asked, form.get(), solver, control);
        for (String note : form.get().notes()) {
            answer = answer.withNote(note);
        }
        return answer;
    }
}
