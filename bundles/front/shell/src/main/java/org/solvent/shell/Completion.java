package org.solvent.shell;

import java.util.List;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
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

    /** What may stand after some words of a statement; nothing, where it is a file's name. */
    List<String> words(List<String> before, String typed) {
        if (before.isEmpty()) {
            // Gogo goes on listing a command that has been withdrawn.
            return Shell.getCommands(session).stream()
                    .filter(name -> session.get(name) instanceof Function)
                    .map(name -> typed.contains(":") ? name : name.substring(name.indexOf(':') + 1))
                    .filter(name -> !name.startsWith("_"))
                    .distinct()
                    .toList();
        }
        String command = RuinCommands.unscoped(before.get(0));
        if (!commands.summaries().containsKey(command)) {
            return List.of();
        }
        return typed.startsWith("-")
                ? commands.options(command)
                : commands.values(command, before.get(before.size() - 1));
    }
}
