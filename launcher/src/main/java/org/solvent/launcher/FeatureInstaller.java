package org.solvent.launcher;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.wiring.FrameworkWiring;
import org.solvent.admin.FeatureState;
import org.solvent.admin.Features;
import org.solvent.api.BadInputException;

/** Installs and removes the bundles and configurations of features. */
final class FeatureInstaller implements Features {
    /** The API is on the class path, where an embedding program shares it, and the framework exports it. */
    private static final String API = "solvent-api";

    private final BundleContext context;
    private final Path bundleFolder;
    private final FeatureCatalogue catalogue;
    /** By file, in the order of installation. */
    private final Map<Path, Installed> installed = new LinkedHashMap<>();

    private @Nullable ServiceRegistration<FeatureState> state;

    private record Installed(FeatureFile feature, List<FeatureState.Configuration> configurations) {}

    FeatureInstaller(BundleContext context, Path home, FeatureCatalogue catalogue) {
        this.context = context;
        this.bundleFolder = home.resolve("bundles");
        this.catalogue = catalogue;
    }

    @Override
    public synchronized List<Feature> list() {
        return catalogue.byName().entrySet().stream()
                .map(named -> new Feature(
                        named.getKey(),
                        named.getValue().description(),
                        named.getValue().solvers(),
                        installed.containsKey(named.getValue().file())))
                .toList();
    }

    @Override
    public void install(String name) {
        install(List.of(name));
    }

    /** Installs all the features' bundles before it starts any, so that optional imports find each other. */
    synchronized void install(List<String> names) {
        Map<Path, Installed> wanted = new LinkedHashMap<>();
        Set<Path> seen = new HashSet<>(installed.keySet());
        names.forEach(name -> collect(catalogue.find(name), wanted, seen));
        installed.putAll(wanted);
        publish();
        try {
            forEachJar(wanted.values(), jar -> context.installBundle(location(jar)));
            forEachJar(wanted.values(), jar -> {
                if (jar.start()) {
                    context.getBundle(location(jar)).start();
                }
            });
        } catch (RuntimeException e) {
            withdraw(wanted.keySet());
            throw e;
        }
    }

    /** Adds a feature after those that it includes, once all that it needs is known to be there. */
    private void collect(FeatureFile feature, Map<Path, Installed> into, Set<Path> seen) {
        if (!seen.add(feature.file())) {
            return;
        }
        for (String name : feature.includes()) {
            collect(included(feature, name), into, seen);
        }
        for (FeatureFile.Jar jar : jars(feature)) {
            Path file = bundleFolder.resolve(jar.id().fileName());
            if (!Files.isRegularFile(file)) {
                throw failure(feature, "there is no " + file);
            }
        }
        FeatureSettings settings = new FeatureSettings(feature, context);
        settings.checkFrameworkProperties();
        into.put(feature.file(), new Installed(feature, settings.configurations()));
    }

    private FeatureFile included(FeatureFile feature, String name) {
        try {
            return catalogue.find(name);
        } catch (BadInputException e) {
            throw new BadInputException(feature.file() + " includes " + name + ": " + e.getMessage(), e);
        }
    }

    private interface JarAction {
        void apply(FeatureFile.Jar jar) throws BundleException;
    }

    private static void forEachJar(Collection<Installed> features, JarAction action) {
        for (Installed each : features) {
            for (FeatureFile.Jar jar : jars(each.feature())) {
                try {
                    action.apply(jar);
                } catch (BundleException e) {
                    throw failure(each.feature(), jar.id().fileName() + " does not start (" + e.getMessage() + ")");
                }
            }
        }
    }

    private static RuntimeException failure(FeatureFile feature, String cause) {
        return feature.isBuiltIn()
                ? new IllegalStateException(feature.file() + ": " + cause)
                : new BadInputException(FeatureCatalogue.unusable(feature.file(), cause));
    }

    @Override
    public synchronized void remove(String name) {
        FeatureFile feature = catalogue.find(name);
        List<FeatureFile> including = installed.values().stream()
                .map(Installed::feature)
                .filter(other -> other.includes().stream()
                        .anyMatch(included -> catalogue.find(included).file().equals(feature.file())))
                .toList();
        String users = including.stream()
                .filter(other -> !other.jars().isEmpty())
                .map(other -> other.id().artifact())
                .collect(Collectors.joining(", "));
        boolean essential = feature.isBuiltIn()
                && Set.of(FeatureCatalogue.MINIMAL, "shell")
                        .contains(feature.id().artifact());
        if (!users.isEmpty() || essential) {
            throw new BadInputException("the feature " + name + " is needed by "
                    + (essential ? "this shell" : users + "; remove those first"));
        }
        withdraw(Stream.concat(Stream.of(feature), including.stream())
                .map(FeatureFile::file)
                .toList());
    }

    private void withdraw(Collection<Path> features) {
        Set<String> unused = locations();
        features.forEach(installed::remove);
        unused.removeAll(locations());
        List<Bundle> removed = unused.stream()
                .flatMap(location -> Stream.ofNullable(context.getBundle(location)))
                .toList();
        try {
            for (Bundle bundle : removed) {
                bundle.uninstall();
            }
        } catch (BundleException e) {
            throw new IllegalStateException("a feature's bundle cannot be removed: " + e.getMessage(), e);
        }
        publish();
        context.getBundle().adapt(FrameworkWiring.class).refreshBundles(removed);
    }

    private void publish() {
        ServiceRegistration<FeatureState> previous = state;
        List<FeatureState.Configuration> configurations = installed.values().stream()
                .flatMap(feature -> feature.configurations().stream())
                .toList();
        state = context.registerService(
                FeatureState.class, new FeatureState(configurations, catalogue.problems()), null);
        if (previous != null) {
            previous.unregister();
        }
    }

    private Set<String> locations() {
        return installed.values().stream()
                .flatMap(each -> jars(each.feature()).stream())
                .map(this::location)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static List<FeatureFile.Jar> jars(FeatureFile feature) {
        return feature.jars().stream()
                .filter(jar -> !jar.id().artifact().equals(API))
                .toList();
    }

    // By reference, so that nothing is copied into the cache.
    private String location(FeatureFile.Jar jar) {
        return "reference:" + bundleFolder.resolve(jar.id().fileName()).toUri();
    }
}
