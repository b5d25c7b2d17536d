package org.solvent.shell;

import java.util.Collection;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.felix.gogo.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;

/**
 * Fills in the variables of an argument such as {@code loading=$it}. Gogo would put nothing for one that is not set,
 * and would read the value again for quotes, backslashes and patterns.
 */
final class Interpolation {
    private static final String NAME = "[\\p{L}\\d_][\\p{L}\\d_.]*+";
    /** Escapes, single quotes and Gogo's other expansions are matched only to be passed over. */
    private static final Pattern PART = Pattern.compile("(?s)\\\\.|'[^']*'|\\$(" + NAME + ")|\\$\\{(" + NAME + ")}");

    private static final Pattern SPECIAL = Pattern.compile("[^\\p{L}\\d]");

    private Interpolation() {}

    static Token of(Token word, Function<String, @Nullable Object> variables) {
        String text = word.toString();
        if (text.contains("$(") || text.contains("%(")) {
            return word;
        }
        String filled = PART.matcher(text).replaceAll(part -> {
            String name = part.group(1) != null ? part.group(1) : part.group(2);
            if (name == null) {
                return Matcher.quoteReplacement(part.group());
            }
            Object value = variables.apply(name);
            if (value == null) {
                throw new BadInputException(
                        "$" + name + " is not set; set it first, or put the text in 'single quotes'");
            }
            // On its own or in double quotes, Gogo passes the value on as it is.
            boolean leave = part.group().equals(text) || text.indexOf('"') >= 0;
            return Matcher.quoteReplacement(
                    leave ? part.group() : SPECIAL.matcher(text(value)).replaceAll("\\\\$0"));
        });
        return filled.equals(text) ? word : new Token(filled);
    }

    /** A Gogo value as an argument: a list, such as another result's column, becomes a LIST. */
    static String text(@Nullable Object value) {
        return value instanceof Collection<?> list
                ? list.stream().map(Interpolation::text).collect(Collectors.joining(","))
                : String.valueOf(value);
    }
}
