package org.solvent.commands.builtin;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.solvent.api.Named;
import org.solvent.api.command.Command;
import org.solvent.api.command.CommandInfo;
import org.solvent.api.command.Invocation;
import org.solvent.api.command.Option;
import org.solvent.api.command.Row;
import org.solvent.api.command.Syntax;
import org.solvent.api.engine.Engine;
import org.solvent.api.solver.AtRuinSolver;
import org.solvent.api.solver.Question;
import org.solvent.commands.shared.RuinOptions;

/** {@code at-ruin}. */
@Component
@Named("at-ruin")
@CommandInfo(summary = "How deep and how soon ruin is, given that it happens.", order = 70)
public final class AtRuinCommand implements Command {
    private static final Option<double[]> HORIZON = Option.numbers(
                    "horizon", "Take ruin to happen within these horizons.")
            .orElse("inf");
    private static final Option<double[]> QUANTILES = Option.numbers(
                    "quantiles", "The quantiles to give beside the mean.")
            .orElse("0.5,0.9,0.99");

    private final Engine engine;

    @Activate
    public AtRuinCommand(@Reference Engine engine) {
        this.engine = engine;
    }

    @Override
    public Syntax syntax() {
        return Syntax.ofModel("solvent at-ruin examples/renewal.yaml --capital 10 --horizon 5,inf")
                .with(RuinOptions.REQUIRED_CAPITAL, HORIZON, QUANTILES)
                .with(Syntax.Trait.SWEEPS, Syntax.Trait.SOLVES);
    }

    @Override
    public void run(Invocation call) {
        double[] capitals = call.get(RuinOptions.REQUIRED_CAPITAL);
        double[] horizons = call.get(HORIZON);
        double[] levels = call.get(QUANTILES);
        call.sweep(
                (model, run) -> engine.atRuin(
                        Question.of(model, capitals, horizons).withOptions(call.solverOptions()), levels, run),
                scenario -> call.output().rows(scenario.answer(), scenario.settings(), AtRuinCommand::row));
    }

    private static Row row(AtRuinSolver.Statistic figure) {
        return Row.of(
                "capital",
                figure.capital(),
                "horizon",
                figure.horizon(),
                "quantity",
                figure.quantity(),
                "statistic",
                figure.level().isPresent() ? "quantile" : "mean",
                "level",
                figure.level().orElse(Double.NaN),
                "value",
                figure.value(),
                "error",
                figure.error());
    }
}
