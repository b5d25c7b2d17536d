package org.solvent.shell;

import java.io.PrintStream;
import java.util.Iterator;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.gogo.runtime.EOFError;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.solvent.commands.Outcome;

/** Runs statements in a Gogo session, shows their values, and words their failures. */
final class Session {
    static final String MESSAGES = ".solvent.messages";
    static final String LAST_FAILURE = ".solvent.failure";
    private static final Pattern PIPELINE = Pattern.compile("(?s)(?!.*\\btry\\b).*\\|.*");
    private static final Pattern ASSIGNMENT = Pattern.compile("(?s)\\s*[\\w.]+\\s+=(\\s.*)?");

    private final CommandSession gogo;
    private final PrintStream out;
    private final PrintStream messages;
    private volatile int exitStatus = -1;

    Session(CommandSession gogo, PrintStream out, PrintStream messages) {
        this.gogo = gogo;
        this.out = out;
        this.messages = messages;
        gogo.put(MESSAGES, messages);
        gogo.put("SCOPE", RuinCommands.SCOPE + ":gogo:*");
        gogo.put(".FormatPipe", true);
        Function exit = (session, arguments) -> {
            exitStatus = arguments.isEmpty() ? 0 : Integer.parseInt(String.valueOf(arguments.get(0))) & 0xFF;
            throw new RuinCommands.Failed(exitStatus);
        };
        define("exit", exit);
    }

    /** Adds a command of this session's own, which goes before any registered one of that name. */
    void define(String name, Function function) {
        gogo.put(name, function);
    }

    CommandSession gogo() {
        return gogo;
    }

    /** The status given to {@code exit}, once it has been called. */
    OptionalInt exitStatus() {
        return exitStatus < 0 ? OptionalInt.empty() : OptionalInt.of(exitStatus);
    }

    /** Runs a script up to its first failure or {@code exit}, and returns the status. */
    int runScript(String script, String name) {
        StringBuilder statement = new StringBuilder();
        int number = 0;
        for (Iterator<String> lines = script.lines().iterator(); lines.hasNext() && exitStatus < 0; ) {
            statement.append(lines.next()).append('\n');
            number++;
            if (isComplete(statement.toString()) || !lines.hasNext()) {
                int status = run(statement.toString());
                if (status != Outcome.ANSWERED && exitStatus < 0) {
                    messages.println("solvent: " + name + ":" + number + ": the script stopped here");
                    return status;
                }
                statement.setLength(0);
            }
        }
        return exitStatus().orElse(Outcome.ANSWERED);
    }

    private static boolean isComplete(String statement) {
        try {
            new Parser(statement).program();
            return !statement.endsWith("\\\n");
        } catch (SyntaxError e) {
            return !(e instanceof EOFError);
        }
    }

    /** Runs one statement, and returns its status. */
    int run(String statement) {
        try {
            gogo.put(LAST_FAILURE, Outcome.ANSWERED);
            Object value = gogo.execute(statement);
            if (value != null) {
                gogo.put("_", value);
                if (!ASSIGNMENT.matcher(statement).matches()) {
                    out.println(gogo.format(value, Converter.INSPECT).toString().stripTrailing());
                }
            }
            // Gogo forgets a failure anywhere in a pipeline but at its end.
            return PIPELINE.matcher(statement).matches() ? (Integer) gogo.get(LAST_FAILURE) : Outcome.ANSWERED;
        } catch (RuinCommands.Failed e) {
            return e.status;
        } catch (InterruptedException | CancellationException e) {
            return Outcome.CANCELLED;
        } catch (CommandNotFoundException e) {
            return fail(Outcome.BAD_INPUT, "there is no command " + e.getCommand() + "; `help` lists them");
        } catch (IllegalArgumentException | SyntaxError e) {
            return fail(Outcome.BAD_INPUT, String.valueOf(e.getMessage()));
        } catch (Exception e) {
            return fail(Outcome.FAULT, e.toString());
        } finally {
            out.flush();
        }
    }

    private int fail(int status, String message) {
        messages.println("solvent: " + message);
        return status;
    }
}
