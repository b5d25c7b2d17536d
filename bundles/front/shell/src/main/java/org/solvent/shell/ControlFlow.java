package org.solvent.shell;

import java.util.ArrayList;
import java.util.List;
import org.apache.felix.gogo.jline.Procedural;
import org.apache.felix.gogo.runtime.Token;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.commands.Outcome;

/** Gogo's {@code each}, {@code if} and the like, made to show the results that they would drop. */
final class ControlFlow extends Procedural {
    static final List<String> NAMES =
            List.of("each", "if", "not", "throw", "try", "until", "while", "break", "continue");

    Function command(String name) {
        return (session, arguments) -> call(session, name, arguments);
    }

    /** Whether an exception is only a {@code break} or a {@code continue} on its way to its loop. */
    static boolean isJump(Exception e) {
        return e instanceof BreakException || e instanceof ContinueException;
    }

    private @Nullable Object call(CommandSession session, String name, List<Object> arguments) throws Exception {
        List<Object> words = new ArrayList<>(List.of(name));
        for (int k = 0; k < arguments.size(); k++) {
            Object argument = arguments.get(k) instanceof Token word ? word.toString() : arguments.get(k);
            words.add(argument instanceof Function body && dropsValue(name, arguments, k) ? showing(body) : argument);
        }
        try {
            return run(session, new WatchedProcess(Process.Utils.current(), false), words.toArray());
        } catch (HelpException e) {
            return e.getMessage();
        } catch (OptionException e) {
            throw new BadInputException(name + ": " + e.getMessage(), e);
        } catch (ThrownException e) {
            throw e.getCause() instanceof Exception thrown ? thrown : e;
        } catch (Exception | Error e) {
            throw e;
        } catch (Throwable other) {
            throw new IllegalStateException(other);
        }
    }

    private static boolean dropsValue(String name, List<Object> arguments, int index) {
        return switch (name) {
            case "each" -> !String.valueOf(arguments.get(0)).matches("-r|--result");
            case "while", "until", "try" -> index > 0;
            default -> false;
        };
    }

    private static Function showing(Function body) {
        return (session, arguments) -> {
            Object value = body.execute(session, arguments);
            if (value instanceof Outcome) {
                Display.show(session, value, Process.Utils.current());
                Display.checkWritten(Process.Utils.current());
            }
            return value;
        };
    }
}
