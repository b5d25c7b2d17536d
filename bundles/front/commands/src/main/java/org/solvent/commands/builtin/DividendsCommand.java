package org.solvent.commands.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.solvent.api.BadInputException;
import org.solvent.api.Named;
import org.solvent.api.command.Command;
import org.solvent.api.command.CommandInfo;
import org.solvent.api.command.Invocation;
import org.solvent.api.command.Option;
import org.solvent.api.command.Row;
import org.solvent.api.command.Syntax;
import org.solvent.api.dividends.DividendPolicy;
import org.solvent.api.dividends.DividendValue;
import org.solvent.api.engine.Result;
import org.solvent.api.engine.Run;
import org.solvent.api.model.Model;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;
import org.solvent.commands.shared.RuinOptions;

/** {@code dividends}. */
@Component
@Named("dividends")
@CommandInfo(summary = "Expected discounted dividends until ruin, and the barrier that gives most.", order = 75)
public final class DividendsCommand implements Command {
    private static final Option<Double> DISCOUNT = Option.number(
                    "discount", "Q", "The shareholders' rate, continuously compounded; above any interest.")
            .required();
    private static final Option<Boolean> BEST =
            Option.flag("best", "Find the barrier that gives most, in place of the model's own.");
    private static final Option<Double> HORIZON =
            Option.number("horizon", "T", "Also give the probability of ruin within this many years.");
    private static final Option<Double> TARGET =
            Option.number("target", "P", "With --best and --horizon: consider only barriers that hold ruin to this.");

    private final DividendPolicy policy;

    /** The rows of one scenario, and the results that they rest on. */
    private record Found(List<Row> rows, List<Result<?>> sources) {}

    @Activate
    public DividendsCommand(@Reference DividendPolicy policy) {
        this.policy = policy;
    }

    @Override
    public Syntax syntax() {
        return Syntax.ofModel(
                        "solvent dividends examples/dividends.yaml --capital 600 --discount 8% --best --horizon 10 --target 5%")
                .with(RuinOptions.REQUIRED_CAPITAL, DISCOUNT, BEST, HORIZON, TARGET)
                .with(Syntax.Trait.SWEEPS, Syntax.Trait.SOLVES);
    }

    @Override
    public void run(Invocation call) {
        if (call.has(TARGET) && !(call.get(BEST) && call.has(HORIZON))) {
            throw new BadInputException("--target limits the search for a barrier; give --best and --horizon with it");
        }
        call.output().field("discount", call.get(DISCOUNT));
        call.sweep((model, run) -> find(call, model, run), scenario -> {
            scenario.answer().sources().forEach(call.output()::credit);
            scenario.answer().rows().forEach(row -> call.output().row(row.withSettings(scenario.settings())));
        });
        call.output().footer("`value` is the expected present value of all dividends until ruin.");
    }

    private Found find(Invocation call, Model model, Run run) {
        Question question = Question.of(
                        model, call.get(RuinOptions.REQUIRED_CAPITAL), new double[] {Double.POSITIVE_INFINITY})
                .withDiscount(call.get(DISCOUNT))
                .withOptions(call.solverOptions());
        Found found = new Found(new ArrayList<>(), new ArrayList<>());
        if (call.get(BEST)) {
            Result<DividendPolicy.Choice> best = call.has(TARGET)
                    ? policy.bestWithin(question, call.get(HORIZON), call.get(TARGET), run)
                    : policy.best(question, run);
            found.sources().add(best);
            for (DividendPolicy.Choice choice : best.rows()) {
                Row row = row(choice.dividends()).with("barrierError", choice.barrierError());
                found.rows()
                        .add(withRuin(row, question, choice.dividends(), call.find(HORIZON), found, run)
                                .withSolver(best.solver()));
            }
        } else {
            Result<DividendValue> valued = policy.value(question, run);
            found.sources().add(valued);
            for (DividendValue value : valued.rows()) {
                found.rows()
                        .add(withRuin(row(value), question, value, call.find(HORIZON), found, run)
                                .withSolver(valued.solver()));
            }
        }
        return found;
    }

    private static Row row(DividendValue value) {
        return Row.of(
                "capital", value.capital(), "barrier", value.barrier(), "value", value.value(), "error", value.error());
    }

    private Row withRuin(
            Row row, Question question, DividendValue value, Optional<Double> horizon, Found found, Run run) {
        if (horizon.isEmpty()) {
            return row;
        }
        Result<Estimate> result = policy.ruin(question, value, horizon.get(), run);
        found.sources().add(result);
        Estimate ruin = result.rows().get(0);
        return row.with("horizon", ruin.horizon(), "ruin", ruin.probability(), "ruinError", ruin.error());
    }
}
