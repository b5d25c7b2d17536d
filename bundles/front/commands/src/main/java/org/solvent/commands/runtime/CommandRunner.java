package org.solvent.commands.runtime;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.solvent.api.BadInputException;
import org.solvent.api.analysis.ModelAnalysis;
import org.solvent.api.command.ReportSection;
import org.solvent.api.command.Syntax;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.engine.SolverFailedException;
import org.solvent.api.engine.SolverInfo;
import org.solvent.api.model.ModelReader;
import org.solvent.commands.Commands;
import org.solvent.commands.Outcome;
import org.solvent.commands.output.Format;
import org.solvent.commands.output.ResultWorkbook;
import org.solvent.commands.output.Results;
import org.solvent.io.OutputFile;

/**
 * Parses a command, runs it, and turns whatever goes wrong into one message and an exit status.
 *
 * @param sections the report sections for a kind of model
 * @param problems what every command's notes should tell of the installation
 */
record CommandRunner(
        CommandRegistry registry,
        Supplier<List<SolverInfo>> solvers,
        ModelReader models,
        ModelAnalysis analysis,
        Function<String, List<ReportSection>> sections,
        Supplier<List<String>> problems) {

    CommandForms forms(String name) {
        return new CommandForms(registry, name, solvers);
    }

    Outcome run(String name, List<String> arguments, Commands.Caller caller) {
        try (StatusLine status = StatusLine.open(caller, StatusLine.QUIET)) {
            try {
                return execute(name, arguments, caller, status);
            } catch (BadInputException e) {
                caller.refused(e);
                return fail(status, Outcome.BAD_INPUT, String.valueOf(e.getMessage()));
            } catch (NoSolverException e) {
                return fail(status, Outcome.NO_SOLVER, String.valueOf(e.getMessage()));
            } catch (Results.NotWritten e) {
                return fail(status, Outcome.FAULT, String.valueOf(e.getMessage()));
            } catch (CancellationException e) {
                return fail(status, Outcome.CANCELLED, "cancelled");
            } catch (OutOfMemoryError e) {
                return fail(
                        status,
                        Outcome.FAULT,
                        "out of memory; allow more with SOLVENT_OPTS=-Xmx4g, or ask for less at once");
            } catch (RuntimeException | LinkageError | StackOverflowError e) {
                if (Boolean.getBoolean("solvent.debug")) {
                    e.printStackTrace(caller.messages());
                }
                return fail(
                        status,
                        Outcome.FAULT,
                        e instanceof SolverFailedException
                                ? String.valueOf(e.getMessage())
                                : "internal fault: " + e + "; SOLVENT_OPTS=-Dsolvent.debug=true shows where");
            }
        }
    }

    private static Outcome fail(StatusLine status, int code, String message) {
        status.say("solvent: " + message);
        return Outcome.of(code, "");
    }

    private Outcome execute(String name, List<String> arguments, Commands.Caller caller, StatusLine status) {
        StringWriter kept = new StringWriter();
        PrintWriter out = caller.results()
                .map(stream -> new PrintWriter(stream, false, StandardCharsets.UTF_8))
                .orElseGet(() -> new PrintWriter(kept));
        if (registry.general(name).isEmpty()) {
            // The command may be missing because its bundle did not start.
            problems.get().forEach(problem -> status.say("note: " + problem));
        }
        CommandForms forms = forms(name);
        Syntax anyForm = forms.syntax();
        ArgumentParser parser = new ArgumentParser(name, anyForm);
        Optional<Map<String, List<String>>> given = parser.parse(arguments);
        if (given.isEmpty()) {
            out.print(parser.help(forms.summary()));
            out.flush();
            return Outcome.of(Outcome.ANSWERED, kept.toString());
        }
        OptionValues values = new OptionValues(name, given.get(), caller);
        Results results = new Results(
                Format.valueOf(values.find(FrontOptions.FORMAT).orElseThrow().toUpperCase(Locale.ROOT)),
                new Results.Sinks(out, note -> status.say("note: " + note), status::aside),
                caller.results().isEmpty());
        problems.get().forEach(results::note);
        ModelSource source = new ModelSource(models, anyForm, values, caller);
        CommandForms.Form form = forms.choose(() -> source.kind(analysis, status, results::note));
        values.check(form.syntax());
        results.offer(
                form.syntax().tables(),
                values.find(FrontOptions.table(form.syntax().tables())));
        Optional<Path> workbookFile = values.find(FrontOptions.WORKBOOK);
        Optional<ResultWorkbook> workbook = workbookFile.map(file -> results.startWorkbook());
        CommandRun run =
                new CommandRun(form, values, source, results, new CommandRun.Services(analysis, sections, status));
        run.execute();
        results.finish();
        workbook.ifPresent(started ->
                OutputFile.write(workbookFile.orElseThrow(), started.finish(name, given.get(), results), run.inputs()));
        return new Outcome(Outcome.ANSWERED, kept.toString(), results.keptRows(), results.fields());
    }
}
