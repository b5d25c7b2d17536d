package org.solvent.commands.builtin;

import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.solvent.api.Named;
import org.solvent.api.command.Command;
import org.solvent.api.command.CommandInfo;
import org.solvent.api.command.Invocation;
import org.solvent.api.command.Output;
import org.solvent.api.command.Row;
import org.solvent.api.command.Syntax;
import org.solvent.api.engine.Comparison;
import org.solvent.api.engine.Engine;
import org.solvent.api.engine.Result;
import org.solvent.api.engine.SolverFailedException;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;
import org.solvent.commands.shared.RuinOptions;

/** {@code compare}. */
@Component
@Named("compare")
@CommandInfo(summary = "Put one question to every capable solver, and see if they agree.", order = 110)
public final class CompareCommand implements Command {

    private final Engine engine;

    @Activate
    public CompareCommand(@Reference Engine engine) {
        this.engine = engine;
    }

    @Override
    public Syntax syntax() {
        return Syntax.ofModel("solvent compare examples/renewal.yaml --capital 10,30 --horizon 5")
                .with(RuinOptions.QUESTION)
                .with(RuinOptions.CHECK)
                .with(Syntax.Trait.SOLVES);
    }

    @Override
    public void run(Invocation call) {
        Output output = call.output();
        Question question = RuinOptions.questions(call).apply(call.model().model());
        Comparison comparison = engine.compare(question, call.run());
        List<Result<Estimate>> results = comparison.results();
        if (results.isEmpty()) {
            throw new SolverFailedException(String.join("\n", comparison.failures()), null);
        }
        results.forEach(output::credit);
        // Point by point, so that the solvers' answers stand side by side.
        for (int point = 0; point < results.get(0).rows().size(); point++) {
            for (Result<Estimate> result : results) {
                output.row(Row.from(result.rows().get(point))
                        .withSolver(result.solver())
                        .with("seconds", result.seconds()));
            }
        }
        comparison.failures().forEach(output::note);
        comparison.disagreements().forEach(output::note);
        output.field("agree", comparison.disagreements().isEmpty());
        output.field("declined", comparison.declined());
        output.field("failures", comparison.failures());
        comparison.declined().forEach(reason -> output.footer("Declined by " + reason));
        output.footer(verdict(comparison));
    }

    private static String verdict(Comparison comparison) {
        long checkable = comparison.results().stream()
                .filter(result -> Double.isFinite(result.rows().get(0).error()))
                .count();
        if (checkable < 2) {
            return "Fewer than two solvers state an error, so agreement cannot be judged.";
        }
        return comparison.disagreements().isEmpty()
                ? "The " + checkable + " answers that state an error agree within it."
                : "The solvers DISAGREE by more than their errors: see the notes.";
    }
}
