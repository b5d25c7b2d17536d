package org.solvent.io;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.osgi.framework.Constants;
import org.solvent.api.Named;

/**
 * The registered services of one sort, by name. Of several with one name, the highest ranking counts.
 *
 * @param <S> the service interface
 */
public final class Whiteboard<S> {
    private final Map<Object, Entry<S>> entries = new LinkedHashMap<>();
    private volatile Map<String, S> byName = Map.of();

    private record Entry<S>(String name, int ranking, S service) {}

    public synchronized void add(S service, Map<String, ?> properties) {
        if (properties.get(Named.PROPERTY) instanceof String name) {
            int ranking = properties.get(Constants.SERVICE_RANKING) instanceof Integer given ? given : 0;
            entries.put(identity(properties), new Entry<>(name.toLowerCase(Locale.ROOT), ranking, service));
            publish();
        }
    }

    public synchronized void remove(Map<String, ?> properties) {
        entries.remove(identity(properties));
        publish();
    }

    private static Object identity(Map<String, ?> properties) {
        return properties.get(Constants.SERVICE_ID) + " " + properties.get(Named.PROPERTY);
    }

    private void publish() {
        Map<String, S> best = new TreeMap<>();
        entries.values().stream()
                .sorted(Comparator.comparingInt(Entry::ranking))
                .forEach(entry -> best.put(entry.name(), entry.service()));
        byName = Collections.unmodifiableMap(best);
    }

    /** The services now, in the order of their names. */
    public Map<String, S> byName() {
        return byName;
    }
}
