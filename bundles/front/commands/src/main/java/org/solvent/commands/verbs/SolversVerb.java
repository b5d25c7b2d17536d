package org.solvent.commands.verbs;

import java.util.stream.Collectors;
import org.solvent.api.engine.SolverInfo;
import org.solvent.api.solver.SolverOption;
import org.solvent.commands.output.Report;
import picocli.CommandLine.Command;

@Command(footer = "solvent solvers --format json")
final class SolversVerb extends Verb {
    @Override
    boolean usesSolvers() {
        return false;
    }

    @Override
    void run(Context context) {
        for (SolverInfo solver : context.engine().solvers()) {
            context.report()
                    .add(Report.row(
                            "solver", solver.name(),
                            "bundle", solver.bundle(),
                            "version", solver.version(),
                            "ranking", solver.ranking(),
                            "options",
                                    solver.options().stream()
                                            .map(SolverOption::name)
                                            .collect(Collectors.joining(" "))));
        }
    }
}
