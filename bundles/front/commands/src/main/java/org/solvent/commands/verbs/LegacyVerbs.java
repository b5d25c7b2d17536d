package org.solvent.commands.verbs;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.solvent.admin.Deployment;
import org.solvent.admin.Features;
import org.solvent.api.BadInputException;
import org.solvent.api.engine.Engine;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.engine.SolverFailedException;
import org.solvent.api.engine.SolverInfo;
import org.solvent.api.fit.Fitter;
import org.solvent.api.law.Laws;
import org.solvent.api.model.ModelReader;
import org.solvent.api.solver.Options;
import org.solvent.commands.Commands;
import org.solvent.commands.Outcome;
import org.solvent.commands.output.Report;
import org.solvent.io.Whiteboard;

/** Parses a command, runs it, and turns whatever goes wrong into one message and an exit status. */
@Component(service = LegacyVerbs.class)
public final class LegacyVerbs implements Commands {
    private final Engine engine;
    private final ModelReader models;
    private final Laws laws;
    private final Whiteboard<Fitter> fitters = new Whiteboard<>();

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable Features features;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable Deployment deployment;

    @Activate
    public LegacyVerbs(@Reference Engine engine, @Reference ModelReader models, @Reference Laws laws) {
        this.engine = engine;
        this.models = models;
        this.laws = laws;
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addFitter(Fitter fitter, Map<String, ?> properties) {
        fitters.add(fitter, properties);
    }

    void removeFitter(Map<String, ?> properties) {
        fitters.remove(properties);
    }

    @Override
    public Map<String, String> summaries() {
        Map<String, String> summaries = new LinkedHashMap<>();
        Catalogue.ALL.forEach(entry -> summaries.put(entry.name(), entry.summary()));
        return summaries;
    }

    @Override
    public Outcome run(String name, List<String> arguments, Caller caller) {
        Messages messages = new Messages(caller);
        try {
            return execute(name, arguments, caller, messages);
        } catch (BadInputException e) {
            return messages.fail(Outcome.BAD_INPUT, String.valueOf(e.getMessage()));
        } catch (NoSolverException e) {
            return messages.fail(Outcome.NO_SOLVER, String.valueOf(e.getMessage()));
        } catch (CancellationException e) {
            return messages.fail(Outcome.CANCELLED, "cancelled");
        } catch (OutOfMemoryError e) {
            return messages.fail(
                    Outcome.FAULT, "out of memory; allow more with SOLVENT_OPTS=-Xmx4g, or ask for less at once");
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            if (Boolean.getBoolean("solvent.debug")) {
                e.printStackTrace(caller.messages());
            }
            return messages.fail(
                    Outcome.FAULT,
                    e instanceof SolverFailedException
                            ? String.valueOf(e.getMessage())
                            : "internal fault: " + e + "; SOLVENT_OPTS=-Dsolvent.debug=true shows where");
        } finally {
            messages.clearProgress();
        }
    }

    private Outcome execute(String name, List<String> arguments, Caller caller, Messages messages) {
        StringWriter kept = new StringWriter();
        PrintWriter out = caller.results()
                .map(stream -> new PrintWriter(stream, false, StandardCharsets.UTF_8))
                .orElseGet(() -> new PrintWriter(kept));
        Syntax syntax = new Syntax(Catalogue.find(name), engine);
        Options solverOptions = syntax.parse(arguments);
        if (syntax.verb.help) {
            out.print(syntax.help());
            out.flush();
            return Outcome.of(Outcome.ANSWERED, kept.toString());
        }
        Report report = new Report(
                syntax.verb.format, out, messages::note, caller.results().isEmpty());
        Optional.ofNullable(deployment).map(Deployment::problems).ifPresent(report::notes);
        Context.Services services =
                new Context.Services(engine, models, laws, fitters.byName(), Optional.ofNullable(features));
        syntax.verb.run(new Context(services, caller.folder(), messages, solverOptions, report, new ArrayList<>()));
        messages.clearProgress();
        report.finish();
        return new Outcome(Outcome.ANSWERED, kept.toString(), report.keptRows(), report.fields());
    }

    @Override
    public Runnable watch(Runnable listener) {
        return () -> {};
    }

    @Override
    public Optional<org.solvent.api.command.Syntax> syntax(String name) {
        return Optional.empty();
    }

    @Override
    public List<String> options(String name) {
        return new Syntax(Catalogue.find(name), engine).options();
    }

    @Override
    public List<String> values(String name, String word) {
        return switch (word) {
            case "--solver" ->
                engine.solvers().stream().map(SolverInfo::name).distinct().toList();
            case "--family" -> List.copyOf(fitters.byName().keySet());
            case "features", "ruin:features" -> List.of("list", "install", "remove");
            case "install", "remove" ->
                Stream.ofNullable(features)
                        .flatMap(known -> known.list().stream())
                        .map(Features.Feature::name)
                        .toList();
            default -> new Syntax(Catalogue.find(name), engine).choices(word);
        };
    }
}
