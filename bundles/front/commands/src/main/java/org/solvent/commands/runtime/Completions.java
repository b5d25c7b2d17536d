package org.solvent.commands.runtime;

import java.util.List;
import org.solvent.api.command.Option;
import org.solvent.api.command.Syntax;

/** What may follow a word of a command line. */
final class Completions {
    private Completions() {}

    /** The words that may follow an option, the command's name, or a choice of its previous argument. */
    static List<String> after(String command, Syntax syntax, String word) {
        for (Option<?> option : syntax.options()) {
            if (option.toString().equals(word)) {
                return option.choices();
            }
        }
        // In the shell the name may have a scope before it.
        boolean isNext = word.substring(word.indexOf(':') + 1).equals(command);
        for (Option<?> argument : syntax.arguments()) {
            if (isNext) {
                return argument.choices();
            }
            isNext = argument.choices().contains(word);
        }
        return List.of();
    }
}
