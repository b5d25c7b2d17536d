package org.solvent.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.felix.gogo.jline.Highlighter;
import org.apache.felix.gogo.jline.Parser;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.service.command.Job;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.solvent.commands.Commands;
import org.solvent.commands.Outcome;

/** The interactive loop, with line editing, history and completion. */
final class Prompt {
    private Prompt() {}

    static int run(Session session, Terminal terminal, Commands commands) throws IOException {
        LineReader reader = LineReaderBuilder.builder()
                .terminal(terminal)
                .appName("solvent")
                .completer(new Completion(commands, session))
                .highlighter(new Highlighter(session))
                .parser(parser(session))
                .option(LineReader.Option.AUTO_FRESH_LINE, true)
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .build();
        Path home = Path.of(System.getProperty("user.home"));
        if (Files.isWritable(home)) {
            reader.setVariable(LineReader.HISTORY_FILE, home.resolve(".solvent_history"));
        }
        session.put(Shell.VAR_TERMINAL, terminal);
        session.put(Shell.VAR_READER, reader);
        terminal.handle(Terminal.Signal.INT, signal -> {
            Job job = session.foregroundJob();
            if (job != null) {
                job.interrupt();
            }
        });
        terminal.writer().println("Solvent. Tab completes, `help` lists the commands, Ctrl-C cancels, Ctrl-D leaves.");
        while (session.exitStatus().isEmpty()) {
            try {
                session.run(reader.readLine("solvent> "));
            } catch (UserInterruptException lineAbandoned) {
                terminal.flush();
            } catch (EndOfFileException e) {
                break;
            }
        }
        reader.getHistory().save();
        return session.exitStatus().orElse(Outcome.ANSWERED);
    }

    /** Whether a line is complete is asked of the text that will run. Completion works on what was typed. */
    private static org.jline.reader.Parser parser(Session session) {
        Parser gogo = new Parser();
        return (line, cursor, context) -> {
            if (context != org.jline.reader.Parser.ParseContext.ACCEPT_LINE) {
                return gogo.parse(line, cursor, context);
            }
            String quoted = session.quoted(line);
            return gogo.parse(quoted, quoted.length(), context);
        };
    }
}
