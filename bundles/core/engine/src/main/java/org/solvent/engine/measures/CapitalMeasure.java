package org.solvent.engine.measures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.solvent.api.BadInputException;
import org.solvent.api.engine.RequiredCapital;
import org.solvent.api.measure.Measure;
import org.solvent.api.measure.MeasureRequest;
import org.solvent.api.rewrite.Aspect;
import org.solvent.api.rewrite.Bracket;
import org.solvent.api.rewrite.Rewritten;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;

/** The least capital that holds the probability of a question's first event to a target. Each horizon has its own search. */
@Component
public final class CapitalMeasure implements Measure<CapitalMeasure.Request, RequiredCapital> {
    /** The probability to stay within. */
    public record Request(double target) implements MeasureRequest<RequiredCapital> {}

    @Override
    public Class<Request> requestType() {
        return Request.class;
    }

    @Override
    public void validate(Request request, Question question) {
        if (!(request.target() > 0 && request.target() < 1)) {
            throw new BadInputException(
                    "the target is " + request.target() + "; give a probability between 0 and 1, such as 0.005");
        }
    }

    private static Question probe(Question question, double... horizons) {
        return question.at(new double[] {question.model().typicalAmount()}, horizons)
                .withEvents(question.events().subList(0, 1));
    }

    @Override
    public Optional<String> declines(Request request, Question question, Solver solver) {
        return solver.declines(probe(question, question.horizons()));
    }

    @Override
    public Answer<RequiredCapital> compute(Request request, Question question, Solver solver, Control control) {
        return search(request, question, Optional.empty(), solver, control);
    }

    @Override
    public boolean accepts(Request request, Rewritten rewritten) {
        return rewritten.keeps(Aspect.RUIN);
    }

    @Override
    public Answer<RequiredCapital> computeRewritten(
            Request request, Question question, Rewritten rewritten, Solver solver, Control control) {
        return TurningBack.toHorizons(
                search(request, rewritten.pose(question), rewritten.bracket(), solver, control),
                question,
                rewritten,
                RequiredCapital::horizon,
                (row, horizon) -> new RequiredCapital(horizon, row.target(), row.capital(), row.error()));
    }

    private static Answer<RequiredCapital> search(
            Request request, Question question, Optional<Bracket> bracket, Solver solver, Control control) {
        double[] horizons = question.horizons();
        List<RequiredCapital> rows = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        Answer<RequiredCapital> last = Answer.of(rows);
        for (int h = 0; h < horizons.length; h++) {
            notes.addAll(last.notes());
            Control stage = control.part((double) h / horizons.length, (h + 1.0) / horizons.length);
            last = new CapitalSearch(probe(question, horizons[h]), request.target(), bracket, solver, stage).find();
            rows.addAll(last.rows());
        }
        Answer<RequiredCapital> answer = last.withRows(rows);
        for (String note : notes) {
            answer = answer.withNote(note);
        }
        return answer;
    }
}
