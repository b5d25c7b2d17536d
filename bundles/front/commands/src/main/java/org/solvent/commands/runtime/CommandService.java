package org.solvent.commands.runtime;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.solvent.admin.Deployment;
import org.solvent.api.Named;
import org.solvent.api.analysis.ModelAnalysis;
import org.solvent.api.command.Command;
import org.solvent.api.command.Option;
import org.solvent.api.command.ReportSection;
import org.solvent.api.command.Syntax;
import org.solvent.api.engine.Engine;
import org.solvent.api.model.ModelReader;
import org.solvent.commands.Commands;
import org.solvent.commands.Outcome;

/** The command whiteboard. It binds references and not services, so that a command is loaded only when it is used. */
@Component
public final class CommandService implements Commands {
    private final ComponentContext context;
    private final CommandRegistry registry = new CommandRegistry();
    private final List<ServiceReference<ReportSection>> sections = new CopyOnWriteArrayList<>();
    private final CommandRunner runner;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable Deployment deployment;

    @Activate
    public CommandService(
            ComponentContext context,
            @Reference Engine engine,
            @Reference ModelReader models,
            @Reference ModelAnalysis analysis) {
        this.context = context;
        runner = new CommandRunner(registry, engine::solvers, models, analysis, this::sectionsFor, this::problems);
    }

    @Reference(name = "commands", cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addCommand(ServiceReference<Command> reference) {
        registry.add(reference, reference::getProperty, () -> context.locateService("commands", reference));
    }

    void removeCommand(ServiceReference<Command> reference) {
        registry.remove(reference);
    }

    @Reference(name = "sections", cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addSection(ServiceReference<ReportSection> reference) {
        sections.add(reference);
    }

    void removeSection(ServiceReference<ReportSection> reference) {
        sections.remove(reference);
    }

    private List<ReportSection> sectionsFor(String kind) {
        return sections.stream()
                .filter(reference ->
                        kind.equals(Objects.requireNonNullElse(reference.getProperty(Named.PROPERTY), kind)))
                .sorted(Comparator.reverseOrder())
                .map(reference -> context.locateService("sections", reference))
                .filter(Objects::nonNull)
                .toList();
    }

    private List<String> problems() {
        return Optional.ofNullable(deployment).map(Deployment::problems).orElse(List.of());
    }

    @Override
    public Map<String, String> summaries() {
        return registry.summaries();
    }

    @Override
    public Runnable watch(Runnable listener) {
        return registry.watch(listener);
    }

    @Override
    public Optional<Syntax> syntax(String name) {
        return registry.general(name).map(entry -> runner.forms(name).syntax());
    }

    @Override
    public Outcome run(String name, List<String> arguments, Caller caller) {
        return runner.run(name, arguments, caller);
    }

    @Override
    public List<String> options(String name) {
        return syntax(name).stream()
                .flatMap(syntax -> Stream.concat(syntax.options().stream().map(Option::toString), Stream.of("--help")))
                .toList();
    }

    @Override
    public List<String> values(String name, String word) {
        return syntax(name).map(syntax -> Completions.after(name, syntax, word)).orElse(List.of());
    }
}
