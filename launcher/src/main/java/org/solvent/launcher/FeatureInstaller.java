package org.solvent.launcher;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.FrameworkWiring;
import org.solvent.admin.Features;
import org.solvent.api.BadInputException;

/** Installs and removes the bundles of features. */
final class FeatureInstaller implements Features {
    /** The API is on the class path, where an embedding program shares it, and the framework exports it. */
    private static final String API_JAR = "solvent-api-";

    private final BundleContext context;
    private final Path bundleFolder;
    private final Map<String, FeatureFile> features;
    private final Set<String> installed = new LinkedHashSet<>();

    FeatureInstaller(BundleContext context, Path home, Map<String, FeatureFile> features) {
        this.context = context;
        this.bundleFolder = home.resolve("bundles");
        this.features = features;
    }

    @Override
    public synchronized List<Feature> list() {
        return features.values().stream()
                .map(file ->
                        new Feature(file.name(), file.description(), file.solvers(), installed.contains(file.name())))
                .toList();
    }

    @Override
    public void install(String name) {
        install(List.of(name));
    }

    /** Installs all the features' bundles before it starts any, so that optional imports find each other. */
    synchronized void install(List<String> names) {
        Set<FeatureFile> wanted = new LinkedHashSet<>();
        names.forEach(name -> collect(name, wanted, new HashSet<>()));
        wanted.removeIf(feature -> installed.contains(feature.name()));
        try {
            List<Bundle> toStart = new ArrayList<>();
            for (FeatureFile.Jar jar : jars(wanted.stream())) {
                Bundle bundle = context.installBundle(location(jar));
                if (jar.start()) {
                    toStart.add(bundle);
                }
            }
            for (Bundle bundle : toStart) {
                bundle.start();
            }
        } catch (BundleException e) {
            throw new IllegalStateException("the features " + names + " cannot start: " + e.getMessage(), e);
        }
        wanted.forEach(feature -> installed.add(feature.name()));
    }

    @Override
    public synchronized void remove(String name) {
        FeatureFile feature = feature(name);
        List<String> users = installed.stream()
                .filter(other -> feature(other).includes().contains(name)
                        && !feature(other).jars().isEmpty())
                .toList();
        if (!users.isEmpty() || feature.includes().isEmpty() || name.equals("shell")) {
            throw new BadInputException("the feature " + name + " is needed by "
                    + (users.isEmpty() ? "this shell" : String.join(", ", users) + "; remove those first"));
        }
        installed.removeIf(
                other -> other.equals(name) || feature(other).includes().contains(name));
        List<FeatureFile.Jar> kept = jars(installed.stream().map(this::feature));
        List<Bundle> removed = jars(Stream.of(feature)).stream()
                .filter(jar -> !kept.contains(jar))
                .flatMap(jar -> Stream.ofNullable(context.getBundle(location(jar))))
                .toList();
        try {
            for (Bundle bundle : removed) {
                bundle.uninstall();
            }
        } catch (BundleException e) {
            throw new IllegalStateException("the feature " + name + " cannot be removed: " + e.getMessage(), e);
        }
        context.getBundle().adapt(FrameworkWiring.class).refreshBundles(removed);
    }

    private FeatureFile feature(String name) {
        FeatureFile feature = features.get(name);
        if (feature == null) {
            throw new BadInputException(
                    "there is no feature " + name + "; choose from " + String.join(", ", features.keySet()));
        }
        return feature;
    }

    private void collect(String name, Set<FeatureFile> into, Set<String> seen) {
        if (seen.add(name)) {
            feature(name).includes().forEach(included -> collect(included, into, seen));
            into.add(feature(name));
        }
    }

    private static List<FeatureFile.Jar> jars(Stream<FeatureFile> features) {
        return features.flatMap(feature -> feature.jars().stream())
                .filter(jar -> !jar.fileName().startsWith(API_JAR))
                .distinct()
                .toList();
    }

    // By reference, so that nothing is copied into the cache.
    private String location(FeatureFile.Jar jar) {
        return "reference:" + bundleFolder.resolve(jar.fileName()).toUri();
    }
}
