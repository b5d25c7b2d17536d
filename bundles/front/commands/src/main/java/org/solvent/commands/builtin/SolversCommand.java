package org.solvent.commands.builtin;

import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.solvent.api.Named;
import org.solvent.api.command.Command;
import org.solvent.api.command.CommandInfo;
import org.solvent.api.command.Invocation;
import org.solvent.api.command.Row;
import org.solvent.api.command.Syntax;
import org.solvent.api.engine.Engine;
import org.solvent.api.engine.SolverInfo;
import org.solvent.api.solver.SolverOption;

/** {@code solvers}. */
@Component
@Named("solvers")
@CommandInfo(summary = "The solvers now registered, in the order in which they are tried.", order = 150)
public final class SolversCommand implements Command {

    private final Engine engine;

    @Activate
    public SolversCommand(@Reference Engine engine) {
        this.engine = engine;
    }

    @Override
    public Syntax syntax() {
        return Syntax.of("solvent solvers --format json");
    }

    @Override
    public void run(Invocation call) {
        engine.configurationProblems().forEach(call.output()::note);
        for (SolverInfo solver : engine.solvers()) {
            String options = solver.options().stream().map(SolverOption::name).collect(Collectors.joining(" "));
            call.output().row(Row.of().withSolver(solver).with("ranking", solver.ranking(), "options", options));
        }
    }
}
