package org.solvent.commands.verbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.solvent.api.BadInputException;
import org.solvent.api.engine.Result;
import org.solvent.api.model.CycleModel;
import org.solvent.api.model.Model;
import org.solvent.api.model.Regime;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;
import org.solvent.commands.output.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Section 6.4 of Bargès, Loisel and Venel, for any cycle model. */
@Command(footer = "solvent feedback examples/barges.yaml --capital 30 --horizon 5")
final class FeedbackVerb extends Verb {
    @Mixin
    ModelInput model = new ModelInput();

    @Mixin
    RuinInput input = new RuinInput();

    @Option(
            names = "--feedback",
            paramLabel = "LIST",
            description = "The shares of market moves that claims cause (default: 0:1:0.25).")
    String shares = "0:1:0.25";

    @Mixin
    Solving solving = new Solving();

    @Override
    void run(Context context) {
        Report report = context.report();
        if (!(model.build(context).model() instanceof CycleModel cycle)
                || cycle.regimes().stream().allMatch(regime -> regime.triggers().isEmpty())) {
            throw new BadInputException(
                    model.file + ": claims do not move the market here; give a cycle model with triggers");
        }
        double[] levels = NumberList.parse("--feedback", shares);
        if (!Arrays.stream(levels).allMatch(share -> share >= 0 && share <= 1)) {
            throw new BadInputException("--feedback is " + shares + "; give shares from 0 to 1");
        }
        if (cycle.regimes().stream()
                .anyMatch(regime ->
                        !regime.triggers().isEmpty() && !regime.business().isPoisson())) {
            report.note(
                    "the waits are not exponential, so the models match in how often the market moves in the long run, and not at every horizon");
        }
        Function<Model, Question> questions = input.questions(solving.options(context), report);
        Result<Estimate> own = context.engine().ruin(questions.apply(cycle), solving.run(context));
        for (double share : levels) {
            Result<Estimate> result = share == 1
                    ? own
                    : context.engine()
                            .ruin(questions.apply(cycle.map(regime -> weakened(regime, share))), solving.run(context));
            Iterator<Estimate> truths = own.rows().iterator();
            Rows.table(result, estimate -> {
                        Map<String, Object> row = Report.row("feedback", share);
                        row.putAll(Rows.of(estimate));
                        Estimate truth = truths.next();
                        row.put(
                                "relativeChange",
                                truth.probability() > truth.error()
                                        ? estimate.probability() / truth.probability() - 1
                                        : Report.UNKNOWN);
                        return row;
                    })
                    .addTo(report);
        }
        report.close(
                "Feedback 1 is the model as given. At 0 the market moves just as often, but regardless of the claims.");
    }

    /** The regime with only a share of its triggers, and spontaneous moves that make up for the rest. */
    private static Regime weakened(Regime regime, double share) {
        Map<String, Double> moves = new LinkedHashMap<>(regime.moves());
        regime.triggerChances(regime.business().claims())
                .forEach((to, chance) ->
                        moves.merge(to, (1 - share) * regime.business().frequency() * chance, Double::sum));
        List<Regime.Trigger> triggers = new ArrayList<>();
        for (Regime.Trigger trigger : share == 0 ? List.<Regime.Trigger>of() : regime.triggers()) {
            Map<String, Double> to = new LinkedHashMap<>(trigger.to());
            to.replaceAll((name, chance) -> share * chance);
            triggers.add(new Regime.Trigger(trigger.above(), to));
        }
        return regime.withTriggers(triggers).withMoves(moves);
    }
}
