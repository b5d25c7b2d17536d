package org.solvent.commands.runtime;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;
import org.solvent.api.BadInputException;
import org.solvent.api.Named;
import org.solvent.api.command.Command;
import org.solvent.api.command.CommandInfo;
import org.solvent.io.Words;

/** The commands now registered. They are known by their service properties, and none is loaded until it is wanted. */
final class CommandRegistry {
    private final List<Entry> entries = new CopyOnWriteArrayList<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    /**
     * A registered command.
     *
     * @param kind the model kind that it is the form for; empty for the general form
     */
    record Entry(
            Object registration,
            String name,
            String summary,
            int order,
            String kind,
            int ranking,
            Supplier<@Nullable Command> loader) {
        Command load() {
            Command command = loader.get();
            if (command == null) {
                throw new BadInputException("the command " + name
                        + " could not be started; check its bundle, or see why with SOLVENT_OPTS=-Dsolvent.debug=true");
            }
            return command;
        }
    }

    void add(Object registration, Function<String, @Nullable Object> properties, Supplier<@Nullable Command> loader) {
        if (properties.apply(Named.PROPERTY) instanceof String name && name.matches("[a-z][-a-z0-9]*")) {
            entries.add(new Entry(
                    registration,
                    name,
                    properties.apply(CommandInfo.PREFIX_ + "summary") instanceof String summary ? summary : "",
                    properties.apply(CommandInfo.PREFIX_ + "order") instanceof Integer order ? order : CommandInfo.LAST,
                    properties.apply(CommandInfo.PREFIX_ + "kind") instanceof String kind ? kind : "",
                    properties.apply(Constants.SERVICE_RANKING) instanceof Integer ranking ? ranking : 0,
                    loader));
            listeners.forEach(Runnable::run);
        }
    }

    void remove(Object registration) {
        if (entries.removeIf(entry -> entry.registration().equals(registration))) {
            listeners.forEach(Runnable::run);
        }
    }

    Runnable watch(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** Highest ranking first; of equals, the first to come, so that a newcomer does not displace one by chance. */
    private Stream<Entry> ranked() {
        return entries.stream().sorted(Comparator.comparingInt(Entry::ranking).reversed());
    }

    Map<String, String> summaries() {
        Map<String, String> summaries = new LinkedHashMap<>();
        entries.stream()
                .map(Entry::name)
                .distinct()
                .flatMap(name -> general(name).stream())
                .sorted(Comparator.comparingInt(Entry::order).thenComparing(Entry::name))
                .forEach(entry -> summaries.put(entry.name(), entry.summary()));
        return summaries;
    }

    Optional<Entry> general(String name) {
        return ranked().filter(
                        entry -> entry.name().equals(name) && entry.kind().isEmpty())
                .findFirst();
    }

    Entry require(String name) {
        return general(name)
                .orElseThrow(() -> new BadInputException("there is no command " + Words.quoted(name)
                        + "; the nearest is `" + Words.nearest(name, summaries().keySet())
                        + "`, and --help lists them all"));
    }

    /** The forms that a command takes for particular kinds of model, by kind. */
    Map<String, Entry> forms(String name) {
        Map<String, Entry> forms = new LinkedHashMap<>();
        ranked().filter(entry -> entry.name().equals(name) && !entry.kind().isEmpty())
                .forEach(entry -> forms.putIfAbsent(entry.kind(), entry));
        return forms;
    }
}
