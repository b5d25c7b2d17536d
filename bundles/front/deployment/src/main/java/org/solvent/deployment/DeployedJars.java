package org.solvent.deployment;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/** Keeps the framework's bundles in step with jar files. A jar that is not whole leaves the running version alone. */
final class DeployedJars {
    private static final long PATIENCE_SECONDS = 5;

    private final BundleContext context;
    /** By location, each file's size and time when it was last loaded. */
    private final Map<String, String> loaded = new LinkedHashMap<>();

    private final Map<String, String> failures = new ConcurrentHashMap<>();
    private final Set<String> awaitingStart = new LinkedHashSet<>();

    DeployedJars(BundleContext context) {
        this.context = context;
    }

    /** Why a jar's bundle is not what the file holds, if it is not. */
    Optional<String> failure(File jar) {
        return Optional.ofNullable(failures.get(location(jar)));
    }

    static String location(File jar) {
        try {
            return new File(
                            Objects.requireNonNull(jar.getAbsoluteFile().getParentFile())
                                    .getCanonicalFile(),
                            jar.getName())
                    .toURI()
                    .toString();
        } catch (IOException e) {
            return jar.toURI().toString();
        }
    }

    /** What makes a file no bundle, if anything does. */
    static Optional<String> defect(File jar) {
        try (JarFile file = new JarFile(jar, false)) {
            Manifest manifest = file.getManifest();
            return manifest == null || manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) == null
                    ? Optional.of("this jar is not an OSGi bundle; build it with bnd")
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.of("this jar is corrupt or only partly copied; copy it again");
        }
    }

    /** Installs or updates all the jars before it starts any, because one may need another's packages. */
    synchronized void load(List<File> jars) {
        for (File jar : jars) {
            String location = location(jar);
            String stamp = jar.length() + " " + jar.lastModified();
            if (stamp.equals(loaded.get(location)) || defect(jar).isPresent()) {
                continue;
            }
            loaded.put(location, stamp);
            failures.remove(location);
            awaitingStart.add(location);
            Bundle existing = context.getBundle(location);
            try (InputStream in = Files.newInputStream(jar.toPath())) {
                if (existing == null) {
                    context.installBundle(location, in);
                } else {
                    existing.stop();
                    existing.update(in);
                    refresh(existing);
                }
            } catch (IOException | BundleException e) {
                failures.put(location, String.valueOf(e.getMessage()));
            }
        }
        awaitingStart.removeIf(this::start);
    }

    synchronized void unload(File jar) throws BundleException {
        String location = location(jar);
        loaded.remove(location);
        failures.remove(location);
        Bundle bundle = context.getBundle(location);
        if (bundle != null) {
            bundle.uninstall();
            refresh(bundle);
        }
    }

    // Rewires whatever used the old classes, so that they can be collected.
    private void refresh(Bundle bundle) {
        FutureTask<Boolean> done = new FutureTask<>(() -> true);
        wiring().refreshBundles(List.of(bundle), event -> done.run());
        await(done, bundle.getLocation());
    }

    private FrameworkWiring wiring() {
        return context.getBundle(0).adapt(FrameworkWiring.class);
    }

    /** Returns false for a bundle that lacks something which a later jar may bring. */
    private boolean start(String location) {
        Bundle bundle = context.getBundle(location);
        if (bundle == null || !wiring().resolveBundles(List.of(bundle))) {
            return bundle == null;
        }
        // On another thread, so that an activator which hangs does not hold up every command.
        FutureTask<Boolean> task = new FutureTask<>(() -> {
            bundle.start();
            return true;
        });
        Thread thread = new Thread(task, "solvent-deploy");
        thread.setDaemon(true);
        thread.start();
        await(task, location);
        return true;
    }

    private void await(Future<Boolean> task, String location) {
        try {
            task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            failures.put(
                    location,
                    Objects.requireNonNullElse(cause.getCause(), cause).toString());
        } catch (TimeoutException e) {
            failures.put(location, "it took more than " + PATIENCE_SECONDS + " s to start");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
