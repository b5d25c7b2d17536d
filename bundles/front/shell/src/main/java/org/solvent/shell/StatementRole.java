package org.solvent.shell;

import java.util.List;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.Token;

/**
 * What the text around a statement asks of it.
 *
 * @param isRedirected whether its output goes into a file or a pipe
 * @param isLast whether its value is that of its block
 * @param hasFallback whether a later {@code ||} deals with its failure
 */
record StatementRole(
        boolean isAssignment,
        boolean isRedirected,
        boolean readsPipe,
        boolean writesPipe,
        boolean isLast,
        boolean hasFallback) {

    static StatementRole of(Parser.Statement statement, Parser.Program program) {
        // Statements and pipelines alternate with the operators between them.
        List<Parser.Executable> parts = program.tokens();
        int index = 0;
        while (!stages(parts.get(index)).contains(statement)) {
            index++;
        }
        List<? extends Token> stages = stages(parts.get(index));
        boolean writesPipe = stages.indexOf(statement) < stages.size() - 1;
        List<Token> words = statement.tokens();
        return new StatementRole(
                words.size() > 1 && Token.eq("=", words.get(1)),
                writesPipe
                        || statement.redirections().stream()
                                .anyMatch(sign -> sign.toString().matches("[1&]?>>?|1?>&\\d")),
                stages.indexOf(statement) > 0,
                writesPipe,
                isLast(parts, index),
                hasFallback(parts, index));
    }

    private static List<? extends Token> stages(Parser.Executable part) {
        return part instanceof Parser.Pipeline pipeline ? pipeline.tokens() : List.of(part);
    }

    private static boolean isLast(List<Parser.Executable> parts, int index) {
        return parts.subList(index + 1, parts.size()).stream()
                .allMatch(part -> part instanceof Parser.Operator || part.length() == 0);
    }

    private static boolean hasFallback(List<Parser.Executable> parts, int index) {
        int operator = index + 1;
        while (operator < parts.size() && Token.eq("&&", parts.get(operator))) {
            operator += 2;
        }
        return operator < parts.size() && Token.eq("||", parts.get(operator));
    }

    boolean inPipeline() {
        return readsPipe || writesPipe;
    }
}
