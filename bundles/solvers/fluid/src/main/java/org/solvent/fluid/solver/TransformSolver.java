package org.solvent.fluid.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceRanking;
import org.solvent.api.Named;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.AtRuinSolver;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;
import org.solvent.api.solver.SolverOption;
import org.solvent.fluid.Accuracy;
import org.solvent.fluid.ExactRuin;
import org.solvent.fluid.FluidForms;
import org.solvent.fluid.TimeInversion;
import org.solvent.fluid.WorkLimit;
import org.solvent.numerics.Bounded;

/** Solves the Riccati equation for the transform of the time of ruin, and inverts it at each horizon. */
@Component(service = Solver.class)
@Named("transform")
@ServiceRanking(100)
public final class TransformSolver implements AtRuinSolver {
    /** About what the time's quantiles take, each being a root in the horizon. */
    private static final int INVERSIONS_AT_RUIN = 50;

    @Override
    public boolean isCooperative() {
        return true;
    }

    @Override
    public Optional<String> declines(Question question) {
        return FluidForms.obstacle(question.model()).or(() -> WorkLimit.obstacle(question, nodes(question)));
    }

    private static double nodes(Question question) {
        return Double.isFinite(question.horizons()[0]) ? TimeInversion.FEWEST_TERMS : 1;
    }

    @Override
    public Optional<String> declinesAtRuin(Question question) {
        return FluidForms.obstacle(question.model())
                .or(() -> WorkLimit.obstacle(question, INVERSIONS_AT_RUIN * TimeInversion.FEWEST_TERMS));
    }

    @Override
    public List<SolverOption> options() {
        return List.of(WorkLimit.OPTION);
    }

    @Override
    public Answer<Estimate> answer(Question question, Control control) {
        Accuracy accuracy = Accuracy.of(question.options());
        // Several horizons report as each is done.
        Control watcher = question.horizons().length == 1 ? control : Control.NONE;
        return accuracy.answer(
                question,
                control,
                horizon -> ExactRuin.probabilities(
                        question.model(),
                        question.capitals(),
                        horizon,
                        question.discount(),
                        accuracy,
                        control,
                        watcher::progress));
    }

    @Override
    public Answer<Statistic> atRuin(Question question, double[] levels, Control control) {
        List<Statistic> rows = new ArrayList<>();
        boolean skipped = false;
        List<Estimate> points = answer(question, control.part(0, 0)).rows();
        for (int done = 0; done < points.size(); done++) {
            Estimate point = points.get(done);
            control.progress((double) done / points.size());
            if (point.probability() < Math.max(AtRuin.RAREST, 100 * point.error())) {
                skipped = true;
                continue;
            }
            Bounded[] found = FluidForms.solve(
                    FluidForms.upTo(question.model(), point.horizon()),
                    new Accuracy(question.options().tolerance(1e-3)),
                    (form, goal) -> new AtRuin(form, point.capital(), point.horizon(), control).statistics(levels));
            for (int k = 0; k < found.length; k++) {
                int level = k % (levels.length + 1) - 1;
                rows.add(new Statistic(
                        point.capital(),
                        point.horizon(),
                        k <= levels.length ? "deficit" : "time",
                        level < 0 ? OptionalDouble.empty() : OptionalDouble.of(levels[level]),
                        Math.max(0, found[k].value()),
                        found[k].error()));
            }
        }
        Answer<Statistic> answer = Answer.of(rows);
        return skipped
                ? answer.withNote(
                        "where ruin is too rare to condition on (below 1e-12, or near its own error), there are no rows")
                : answer;
    }
}
