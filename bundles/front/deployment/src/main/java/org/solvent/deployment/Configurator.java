package org.solvent.deployment;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ConfigurationEvent;
import org.osgi.service.cm.ConfigurationListener;
import org.solvent.admin.FeatureState;
import org.solvent.io.Words;

/** Keeps Configuration Admin in step with the features and the files, which override them key by key. */
final class Configurator implements ConfigurationListener {
    /** A configuration of our own, whose event follows those of all earlier changes. */
    private static final String MARKER = "org.solvent.deployment.marker";
    /** Delivery takes milliseconds; this only keeps a component that hangs from holding up every command. */
    private static final long DELIVERY_SECONDS = 5;

    private final ConfigurationAdmin admin;
    private final ConfigurationSources files;
    private final Supplier<ConfigurationReaders> readers;
    private final Semaphore markerDelivered = new Semaphore(0);
    private List<FeatureState.Configuration> ofFeatures = List.of();
    private Map<String, Map<String, Object>> applied = Map.of();
    private boolean undelivered;

    Configurator(ConfigurationAdmin admin, ConfigurationSources files, Supplier<ConfigurationReaders> readers) {
        this.admin = admin;
        this.files = files;
        this.readers = readers;
    }

    synchronized void setFeatures(List<FeatureState.Configuration> configurations) {
        ofFeatures = configurations;
    }

    /** Reads the files again, applies what has changed, and returns what is wrong. */
    synchronized List<String> apply() {
        ConfigurationSources.Reading reading = files.read();
        List<String> problems = new ArrayList<>(reading.problems());
        List<FeatureState.Configuration> sources = new ArrayList<>(ofFeatures);
        sources.addAll(reading.configurations());
        Map<String, Map<String, Object>> wanted = sources.isEmpty() ? Map.of() : merged(sources, problems);
        try {
            for (Map.Entry<String, Map<String, Object>> entry : wanted.entrySet()) {
                if (!same(entry.getValue(), applied.get(entry.getKey()))) {
                    configuration(entry.getKey()).update(FrameworkUtil.asDictionary(entry.getValue()));
                    undelivered = true;
                }
            }
            for (String pid : applied.keySet()) {
                if (!wanted.containsKey(pid)) {
                    configuration(pid).delete();
                    undelivered = true;
                }
            }
            applied = wanted;
        } catch (IOException | IllegalArgumentException e) {
            problems.add("a configuration was not applied (" + e.getMessage() + "); check the files in etc/");
        }
        return problems;
    }

    private Map<String, Map<String, Object>> merged(List<FeatureState.Configuration> sources, List<String> problems) {
        ConfigurationReaders known = readers.get();
        Map<String, Map<String, Object>> merged = new HashMap<>();
        for (FeatureState.Configuration source : sources) {
            String pid = known.standardName(source.pid());
            boolean read = known.reads(pid);
            if (!read) {
                problems.add(source.source() + ": nothing reads the configuration " + pid
                        + "; the nearest that something does read is " + Words.nearest(pid, known.pids()));
            }
            // A plain one waits for its reader. A second one for a built-in component would start a second copy.
            if (read || !pid.contains("~")) {
                merged.computeIfAbsent(pid, absent -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER))
                        .putAll(source.values());
            }
        }
        return merged;
    }

    private static boolean same(Map<String, Object> values, @Nullable Map<String, Object> old) {
        return old != null
                && old.size() == values.size()
                && values.keySet().stream().allMatch(key -> Objects.deepEquals(values.get(key), old.get(key)));
    }

    private Configuration configuration(String pid) throws IOException {
        int tilde = pid.indexOf('~');
        return tilde < 0
                ? admin.getConfiguration(pid, "?")
                : admin.getFactoryConfiguration(pid.substring(0, tilde), pid.substring(tilde + 1), "?");
    }

    /** Returns once the components have heard of every change: Configuration Admin tells them on one thread. */
    synchronized void awaitDelivery() {
        if (undelivered) {
            undelivered = false;
            try {
                markerDelivered.drainPermits();
                configuration(MARKER).update(FrameworkUtil.asDictionary(Map.of("time", System.nanoTime())));
                markerDelivered.tryAcquire(DELIVERY_SECONDS, TimeUnit.SECONDS);
            } catch (IOException e) {
                throw new IllegalStateException("Configuration Admin cannot write to the framework's cache", e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    @Override
    public void configurationEvent(ConfigurationEvent event) {
        if (event.getPid().equals(MARKER)) {
            markerDelivered.release();
        }
    }
}
