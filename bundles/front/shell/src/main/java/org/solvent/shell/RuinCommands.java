package org.solvent.shell;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.solvent.commands.Commands;
import org.solvent.commands.Outcome;

/** Offers each command to Gogo as {@code ruin:NAME}. */
@Component(
        service = {},
        immediate = true)
public final class RuinCommands {
    static final String SCOPE = "ruin";

    private final List<ServiceRegistration<Function>> registrations = new ArrayList<>();

    /** A command failed, and has already said why. */
    static final class Failed extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final int status;

        Failed(int status) {
            super("the command failed with status " + status, null, false, false);
            this.status = status;
        }
    }

    @Activate
    public RuinCommands(@Reference Commands commands, BundleContext context) {
        for (String name : commands.summaries().keySet()) {
            Function function = (session, arguments) -> {
                List<String> words = arguments.stream().map(RuinCommands::word).toList();
                Outcome outcome = commands.run(name, words, new SessionCaller(session, Thread.currentThread()));
                if (outcome.status() != Outcome.ANSWERED) {
                    session.put(Session.LAST_FAILURE, outcome.status());
                    throw new Failed(outcome.status());
                }
                return outcome;
            };
            Map<String, Object> properties =
                    Map.of(CommandProcessor.COMMAND_SCOPE, SCOPE, CommandProcessor.COMMAND_FUNCTION, name);
            registrations.add(
                    context.registerService(Function.class, function, FrameworkUtil.asDictionary(properties)));
        }
    }

    @Deactivate
    void deactivate() {
        registrations.forEach(ServiceRegistration::unregister);
    }

    /** A Gogo value as an argument: a list, such as another result's column, becomes a LIST. */
    private static String word(@Nullable Object value) {
        return value instanceof Collection<?> list
                ? list.stream().map(RuinCommands::word).collect(Collectors.joining(","))
                : String.valueOf(value);
    }

    private record SessionCaller(CommandSession session, Thread thread) implements Commands.Caller {
        @Override
        public Path folder() {
            Path folder = session.currentDir();
            return folder == null || folder.equals(Path.of("").toAbsolutePath()) ? Path.of("") : folder;
        }

        // Gogo's System.err depends on the thread, and progress comes from the solvers' threads.
        @Override
        public PrintStream messages() {
            return session.get(Session.MESSAGES) instanceof PrintStream stream ? stream : System.err;
        }

        @Override
        public Optional<PrintStream> results() {
            return Optional.empty();
        }

        @Override
        public boolean isCancelled() {
            return thread.isInterrupted();
        }
    }
}
