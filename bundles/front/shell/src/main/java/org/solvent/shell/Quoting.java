package org.solvent.shell;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Escapes, before Gogo parses a statement, what a command line would take as it is written: a percent sign, the
 * backslashes of a Windows path, and brackets inside an argument of one of Solvent's commands. Gogo's tokenizer would
 * refuse these or split them, so it cannot be done later.
 */
final class Quoting {
    /** What passes unchanged between words: blanks, comments, a here-document, and the sign of a redirection. */
    private static final Pattern BETWEEN_WORDS = Pattern.compile(
            "[ \\t\\r]+|\\\\\\n|#[^\\n]*|<<<|(?s)<<-?[ \\t]*([^\\n]+)\\n.*?(?:(?m)^\\t*\\1$|\\z)|&>|[<>]+&?");

    private static final Pattern COMMENT = Pattern.compile("//[^\\n]*|(?s)/\\*.*?(\\*/|\\z)");
    private static final Pattern NETWORK_PATH = Pattern.compile("//[\\w.-]+/");
    /** A backslash before a letter, digit or dot escapes nothing, so the word that has one is a Windows path. */
    private static final Pattern WINDOWS_PATH =
            Pattern.compile("(?:[^\\s\\\\;|&<>'\"]++|\\\\[^\\p{L}\\d._])*+\\\\[\\p{L}\\d._]");

    private static final Pattern QUOTED_NETWORK_PATH = Pattern.compile("\\\\\\\\[\\w.-]+\\\\[^\\\\]");
    private static final Pattern UNICODE_ESCAPE = Pattern.compile("\\\\u\\p{XDigit}{4}");

    private final String text;
    private final Predicate<String> isSolventCommand;
    private final StringBuilder out = new StringBuilder();
    private final Deque<Position> outer = new ArrayDeque<>();
    private Position position = Position.START;
    private int at;

    /** Where in a statement the next word stands. */
    private enum Position {
        START,
        SOLVENT_ARGUMENT,
        OTHER_ARGUMENT
    }

    private Quoting(String text, Predicate<String> isSolventCommand) {
        this.text = text;
        this.isSolventCommand = isSolventCommand;
    }

    static String protect(String source, Predicate<String> isSolventCommand) {
        Quoting quoting = new Quoting(source, isSolventCommand);
        boolean afterFirstWord = false;
        while (quoting.at < source.length()) {
            if (!quoting.copy(BETWEEN_WORDS)) {
                afterFirstWord = quoting.token(afterFirstWord);
            }
        }
        return quoting.out.toString();
    }

    /** Copies one token, and returns whether it was a statement's first word. */
    private boolean token(boolean afterFirstWord) {
        char c = text.charAt(at);
        if (!(position == Position.SOLVENT_ARGUMENT && ahead(NETWORK_PATH)) && copy(COMMENT)) {
            return afterFirstWord;
        }
        if ("\n;|&".indexOf(c) >= 0 || (c == '=' && afterFirstWord)) {
            position = Position.START;
        } else if (c == '(' || c == '[' || (c == '{' && Character.isWhitespace(peek(1)))) {
            outer.push(position == Position.START ? Position.OTHER_ARGUMENT : position);
            position = c == '[' ? Position.OTHER_ARGUMENT : Position.START;
        } else if (")]}".indexOf(c) >= 0) {
            position = outer.isEmpty() ? Position.OTHER_ARGUMENT : outer.pop();
        } else {
            int start = at;
            word();
            if (position != Position.START) {
                return false;
            }
            position = isSolventCommand.test(text.substring(start, at))
                    ? Position.SOLVENT_ARGUMENT
                    : Position.OTHER_ARGUMENT;
            return true;
        }
        copy(1);
        return false;
    }

    private void word() {
        boolean literal = position == Position.SOLVENT_ARGUMENT;
        boolean path = ahead(WINDOWS_PATH);
        int start = at;
        int depth = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            boolean opens = "[({".indexOf(c) >= 0;
            if (c == '\n' || (at > start && depth == 0 && ends(c, literal))) {
                return;
            }
            if (expansion()) {
                continue;
            }
            if (c == '\'') {
                int end = text.indexOf('\'', at + 1);
                copy(end < 0 ? text.length() : end + 1 - at);
            } else if (c == '"') {
                doubleQuoted();
            } else if (c == '\\' && (!path || " \n\"'".indexOf(peek(1)) >= 0)) {
                copy(2);
            } else if (c == '\\') {
                escape();
            } else if (opens && (!literal || (at == start && c == '{'))) {
                copy(groupEnd(at) - at);
            } else if (literal && (opens || "])}= \t;|&<>".indexOf(c) >= 0 || (c == '/' && at == start))) {
                depth += opens ? 1 : "])}".indexOf(c) >= 0 ? -1 : 0;
                escape();
            } else {
                copy(1);
            }
        }
    }

    private boolean ends(char c, boolean literal) {
        return " \t\r;|&<>)]}".indexOf(c) >= 0 || (c == '[' && !literal) || (c == '=' && position == Position.START);
    }

    private void doubleQuoted() {
        copy(1);
        if (ahead(QUOTED_NETWORK_PATH)) {
            escape();
            escape();
        }
        while (at < text.length() && text.charAt(at) != '"') {
            if (text.startsWith("\\u", at) && !ahead(UNICODE_ESCAPE)) {
                escape();
            } else if (!expansion()) {
                copy(text.charAt(at) == '\\' ? 2 : 1);
            }
        }
        copy(1);
    }

    /** Copies {@code $(...)}, <code>${...}</code> or {@code %(...)}, or escapes a percent sign that starts none. */
    private boolean expansion() {
        if (text.startsWith("$(", at)) {
            int end = groupEnd(at + 1);
            out.append('$').append(protect(text.substring(at + 1, end), isSolventCommand));
            at = end;
        } else if (text.startsWith("${", at) || text.startsWith("%(", at)) {
            copy(groupEnd(at + 1) - at);
        } else if (text.charAt(at) == '%') {
            escape();
        } else {
            return false;
        }
        return true;
    }

    /** The index after the bracket that closes the one at {@code start}, or the end of the text. */
    private int groupEnd(int start) {
        char open = text.charAt(start);
        char close = open == '(' ? ')' : open == '{' ? '}' : ']';
        int depth = 0;
        char quote = 0;
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\\' && quote != '\'') {
                i++;
            } else if (c == quote || (quote == 0 && (c == '"' || c == '\''))) {
                quote = quote == 0 ? c : 0;
            } else if (quote == 0 && c == open) {
                depth++;
            } else if (quote == 0 && c == close && --depth == 0) {
                return i + 1;
            }
        }
        return text.length();
    }

    private char peek(int offset) {
        return at + offset < text.length() ? text.charAt(at + offset) : '\n';
    }

    private boolean ahead(Pattern pattern) {
        return pattern.matcher(text).region(at, text.length()).lookingAt();
    }

    private boolean copy(Pattern pattern) {
        Matcher match = pattern.matcher(text).region(at, text.length());
        if (!match.lookingAt()) {
            return false;
        }
        copy(match.end() - at);
        return true;
    }

    private void copy(int count) {
        int end = Math.min(text.length(), at + count);
        out.append(text, at, end);
        at = end;
    }

    private void escape() {
        out.append('\\');
        copy(1);
    }
}
