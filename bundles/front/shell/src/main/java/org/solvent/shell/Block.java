package org.solvent.shell;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.felix.gogo.runtime.Closure;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.Token;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.solvent.commands.Outcome;

/**
 * A run of statements: a line, or what stands in braces or parentheses. Gogo's own keeps only the last value, prints
 * none where it was redirected, and forgets a failure anywhere in a pipeline but at its end. This one shows each
 * result on its statement's own output, and passes every failure on.
 */
final class Block extends Closure {
    private final Session shell;
    private final Parser.Program program;
    private final boolean showsEveryValue;
    private final Map<Job, Failed> failedPipelines = new ConcurrentHashMap<>();

    /** With {@code showsEveryValue}, a line at the prompt; otherwise the last value goes to the caller. */
    Block(Session shell, @Nullable Block parent, Parser.Program program, boolean showsEveryValue) {
        super(shell, parent, program);
        this.shell = shell;
        this.program = program;
        this.showsEveryValue = showsEveryValue;
    }

    @Override
    public @Nullable Object execute(CommandSession session, @Nullable List<Object> values, @Nullable Channel output)
            throws Exception {
        Object value = super.execute(session, values, output);
        checkRedirections();
        return value;
    }

    /** A file that an early stage of a pipeline cannot open fails before its statement runs. Gogo has said so. */
    private void checkRedirections() {
        if (shell.put(PIPE_EXCEPTION, null) != null) {
            throw new Failed(Outcome.BAD_INPUT);
        }
    }

    @Override
    public @Nullable Object eval(Token token, boolean convertNumeric) throws Exception {
        if (token instanceof Parser.Closure braces) {
            return new Block(shell, this, braces.program(), false);
        }
        if (token instanceof Parser.Sequence parentheses) {
            ByteArrayOutputStream captured = new ByteArrayOutputStream();
            Object value = new Block(shell, this, parentheses.program(), false)
                    .execute(shell, null, new LastingChannel(captured));
            return value != null
                    ? value
                    : captured.toString(StandardCharsets.UTF_8).replaceFirst("[\\r\\n]+\\z", "");
        }
        return super.eval(token, convertNumeric);
    }

    /** Gogo takes {@code $it.csv} for one name, and knows nothing of the environment. */
    @Override
    public @Nullable Object get(String name) {
        Object value = super.get(name);
        if (value != null || name.contains(":")) {
            return value;
        }
        int dot = name.lastIndexOf('.');
        if (dot <= 0) {
            return System.getenv(name);
        }
        Object stem = get(name.substring(0, dot));
        return stem == null ? null : stem + name.substring(dot);
    }

    @Override
    public @Nullable Object executeStatement(Parser.Statement statement) throws Exception {
        Process process = Process.Utils.current();
        StatementRole role = StatementRole.of(statement, program);
        checkRedirections();
        Object value = null;
        try {
            value = deliver(evaluate(statement, role), role, process);
        } catch (Exception e) {
            boolean plain = !role.hasFallback() && statement.redirections().isEmpty();
            if (!role.inPipeline() && (plain || ControlFlow.isJump(e))) {
                throw e;
            }
            failedPipelines.putIfAbsent(process.job(), Failed.of(e, process.err()));
        }
        if (role.readsPipe()) {
            drain(process.in());
        }
        Failed failed = role.writesPipe() ? null : failedPipelines.remove(process.job());
        if (failed == null) {
            return value;
        }
        if (!role.hasFallback()
                || failed.status == Outcome.CANCELLED
                || shell.exitStatus().isPresent()) {
            throw failed;
        }
        process.error(failed.status);
        return null;
    }

    private @Nullable Object evaluate(Parser.Statement statement, StatementRole role) throws Exception {
        List<Token> words = new ArrayList<>(statement.tokens());
        if (words.size() == 1 && words.get(0) instanceof Parser.Sequence group) {
            return new Block(shell, this, group.program(), showsEveryValue).execute(shell, null);
        }
        int name = role.isAssignment() ? 2 : 0;
        String command = words.size() > name ? words.get(name).toString() : "";
        if (shell.isSolventCommand(command)) {
            words.subList(name + 1, words.size())
                    .replaceAll(word -> word.getClass() == Token.class ? Interpolation.of(word, this::get) : word);
        }
        Object value = super.executeStatement(new Parser.Statement(statement, words, statement.redirections()));
        return words.size() > name + 1 ? BundleCommands.checked(command, value) : value;
    }

    /** Shows a value that nothing else takes, and returns the one that the caller gets. */
    private @Nullable Object deliver(@Nullable Object value, StatementRole role, Process process) {
        boolean shown = role.isRedirected()
                || (!role.isAssignment() && (showsEveryValue || (value instanceof Outcome && !role.isLast())));
        if (value != null && showsEveryValue) {
            shell.put("_", value);
        }
        if (value != null && shown) {
            Display.show(shell, value, process);
        }
        Display.checkWritten(process);
        // An assignment's value is not shown later either, where a loop or a line ends with it.
        return shown || (role.isAssignment() && (showsEveryValue || value instanceof Outcome)) ? null : value;
    }

    /** The end of the input tells that the stages before this one are over, and so whether they failed. */
    private static void drain(InputStream in) {
        try {
            in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException closedAtItsEnd) {
            return;
        }
    }
}
