package org.solvent.shell;

import java.util.List;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.service.command.CommandSession;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.solvent.commands.Commands;

/** Completes commands, options, the names that options take, and paths. */
final class Completion implements Completer {
    private final Commands commands;
    private final CommandSession session;

    Completion(Commands commands, CommandSession session) {
        this.commands = commands;
        this.session = session;
    }

    @Override
    public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        List<String> before = line.words()
                .subList(0, Math.max(0, Math.min(line.wordIndex(), line.words().size())));
        List<String> words = words(before.subList(before.lastIndexOf("=") + 1, before.size()), line.word());
        if (words.isEmpty()) {
            new Completers.FilesCompleter(session.currentDir()).complete(reader, line, candidates);
        }
        words.forEach(word -> candidates.add(new Candidate(word)));
    }

    private List<String> words(List<String> before, String typed) {
        if (before.isEmpty()) {
            return Shell.getCommands(session).stream()
                    .map(name -> typed.contains(":") ? name : name.substring(name.indexOf(':') + 1))
                    .filter(name -> !name.startsWith("_"))
                    .distinct()
                    .toList();
        }
        String command = before.get(0).replaceFirst("^" + RuinCommands.SCOPE + ":", "");
        if (!commands.summaries().containsKey(command)) {
            return List.of();
        }
        return typed.startsWith("-")
                ? commands.options(command)
                : commands.values(command, before.get(before.size() - 1));
    }
}
