package org.solvent.commands.builtin;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.solvent.api.Named;
import org.solvent.api.analysis.ModelAnalysis;
import org.solvent.api.command.Command;
import org.solvent.api.command.CommandInfo;
import org.solvent.api.command.Invocation;
import org.solvent.api.command.Option;
import org.solvent.api.command.Row;
import org.solvent.api.command.Syntax;
import org.solvent.api.engine.Result;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;
import org.solvent.commands.shared.RuinOptions;

/** {@code feedback}. */
@Component
@Named("feedback")
@CommandInfo(summary = "What it costs to ignore that large claims move the market.", order = 80)
public final class FeedbackCommand implements Command {
    private static final Option<double[]> SHARES = Option.numbers(
                    "feedback", "The shares of market moves that claims cause.")
            .orElse("0:1:0.25");

    private final ModelAnalysis analysis;

    @Activate
    public FeedbackCommand(@Reference ModelAnalysis analysis) {
        this.analysis = analysis;
    }

    @Override
    public Syntax syntax() {
        return Syntax.ofModel("solvent feedback examples/barges.yaml --capital 30 --horizon 5")
                .with(RuinOptions.QUESTION)
                .with(SHARES)
                .with(Syntax.Trait.SOLVES);
    }

    @Override
    public void run(Invocation call) {
        Question question = RuinOptions.questions(call).apply(call.model().model());
        for (ModelAnalysis.Feedback level : analysis.feedback(question, call.get(SHARES), call.run())) {
            Result<Estimate> result = level.result();
            call.output().credit(result);
            for (int k = 0; k < result.rows().size(); k++) {
                call.output()
                        .row(Row.of("feedback", level.share())
                                .withAll(Row.from(result.rows().get(k)))
                                .with("relativeChange", level.relativeChanges().get(k))
                                .withSolver(result.solver()));
            }
        }
        call.output()
                .footer(
                        "Feedback 1 is the model as given. At 0 the market moves just as often, but regardless of the claims.");
    }
}
