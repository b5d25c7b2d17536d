package org.solvent.commands.verbs;

import java.util.List;
import org.solvent.api.engine.Comparison;
import org.solvent.api.engine.Result;
import org.solvent.api.engine.SolverFailedException;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;
import org.solvent.commands.output.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(footer = "solvent compare examples/renewal.yaml --capital 10,30 --horizon 5")
final class CompareVerb extends Verb {
    @Mixin
    ModelInput model = new ModelInput();

    @Mixin
    RuinInput input = new RuinInput();

    @Mixin
    Solving solving = new Solving();

    @Override
    void run(Context context) {
        Report report = context.report();
        Question question = input.questions(solving.options(context), report)
                .apply(model.build(context).model());
        Comparison comparison = context.engine().compare(question, solving.run(context));
        List<Result<Estimate>> results = comparison.results();
        if (results.isEmpty()) {
            throw new SolverFailedException(String.join("\n", comparison.failures()), null);
        }
        List<Rows.Table> tables = results.stream()
                .map(result -> Rows.table(result, Rows::of).with("seconds", result.seconds()))
                .toList();
        tables.forEach(table -> table.account(report));
        // Point by point, so that the solvers' answers stand side by side.
        for (int point = 0; point < tables.get(0).rows().size(); point++) {
            for (Rows.Table table : tables) {
                report.add(table.rows().get(point));
            }
        }
        report.notes(comparison.failures());
        report.notes(comparison.disagreements());
        report.put("agree", comparison.disagreements().isEmpty());
        report.put("declined", comparison.declined());
        report.put("failures", comparison.failures());
        comparison.declined().forEach(reason -> report.close("Declined by " + reason));
        report.close(verdict(comparison));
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
