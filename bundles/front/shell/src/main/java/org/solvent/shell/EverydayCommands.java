package org.solvent.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.solvent.commands.Outcome;

/** Gogo's {@code cd}, {@code grep} and the like, made to fail when they fail. */
final class EverydayCommands extends Posix {
    static final List<String> NAMES =
            List.of("cat", "echo", "grep", "sort", "sleep", "cd", "pwd", "ls", "head", "tail", "wc", "clear");
    /** A drive, a server, or a backslash that starts none of the escapes that {@code echo} knows. */
    private static final Pattern WINDOWS_PATH = Pattern.compile("\\b[A-Za-z]:\\\\|^\\\\\\\\\\w|\\\\[^antru\\d\\\\]");

    private final boolean colour;

    EverydayCommands(CommandProcessor processor, boolean colour) {
        super(processor);
        this.colour = colour;
    }

    Function command(String name) {
        return (session, arguments) -> {
            // Without a terminal, `ls` has no width to lay its columns out in.
            Process process = new WatchedProcess(Process.Utils.current(), colour && Shell.getTerminal(session) != null);
            try {
                String[] words = Stream.concat(
                                Stream.of(name), arguments.stream().map(argument -> word(session, name, argument)))
                        .toArray(String[]::new);
                if (name.equals("ls")) {
                    checkExistence(session, words);
                }
                return run(session, process, words);
            } catch (HelpException e) {
                return e.getMessage();
            } catch (IOException e) {
                throw Failed.saying(process.err(), Outcome.BAD_INPUT, name + ": " + Failed.describe(e));
            }
        };
    }

    private static String word(CommandSession session, String command, @Nullable Object argument) {
        String word = String.valueOf(
                argument == null || argument instanceof CharSequence
                        ? argument
                        : session.convert(String.class, argument));
        if (command.equals("echo")) {
            return WINDOWS_PATH.matcher(word).find() ? word.replace("\\", "\\\\") : word;
        }
        // These two take a name for a URI, in which a space or a percent sign means something else.
        boolean takesUri = (command.equals("cat") || command.equals("sort")) && !word.startsWith("-");
        Path file = takesUri ? session.currentDir().resolve(word) : null;
        return file != null && Files.isRegularFile(file) ? file.toUri().toString() : word;
    }

    private static void checkExistence(CommandSession session, String[] words) throws NoSuchFileException {
        for (int k = 1; k < words.length; k++) {
            if (!words[k].startsWith("-")
                    && !words[k - 1].equals("--color")
                    && !Files.exists(session.currentDir().resolve(words[k]))) {
                throw new NoSuchFileException(words[k]);
            }
        }
    }
}
