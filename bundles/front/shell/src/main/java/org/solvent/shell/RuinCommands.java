package org.solvent.shell;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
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

/** Offers each command to Gogo as {@code ruin:NAME}, for as long as it is registered. */
@Component(
        service = {},
        immediate = true)
public final class RuinCommands {
    static final String SCOPE = "ruin";

    private final Commands commands;
    private final BundleContext context;
    private final Map<String, ServiceRegistration<Function>> registrations = new HashMap<>();
    private final Runnable stopWatching;

    @Activate
    public RuinCommands(@Reference Commands commands, BundleContext context) {
        this.commands = commands;
        this.context = context;
        stopWatching = commands.watch(this::follow);
        follow();
    }

    @Deactivate
    void deactivate() {
        stopWatching.run();
        offerOnly(Set.of());
    }

    private synchronized void follow() {
        offerOnly(commands.summaries().keySet());
    }

    private synchronized void offerOnly(Set<String> names) {
        for (String name : List.copyOf(registrations.keySet())) {
            if (!names.contains(name)) {
                Optional.ofNullable(registrations.remove(name)).ifPresent(ServiceRegistration::unregister);
            }
        }
        names.forEach(name -> registrations.computeIfAbsent(name, this::register));
    }

    private ServiceRegistration<Function> register(String name) {
        Map<String, Object> properties =
                Map.of(CommandProcessor.COMMAND_SCOPE, SCOPE, CommandProcessor.COMMAND_FUNCTION, name);
        return context.registerService(
                Function.class, function(commands, name), FrameworkUtil.asDictionary(properties));
    }

    static String unscoped(String word) {
        return word.startsWith(SCOPE + ":") ? word.substring(SCOPE.length() + 1) : word;
    }

    static Function function(Commands commands, String name) {
        return (session, arguments) -> {
            List<String> words = arguments.stream().map(RuinCommands::word).toList();
            Outcome outcome = commands.run(
                    name, words, new SessionCaller(session, Process.Utils.current(), Thread.currentThread()));
            if (outcome.status() != Outcome.ANSWERED) {
                throw new Failed(outcome.status());
            }
            return outcome;
        };
    }

    private static String word(@Nullable Object value) {
        String word = Interpolation.text(value);
        return word.startsWith("~/") ? System.getProperty("user.home") + word.substring(1) : word;
    }

    private record SessionCaller(CommandSession session, Process process, Thread thread) implements Commands.Caller {
        @Override
        public Path folder() {
            Path folder = session.currentDir();
            return folder == null || folder.equals(Path.of("").toAbsolutePath()) ? Path.of("") : folder;
        }

        @Override
        public PrintStream messages() {
            return process.err();
        }

        @Override
        public boolean isTerminal() {
            return Commands.Caller.super.isTerminal() && Display.isUnredirected(process, Display.MESSAGES);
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
