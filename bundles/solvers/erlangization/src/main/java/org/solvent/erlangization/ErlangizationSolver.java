package org.solvent.erlangization;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceRanking;
import org.solvent.api.BadInputException;
import org.solvent.api.Named;
import org.solvent.api.model.CycleModel;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;
import org.solvent.api.solver.SolverOption;
import org.solvent.fluid.Accuracy;
import org.solvent.fluid.FluidForm;
import org.solvent.fluid.FluidForms;
import org.solvent.fluid.FluidRuin;
import org.solvent.fluid.PowerSeries;
import org.solvent.fluid.SweepPlan;
import org.solvent.numerics.Bounded;
import org.solvent.numerics.Extrapolation;
import org.solvent.numerics.Vectors;

/**
 * Replaces the horizon by an Erlang time of L stages with the same mean (Bargès, Loisel and Venel). The error is a
 * series in 1 / L, so a few small L extrapolate to the limit. It uses no complex arithmetic and no inversion, which
 * makes it an independent check on the transform solver.
 */
@Component
@Named("erlangization")
@ServiceRanking(60)
public final class ErlangizationSolver implements Solver {
    /** The work grows with their square, so more would pass the limit on it for any model. */
    private static final int MOST_STAGES = 20_000;
    /** In multiplications: a few seconds. */
    private static final double MOST_WORK = 4e9;
    /** A few minutes, for a user who has named the stages. */
    private static final double MOST_WORK_ON_REQUEST = 2e11;
    /** With fewer stages there is too little to extrapolate from. */
    private static final int FEWEST_AFFORDABLE = 16;
    /** If the extrapolation has not settled by here, rounding keeps it from doing so. */
    private static final int MOST_EXTRAPOLATED = 768;
    /** In radians over the horizon: an Erlang time of a few hundred stages blurs anything faster. */
    private static final double FASTEST_WAVE = 30;

    @Override
    public List<SolverOption> options() {
        return List.of(
                new SolverOption("stages", "L", "The raw value for an Erlang horizon of L stages."),
                new SolverOption("richardson", "", "With --stages, the two-point extrapolation from L and L + 1."));
    }

    @Override
    public boolean isCooperative() {
        return true;
    }

    @Override
    public Optional<String> declines(Question question) {
        return FluidForms.obstacle(question.model())
                .or(() -> Arrays.stream(question.horizons())
                        .filter(horizon -> horizon > 0 && Double.isFinite(horizon))
                        .mapToObj(horizon -> obstacle(question, horizon))
                        .flatMap(Optional::stream)
                        .findFirst());
    }

    private static Optional<String> obstacle(Question question, double horizon) {
        FluidForm form = FluidForms.of(FluidForms.upTo(question.model(), horizon), 4);
        int stages = stages(question.options());
        double cost = PowerSeries.cost(
                new SweepPlan(form), Math.max(stages, FEWEST_AFFORDABLE), highestLevel(form, question));
        if (cost > (stages > 0 ? MOST_WORK_ON_REQUEST : MOST_WORK)) {
            return Optional.of(
                    "the stages, or the capital in steps of the fastest claim phase, are too many; give fewer --stages, or use the transform solver");
        }
        double time = horizon / form.timeUnit();
        double slowest = FASTEST_WAVE / time;
        double negligible = Accuracy.of(question.options()).tolerance() / 10;
        return stages == 0
                        && form.periodicities().stream()
                                .anyMatch(periodicity -> periodicity.highestWave(time, slowest, negligible) > slowest)
                ? Optional.of("nearly constant claims or waits make ruin come in waves, which an Erlang horizon blurs")
                : Optional.empty();
    }

    private static int stages(Options options) {
        if (options.flag("richardson") && !options.has("stages")) {
            throw new BadInputException("--richardson extrapolates from L and L + 1 stages; give L with --stages");
        }
        return (int) options.whole("stages", 0, 1, MOST_STAGES);
    }

    private static double highestLevel(FluidForm form, Question question) {
        double[] levels = form.levels(question.capitals());
        return levels[levels.length - 1];
    }

    @Override
    public Answer<Estimate> answer(Question question, Control control) {
        Accuracy accuracy = Accuracy.of(question.options());
        int stages = stages(question.options());
        Answer<Estimate> answer = accuracy.answer(question, control, horizon -> {
            CycleModel model = FluidForms.upTo(question.model(), horizon);
            return FluidForms.solve(model, accuracy, (form, goal) -> {
                if (horizon / form.timeUnit() < 1e-18 || horizon / form.timeUnit() > 1e100) {
                    // There is no horizon to replace.
                    return new FluidRuin(form, control)
                            .probabilities(question.capitals(), horizon, question.discount(), goal);
                }
                Stages series = new Stages(new SweepPlan(form), question, horizon, control);
                return stages == 0
                        ? series.limit(goal)
                        : series.asAsked(stages, question.options().flag("richardson"));
            });
        });
        return stages == 0
                ? answer
                : Answer.of(answer.rows())
                        .withNote(
                                "with --stages the horizon is an Erlang time; the error is the distance to the value for a fixed horizon");
    }

    /** One horizon of one fluid form, for any number of stages. */
    private record Stages(SweepPlan plan, Question question, double horizon, Control control) {
        /** Ruin before an Erlang time: the sum of the first L Taylor coefficients of the transform about L / T. */
        Bounded[] raw(int stages) {
            FluidForm form = plan.form();
            double rate = stages * form.timeUnit() / horizon;
            double[] levels = form.levels(question.capitals());
            PowerSeries series =
                    PowerSeries.inKilling(plan, rate + question.discount() * form.timeUnit(), rate, stages, control);
            double[][] coefficients = series.at(levels);
            Bounded[] found = new Bounded[levels.length];
            for (int k = 0; k < found.length; k++) {
                double sum = Vectors.sum(coefficients[k]);
                found[k] = new Bounded(sum, sum * series.relativeError(levels[k], stages) + 1e-30);
            }
            return found;
        }

        Bounded[] limit(Accuracy accuracy) {
            double level = highestLevel(plan.form(), question);
            return Extrapolation.over(
                    stages -> {
                        if (question.horizons().length == 1) {
                            control.progress(Math.min(1, PowerSeries.cost(plan, stages, level) / MOST_WORK));
                        }
                        return raw(stages);
                    },
                    stages -> stages <= MOST_EXTRAPOLATED && PowerSeries.cost(plan, stages, level) <= MOST_WORK,
                    accuracy::isMetBy);
        }

        // The transform solver's value says, at little cost, how far the paper's value is from the truth.
        Bounded[] asAsked(int stages, boolean richardson) {
            List<Bounded[]> raw = IntStream.rangeClosed(stages, richardson ? stages + 1 : stages)
                    .parallel()
                    .mapToObj(this::raw)
                    .toList();
            Bounded[] exact = new FluidRuin(plan.form(), control)
                    .probabilities(
                            question.capitals(),
                            horizon,
                            question.discount(),
                            new Accuracy(Accuracy.DEFAULT_TOLERANCE));
            Bounded[] found = new Bounded[exact.length];
            for (int k = 0; k < found.length; k++) {
                double value = richardson
                        ? (stages + 1) * raw.get(1)[k].value() - stages * raw.get(0)[k].value()
                        : raw.get(0)[k].value();
                found[k] = new Bounded(value, Math.abs(value - exact[k].value()) + exact[k].error());
            }
            return found;
        }
    }
}
