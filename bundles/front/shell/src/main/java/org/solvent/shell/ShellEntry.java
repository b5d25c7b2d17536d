package org.solvent.shell;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.felix.gogo.jline.Builtin;
import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.gogo.jline.Procedural;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;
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
    private static final String GOGO_HELP = """

            Gogo:
              lb, install, update, start, stop, uninstall   Bundles.
              scr:list, scr:info                            Components.
              echo, each, if, grep, cat, cd, ls, history    Everyday commands.
              source FILE, exit [STATUS]                    Scripts.
              r = ruin model.yaml --capital 10              Keeps a result: $r value probability
            """;

    private final Commands commands;
    private final CommandProcessor processor;
    private final BundleContext context;

    @Activate
    public ShellEntry(@Reference Commands commands, @Reference CommandProcessor processor, BundleContext context) {
        this.commands = commands;
        this.processor = processor;
        this.context = context;
        // These let `update 37` name a bundle by its number.
        context.registerService(
                Converter.class, new Converters(context.getBundle(0).getBundleContext()), null);
        offer(new Builtin(), "format", "set", "tac", "type", "history", "jobs", "fg", "bg");
        offer(new Procedural(), "each", "if", "not", "throw", "try", "until", "while", "break", "continue");
        offer(
                new Posix(processor),
                "cat",
                "echo",
                "grep",
                "sort",
                "sleep",
                "cd",
                "pwd",
                "ls",
                "head",
                "tail",
                "wc",
                "clear");
    }

    private void offer(Object target, String... names) {
        Map<String, Object> properties =
                Map.of(CommandProcessor.COMMAND_SCOPE, "gogo", CommandProcessor.COMMAND_FUNCTION, names);
        context.registerService(Object.class.getName(), target, FrameworkUtil.asDictionary(properties));
    }

    @Override
    public int applyAsInt(List<String> arguments) {
        // Gogo has replaced System.out and System.err with streams that depend on the thread.
        PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        if (!arguments.isEmpty() && Set.of("--help", "-h").contains(arguments.get(0))) {
            out.print(HELP);
            return Outcome.ANSWERED;
        }
        try {
            if (arguments.isEmpty()
                    && Boolean.parseBoolean(System.getProperty("solvent.interactive", String.valueOf(hasConsole())))) {
                return interactive(out, err);
            }
            Path script = Path.of(arguments.isEmpty() ? "-" : arguments.get(0));
            String text = read(script);
            try (CommandSession gogo = processor.createSession(InputStream.nullInputStream(), out, err)) {
                List<String> given = arguments.stream().skip(1).collect(Collectors.toCollection(ArrayList::new));
                gogo.put("args", given);
                IntStream.range(0, given.size()).forEach(k -> gogo.put(String.valueOf(k + 1), given.get(k)));
                return open(gogo, out, err).runScript(text, TextFile.name(script));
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
    private static boolean hasConsole() {
        return System.console() != null;
    }

    private static String read(Path script) {
        return TextFile.decode(TextFile.bytes(script, 16), TextFile.name(script));
    }

    private int interactive(PrintStream out, PrintStream err) throws IOException {
        try (Terminal terminal = TerminalBuilder.builder()
                        .name("solvent")
                        .system(true)
                        .dumb(true)
                        .nativeSignals(true)
                        .signalHandler(Terminal.SignalHandler.SIG_IGN)
                        .build();
                CommandSession gogo = processor.createSession(terminal.input(), out, err)) {
            return Prompt.run(open(gogo, out, err), terminal, commands);
        }
    }

    private Session open(CommandSession gogo, PrintStream out, PrintStream err) {
        Session session = new Session(gogo, out, err);
        Function help = (ignored, arguments) -> help(gogo, arguments);
        Function source = (ignored, arguments) -> {
            if (arguments.size() != 1) {
                throw new BadInputException("write `source FILE`");
            }
            Path script = gogo.currentDir().resolve(arguments.get(0).toString());
            int status = session.runScript(read(script), script.toString());
            if (status != Outcome.ANSWERED) {
                throw new RuinCommands.Failed(status);
            }
            return null;
        };
        session.define("help", help);
        session.define("source", source);
        return session;
    }

    private @Nullable Object help(CommandSession gogo, List<Object> arguments) throws Exception {
        if (!arguments.isEmpty()) {
            String name = arguments.get(0).toString().replaceFirst("^" + RuinCommands.SCOPE + ":", "");
            return gogo.execute(
                    commands.summaries().containsKey(name)
                            ? RuinCommands.SCOPE + ":" + name + " --help"
                            : "felix:help " + name);
        }
        StringBuilder text = new StringBuilder("Solvent (each has --help; the prefix ruin: is optional):\n");
        commands.summaries()
                .forEach((name, summary) -> text.append(String.format(Locale.ROOT, "  %-12s%s\n", name, summary)));
        return text + GOGO_HELP;
    }
}
