package org.solvent.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.felix.gogo.runtime.CommandProcessorImpl;
import org.solvent.api.command.Syntax;
import org.solvent.commands.Commands;
import org.solvent.commands.Outcome;

/** A shell without a framework. Its command {@code ruin} prints its arguments, and {@code fail} ends with status 3. */
final class TrialShell implements Commands {
    final CommandProcessorImpl processor = new CommandProcessorImpl();
    final Map<String, String> summaries = new TreeMap<>(Map.of("ruin", "Repeats.", "fail", "Fails."));
    final List<List<String>> calls = Collections.synchronizedList(new ArrayList<>());
    final Session session;
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    TrialShell(Path folder) {
        processor.addConverter(new OutcomeConverter());
        ShellEntry.gogoCommands(processor, false).forEach((name, target) -> processor.addCommand("gogo", target, name));
        summaries.keySet().forEach(name -> processor.addCommand("ruin", RuinCommands.function(this, name), name));
        session = new Session(processor, this, InputStream.nullInputStream(), out, err);
        session.currentDir(folder);
    }

    int run(String script) {
        return session.run(new ScriptLines(new ByteArrayInputStream(script.getBytes(UTF_8)), "script"));
    }

    String out() {
        return out.toString(UTF_8).replace("\r", "");
    }

    String err() {
        return err.toString(UTF_8);
    }

    @Override
    public Outcome run(String name, List<String> arguments, Caller caller) {
        calls.add(arguments);
        if (arguments.contains("--note") || name.equals("fail")) {
            caller.messages().println("a message");
        }
        return name.equals("fail")
                ? Outcome.of(Outcome.NO_SOLVER, "")
                : new Outcome(
                        Outcome.ANSWERED, String.join(" ", arguments) + "\n", List.of(Map.of("p", 0.25)), Map.of());
    }

    @Override
    public Map<String, String> summaries() {
        return summaries;
    }

    @Override
    public List<String> options(String name) {
        return List.of("--capital", "--solver");
    }

    @Override
    public List<String> values(String name, String word) {
        return word.equals("--solver") ? List.of("transform") : List.of();
    }

    @Override
    public Optional<Syntax> syntax(String name) {
        return Optional.empty();
    }

    @Override
    public Runnable watch(Runnable listener) {
        return () -> {};
    }
}
