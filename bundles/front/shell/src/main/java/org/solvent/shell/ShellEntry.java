package org.solvent.shell;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.apache.felix.gogo.jline.Builtin;
import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.Converter;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.solvent.api.BadInputException;
import org.solvent.commands.Commands;
import org.solvent.commands.Outcome;
import org.solvent.io.TextFile;

/**
 * {@code solvent shell}. Gogo's own console would take the terminal as soon as its bundle starts, and has no exit
 * status, so that bundle is used as a library and its commands are registered here.
 */
@Component(property = "solvent.entry=shell")
public final class ShellEntry implements ToIntFunction<List<String>> {
    private static final String HELP = """
            Usage: solvent shell [SCRIPT [ARGUMENT...]]
            The Gogo shell. With a script, or with standard input that is no terminal, it runs that and
            stops at the first failure. Bundles and configuration files are picked up as they change.

            Example:
              solvent shell examples/capital.gogo
            """;

    private final Commands commands;
    private final CommandProcessor processor;

    @Activate
    public ShellEntry(@Reference Commands commands, @Reference CommandProcessor processor, BundleContext context) {
        this.commands = commands;
        this.processor = processor;
        // These let `update 37` name a bundle by its number.
        context.registerService(
                Converter.class, new Converters(context.getBundle(0).getBundleContext()), null);
        gogoCommands(processor, hasTerminal("solvent.colour")).forEach((name, target) -> {
            Map<String, Object> properties =
                    Map.of(CommandProcessor.COMMAND_SCOPE, "gogo", CommandProcessor.COMMAND_FUNCTION, name);
            context.registerService(Object.class.getName(), target, FrameworkUtil.asDictionary(properties));
        });
    }

    /** By name, the object that runs each of Gogo's own commands. */
    static Map<String, Object> gogoCommands(CommandProcessor processor, boolean colour) {
        Map<String, Object> targets = new HashMap<>();
        Builtin builtin = new Builtin();
        List.of("set", "tac", "type", "history", "jobs", "fg", "bg", "format")
                .forEach(name -> targets.put(name, builtin));
        ControlFlow flow = new ControlFlow();
        ControlFlow.NAMES.forEach(name -> targets.put(name, flow.command(name)));
        EverydayCommands everyday = new EverydayCommands(processor, colour);
        EverydayCommands.NAMES.forEach(name -> targets.put(name, everyday.command(name)));
        return targets;
    }

    @Override
    public int applyAsInt(List<String> arguments) {
        // Gogo has replaced System.out and System.err with streams that depend on the thread.
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        if (!arguments.isEmpty() && Set.of("--help", "-h").contains(arguments.get(0))) {
            System.out.print(HELP);
            return Outcome.ANSWERED;
        }
        try {
            if (arguments.isEmpty() && hasTerminal("solvent.interactive")) {
                return interactive(out, err);
            }
            Path file = Path.of(arguments.isEmpty() ? "-" : arguments.get(0));
            ScriptLines script = TextFile.isStandardInput(file)
                    ? new ScriptLines(System.in, TextFile.name(file))
                    : ScriptLines.of(file);
            try (Session session = new Session(processor, commands, InputStream.nullInputStream(), out, err)) {
                session.setArguments(arguments.stream().skip(1).toList());
                return session.run(script);
            }
        } catch (BadInputException e) {
            err.println("solvent: " + e.getMessage());
            return Outcome.BAD_INPUT;
        } catch (IOException e) {
            err.println("solvent: the terminal failed: " + e.getMessage());
            return Outcome.FAULT;
        }
    }

    @SuppressWarnings("SystemConsoleNull") // Only a fallback: the launch script tells whether there is a terminal.
    private static boolean hasTerminal(String property) {
        String told = System.getProperty(property);
        return told != null ? Boolean.parseBoolean(told) : System.console() != null;
    }

    private int interactive(OutputStream out, PrintStream err) throws IOException {
        try (Terminal terminal = TerminalBuilder.builder()
                        .name("solvent")
                        .system(true)
                        .dumb(true)
                        .nativeSignals(true)
                        .signalHandler(Terminal.SignalHandler.SIG_IGN)
                        .build();
                Session session = new Session(processor, commands, terminal.input(), out, err)) {
            return Prompt.run(session, terminal, commands);
        }
    }
}
