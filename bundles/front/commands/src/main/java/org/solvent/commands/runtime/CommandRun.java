package org.solvent.commands.runtime;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.solvent.api.analysis.ModelAnalysis;
import org.solvent.api.analysis.Scenario;
import org.solvent.api.analysis.Scenarios;
import org.solvent.api.analysis.Sweep;
import org.solvent.api.command.Invocation;
import org.solvent.api.command.Option;
import org.solvent.api.command.Output;
import org.solvent.api.command.Page;
import org.solvent.api.command.ReportSection;
import org.solvent.api.command.Syntax;
import org.solvent.api.engine.Run;
import org.solvent.api.model.Model;
import org.solvent.api.model.ModelDocument;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Options;
import org.solvent.commands.output.Results;
import org.solvent.io.OutputFile;

/** One run of a command. */
final class CommandRun implements Invocation {
    private final CommandForms.Form form;
    private final OptionValues values;
    private final ModelSource source;
    private final Results results;
    private final Services services;
    private final Run run;
    private final Options solverOptions;

    /** What a run draws on. The sections are those for a kind of model. */
    record Services(ModelAnalysis analysis, Function<String, List<ReportSection>> sections, Control control) {}

    CommandRun(CommandForms.Form form, OptionValues values, ModelSource source, Results results, Services services) {
        this.form = form;
        this.values = values;
        this.source = source;
        this.results = results;
        this.services = services;
        Run chosen = Run.DEFAULT.withControl(services.control());
        boolean solves = form.syntax().has(Syntax.Trait.SOLVES);
        run = solves ? withUsersChoices(chosen, values) : chosen;
        solverOptions = solves ? solverOptions(form, values) : Options.NONE;
    }

    private static Run withUsersChoices(Run plain, OptionValues values) {
        Run named = values.find(FrontOptions.SOLVER).map(plain::withSolver).orElse(plain);
        return values.find(FrontOptions.TIMEOUT)
                .map(seconds -> named.withTimeout(Duration.ofNanos((long) (1e9 * seconds))))
                .orElse(named);
    }

    private static Options solverOptions(CommandForms.Form form, OptionValues values) {
        List<Option<?>> passed = new ArrayList<>(form.solverOptions());
        passed.addAll(List.of(FrontOptions.APPROXIMATE, FrontOptions.TOLERANCE));
        Options options = Options.NONE;
        for (Option<?> option : passed) {
            if (values.has(option)) {
                options = options.with(option.name(), values.find(option).orElseThrow());
            }
        }
        return options;
    }

    /** Runs the command, once it is known that what it is to write can be written. */
    void execute() {
        List<Path> taken = inputs();
        for (Path file : values.files(form.syntax(), Option.Type.OUTPUT_FILE)) {
            OutputFile.check(file, taken);
            taken.add(file);
        }
        form.command().run(this);
    }

    /** The files that were read, with those that the model names. */
    List<Path> inputs() {
        List<Path> inputs = new ArrayList<>(values.files(form.syntax(), Option.Type.INPUT_FILE));
        source.file().ifPresent(inputs::add);
        addNamedFiles(results.fields().getOrDefault("model", ""), inputs);
        return inputs;
    }

    private static void addNamedFiles(Object definition, List<Path> into) {
        if (definition instanceof Map<?, ?> map) {
            if (map.get("file") instanceof String name) {
                into.add(Path.of(name));
            }
            map.values().forEach(entry -> addNamedFiles(entry, into));
        } else if (definition instanceof List<?> list) {
            list.forEach(entry -> addNamedFiles(entry, into));
        }
    }

    @Override
    @SuppressWarnings("unchecked") // The one option of the type MODEL is an Option<ModelDocument>.
    public <T> Optional<T> find(Option<T> option) {
        return option.type() == Option.Type.MODEL ? Optional.of((T) document()) : values.find(option);
    }

    @Override
    public <T> T get(Option<T> option) {
        return find(option).orElseThrow(() -> values.missing(option + " " + option.label()));
    }

    @Override
    public boolean has(Option<?> option) {
        return values.has(option);
    }

    @Override
    public Output output() {
        return results;
    }

    @Override
    public Run run() {
        return run;
    }

    @Override
    public Options solverOptions() {
        return solverOptions;
    }

    @Override
    public ModelDocument document() {
        return source.document();
    }

    @Override
    public ModelDocument.Built model() {
        ModelDocument.Built built = document().build();
        built.notes().forEach(results::note);
        results.field("model", built.definition());
        return built;
    }

    @Override
    public String modelName() {
        return source.file()
                .map(Path::getFileName)
                .map(Path::toString)
                .filter(name -> !name.equals("-"))
                .orElse("the model");
    }

    @Override
    public Scenarios scenarios() {
        return source.scenarios(results::note);
    }

    @Override
    public <R> void sweep(BiFunction<Model, Run, R> question, Consumer<Scenario<R>> answers) {
        if (scenarios().paths().isEmpty()) {
            // A note on the model may explain why the question fails, so it is told first.
            ModelDocument.Built built = model();
            answers.accept(new AsItStands<>(Map.of(), built, question.apply(built.model(), run)));
            return;
        }
        Sweep sweep = services.analysis().sweep(document(), scenarios(), run, question, scenario -> {
            if (!results.fields().containsKey("model")) {
                results.field("model", scenario.built().definition());
            }
            scenario.built().notes().forEach(results::note);
            answers.accept(scenario);
        });
        sweep.notes().forEach(results::noteAlways);
        results.field("failed", sweep.failed());
    }

    private record AsItStands<R>(Map<String, Object> settings, ModelDocument.Built built, R answer)
            implements Scenario<R> {}

    @Override
    public boolean wantsReport() {
        return form.syntax().has(Syntax.Trait.REPORTS) && has(FrontOptions.REPORT);
    }

    @Override
    public void report(Consumer<Page> content) {
        if (wantsReport()) {
            ReportPage page = new ReportPage(this, services.sections());
            content.accept(page);
            write(FrontOptions.REPORT, page.finish(results));
        }
    }

    @Override
    public void write(Option<Path> file, String text) {
        if (file.type() != Option.Type.OUTPUT_FILE) {
            throw new IllegalArgumentException(file + " is not declared as a file to write");
        }
        values.find(file).ifPresent(target -> OutputFile.write(target, text, inputs()));
    }
}
