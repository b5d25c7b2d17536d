package org.solvent.commands.runtime;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.solvent.api.command.Option;
import org.solvent.api.command.Output;
import org.solvent.api.command.Syntax;
import org.solvent.api.engine.SolverInfo;
import org.solvent.api.solver.SolverOption;

/** The options that the front end adds to a command's own, as its syntax asks. */
final class FrontOptions {
    static final Option<List<String>> SET =
            Option.texts("set", "PATH=VALUE", "Override a key of the model, such as claims.rate=2.");
    static final Option<List<String>> VARY =
            Option.texts("vary", "PATH=LIST", "Run once for each value of a key. Repeat it for a grid.");
    static final Option<Path> SCENARIOS = Option.inputFile(
            "scenarios",
            "FILE",
            "Run once for each row of a table whose columns are named by paths; a column `scenario` may label the rows.");
    static final Option<Path> REPORT = Option.outputFile("report", "Also write a self-contained HTML report.");
    static final Option<Path> WORKBOOK =
            Option.outputFile("workbook", "Also write every table, with the inputs and notes, as an xlsx workbook.");
    static final Option<String> SOLVER =
            Option.text("solver", "NAME", "Use this solver, or NAME@VERSION (default: the best that can answer).");
    static final Option<Double> TOLERANCE =
            Option.number("tolerance", "E", "The absolute error to aim for (default: the solver's own).");
    static final Option<Double> TIMEOUT =
            Option.number("timeout", "SECONDS", "Give up on a solver after this long (default: never).");
    static final Option<Double> APPROXIMATE =
            Option.number("approximate", "E", "Replace the claims by a phase-type law, to this relative accuracy.");
    static final Option<String> FORMAT = Option.choice(
                    "format", List.of("table", "json", "csv"), "How to write the results.")
            .orElse("table");

    private FrontOptions() {}

    static Option<String> table(List<String> further) {
        List<String> names = Stream.concat(Stream.of(Output.RESULTS), further.stream())
                .distinct()
                .toList();
        return Option.choice("table", names, "Write only this table, in CSV or for reading; JSON has them all.");
    }

    static Optional<Option<?>> modelArgument(Syntax syntax) {
        return syntax.arguments().stream()
                .filter(argument -> argument.type() == Option.Type.MODEL)
                .findFirst();
    }

    /** A command's syntax with all that the front end and the solvers add. Its own options keep their names. */
    static Syntax complete(Syntax own, List<SolverInfo> solvers) {
        List<Option<?>> added = new ArrayList<>();
        if (modelArgument(own).isPresent()) {
            added.add(SET);
        }
        if (own.has(Syntax.Trait.SWEEPS)) {
            added.addAll(List.of(VARY, SCENARIOS));
        }
        if (own.has(Syntax.Trait.REPORTS)) {
            added.add(REPORT);
        }
        added.addAll(List.of(FORMAT, table(own.tables()), WORKBOOK));
        if (own.has(Syntax.Trait.SOLVES)) {
            List<String> names =
                    solvers.stream().map(SolverInfo::name).distinct().toList();
            added.addAll(List.of(SOLVER.suggesting(names), TOLERANCE, TIMEOUT, APPROXIMATE));
            added.addAll(declaredBy(solvers));
        }
        return withNew(own, added);
    }

    /** Adds those options whose names are still free. */
    static Syntax withNew(Syntax syntax, List<Option<?>> more) {
        Syntax grown = syntax;
        for (Option<?> option : more) {
            boolean taken = option.name().equals("help")
                    || all(grown).anyMatch(known -> known.name().equals(option.name()));
            grown = taken ? grown : grown.with(option);
        }
        return grown;
    }

    static Stream<Option<?>> all(Syntax syntax) {
        return Stream.concat(syntax.arguments().stream(), syntax.options().stream());
    }

    static List<Option<?>> declaredBy(List<SolverInfo> solvers) {
        List<Option<?>> options = new ArrayList<>();
        for (SolverInfo solver : solvers) {
            for (SolverOption option : solver.options()) {
                if (option.name().matches("[a-z][-a-z0-9]*")) {
                    String description = solver.name() + ": " + option.description();
                    options.add(
                            option.label().isEmpty()
                                    ? Option.flag(option.name(), description)
                                    : Option.text(option.name(), option.label(), description));
                }
            }
        }
        return options;
    }
}
