package org.solvent.commands.runtime;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.solvent.api.Named;
import org.solvent.api.analysis.ModelAnalysis;
import org.solvent.api.command.Command;
import org.solvent.api.command.Invocation;
import org.solvent.api.command.ReportSection;
import org.solvent.api.command.Syntax;
import org.solvent.api.engine.SolverInfo;
import org.solvent.api.model.Fact;
import org.solvent.api.model.Model;
import org.solvent.api.model.ModelDocument;
import org.solvent.api.model.ModelReader;
import org.solvent.api.solver.SolverOption;
import org.solvent.commands.Commands;
import org.solvent.commands.Outcome;

/** The registry and the runner with no framework under them, and a caller that keeps the messages. */
final class Workbench implements Commands.Caller {
    final CommandRegistry registry = new CommandRegistry();
    final List<ReportSection> sections = new ArrayList<>();
    Optional<ModelDocument> model = Optional.empty();
    boolean terminal;

    private final Path folder;
    private final ByteArrayOutputStream messages = new ByteArrayOutputStream();

    Workbench(Path folder) {
        this.folder = folder;
    }

    /** A model that has nothing but its kind. */
    record Bare(String kind) implements Model, ModelDocument, ModelDocument.Built {
        @Override
        public double typicalAmount() {
            return 1;
        }

        @Override
        public ModelDocument with(String path, String value) {
            return new Bare(value);
        }

        @Override
        public Built build() {
            return this;
        }

        @Override
        public Model model() {
            return this;
        }

        @Override
        public Map<String, Object> definition() {
            return Map.of("model", kind);
        }

        @Override
        public List<String> notes() {
            return List.of();
        }

        @Override
        public List<Fact> describe() {
            return List.of();
        }
    }

    static Command command(Syntax syntax, Consumer<Invocation> body) {
        return new Command() {
            @Override
            public Syntax syntax() {
                return syntax;
            }

            @Override
            public void run(Invocation call) {
                body.accept(call);
            }
        };
    }

    Command add(String name, Map<String, ?> more, Syntax syntax, Consumer<Invocation> body) {
        Command command = command(syntax, body);
        Map<String, Object> properties = new HashMap<>(more);
        properties.put(Named.PROPERTY, name);
        registry.add(command, properties::get, () -> command);
        return command;
    }

    /** Runs a line whose words are split at spaces. */
    Outcome run(String line) {
        List<String> words = List.of(line.split(" "));
        SolverInfo solver = new SolverInfo(
                "dice",
                "test",
                "1",
                0,
                List.of(new SolverOption("seed", "S", "100% random."), new SolverOption("fair", "", "")));
        return new CommandRunner(
                        registry,
                        () -> List.of(solver),
                        unused(ModelReader.class),
                        unused(ModelAnalysis.class),
                        kind -> sections,
                        List::of)
                .run(words.get(0), words.subList(1, words.size()), this);
    }

    private static <S> S unused(Class<S> service) {
        return service.cast(Proxy.newProxyInstance(service.getClassLoader(), new Class<?>[] {service}, (p, m, a) -> {
            throw new AssertionError(m + " was called");
        }));
    }

    String told() {
        return messages.toString(StandardCharsets.UTF_8);
    }

    @Override
    public Path folder() {
        return folder;
    }

    @Override
    public PrintStream messages() {
        return new PrintStream(messages, true, StandardCharsets.UTF_8);
    }

    @Override
    public Optional<PrintStream> results() {
        return Optional.empty();
    }

    @Override
    public boolean isTerminal() {
        return terminal;
    }

    @Override
    public Optional<ModelDocument> model() {
        return model;
    }

    @Override
    public boolean isCancelled() {
        return false;
    }
}
