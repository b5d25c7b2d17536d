package org.solvent.shell;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.felix.gogo.runtime.CommandProcessorImpl;
import org.apache.felix.gogo.runtime.CommandSessionImpl;
import org.apache.felix.gogo.runtime.EOFError;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.commands.Commands;
import org.solvent.commands.Outcome;

/** A Gogo session whose statements run as {@link Block}s, with the commands that only a session can give. */
final class Session extends CommandSessionImpl {
    private static final String GOGO_HELP = """

            Gogo:
              lb, install, update, start, stop, uninstall   Bundles.
              scr:list, scr:info                            Components.
              echo, each, if, grep, cat, cd, ls, history    Everyday commands.
              source FILE, exit [STATUS]                    Scripts.
              r = ruin model.yaml --capital 10              Keeps a result: $r value probability
            """;

    private final Commands commands;
    private volatile int exitStatus = -1;

    Session(CommandProcessor processor, Commands commands, InputStream in, OutputStream out, OutputStream err) {
        super((CommandProcessorImpl) processor, in, out, err);
        this.commands = commands;
        channels[Display.OUTPUT] = new LastingChannel(out);
        channels[Display.MESSAGES] = new LastingChannel(err);
        put("SCOPE", RuinCommands.SCOPE + ":gogo:*");
        put("help", (Function) (session, arguments) -> help(arguments));
        put("source", (Function) (session, arguments) -> source(arguments));
        put("exit", (Function) (session, arguments) -> exit(arguments));
    }

    /** Gives a script its {@code $args}, and {@code $1}, {@code $2} and so on. */
    void setArguments(List<String> arguments) {
        put("args", new ArrayList<>(arguments));
        for (int k = 0; k < arguments.size(); k++) {
            put(String.valueOf(k + 1), arguments.get(k));
        }
    }

    boolean isSolventCommand(String word) {
        return commands.summaries().containsKey(RuinCommands.unscoped(word));
    }

    /** The text that Gogo's parser is given. */
    String quoted(CharSequence source) {
        return Quoting.protect(source.toString(), this::isSolventCommand);
    }

    /** The status given to {@code exit}, once it has been called. */
    OptionalInt exitStatus() {
        return exitStatus < 0 ? OptionalInt.empty() : OptionalInt.of(exitStatus);
    }

    /** What {@code eval} calls: the last value is returned, and not shown. */
    @Override
    public @Nullable Object execute(CharSequence source) throws Exception {
        return execute(source, false);
    }

    private @Nullable Object execute(CharSequence source, boolean showsEveryValue) throws Exception {
        return new Block(this, null, new Parser(quoted(source)).program(), showsEveryValue).execute(this, null);
    }

    /** Runs a line, shows its values and words its failure, and returns its status. */
    int run(String line) {
        try {
            execute(line, true);
            return Outcome.ANSWERED;
        } catch (Exception e) {
            return Failed.of(e, perr).status;
        }
    }

    /** Runs a script up to its first failure or {@code exit}, and returns the status. */
    int run(ScriptLines script) {
        StringBuilder statement = new StringBuilder();
        for (boolean more = true; more && exitStatus < 0; ) {
            Optional<String> line = script.next();
            more = line.isPresent();
            line.ifPresent(text -> statement.append(text).append('\n'));
            if (!more || isComplete(statement.toString())) {
                int status = run(statement.toString());
                if (status != Outcome.ANSWERED && exitStatus < 0) {
                    perr.println("solvent: " + script.place() + ": the script stopped here");
                    return status;
                }
                statement.setLength(0);
            }
        }
        return exitStatus().orElse(Outcome.ANSWERED);
    }

    private boolean isComplete(String statement) {
        try {
            new Parser(quoted(statement)).program();
            return !statement.endsWith("\\\n") && !statement.stripTrailing().matches("(?s).*(&&|\\|\\|)");
        } catch (SyntaxError e) {
            return !(e instanceof EOFError);
        }
    }

    private @Nullable Object help(List<Object> arguments) throws Exception {
        if (!arguments.isEmpty()) {
            String name = arguments.get(0).toString();
            return execute(
                    isSolventCommand(name)
                            ? RuinCommands.SCOPE + ":" + RuinCommands.unscoped(name) + " --help"
                            : EverydayCommands.NAMES.contains(name) || ControlFlow.NAMES.contains(name)
                                    ? name + " --help"
                                    : "felix:help " + name);
        }
        StringBuilder text = new StringBuilder("Solvent (each has --help; the prefix ruin: is optional):\n");
        commands.summaries()
                .forEach((name, summary) -> text.append(String.format(Locale.ROOT, "  %-11s %s\n", name, summary)));
        return text + GOGO_HELP;
    }

    private @Nullable Object source(List<Object> arguments) {
        if (arguments.size() != 1) {
            throw new BadInputException("write `source FILE`");
        }
        int status = run(ScriptLines.of(currentDir().resolve(arguments.get(0).toString())));
        if (status != Outcome.ANSWERED || exitStatus >= 0) {
            throw new Failed(status);
        }
        return null;
    }

    private Object exit(List<Object> arguments) {
        String status = arguments.isEmpty() ? "0" : String.valueOf(arguments.get(0));
        if (!status.matches("-?\\d{1,9}")) {
            throw new BadInputException("write `exit`, or `exit STATUS` with a whole number");
        }
        exitStatus = Integer.parseInt(status) & 0xFF;
        throw new Failed(exitStatus);
    }
}
