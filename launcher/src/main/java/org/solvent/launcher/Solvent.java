package org.solvent.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.apache.felix.framework.Felix;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.solvent.admin.Features;
import org.solvent.api.BadInputException;

/**
 * A running Solvent, for a Java program. Put the installation's {@code lib/*} on the class path.
 *
 * <pre>{@code
 * try (Solvent solvent = Solvent.at(home).start()) {
 *     Model model = solvent.service(ModelReader.class).read(file).build().model();
 *     Question question = Question.of(model, new double[] {30}, new double[] {5});
 *     System.out.println(solvent.service(Engine.class).ruin(question, Run.DEFAULT).rows());
 * }
 * }</pre>
 */
public final class Solvent implements AutoCloseable {
    private static final long STOP_MILLIS = 3_000;

    private final Framework framework;
    private final Path cache;

    /** How to start. */
    public static final class Builder {
        private final Path home;
        private final List<String> features = new ArrayList<>();
        private Path deploy;
        private boolean watching;

        private Builder(Path home) {
            this.home = home.toAbsolutePath().normalize();
            deploy = this.home.resolve("deploy");
        }

        /**
         * Adds a feature to {@code minimal}, which always starts. With none, {@code full} starts.
         *
         * @return this builder
         */
        public Builder feature(String name) {
            features.add(name);
            return this;
        }

        /**
         * Names the folder of extra bundles and configuration files, in place of {@code deploy/} in the installation.
         *
         * @return this builder
         * @throws BadInputException if there is no such folder
         */
        public Builder deploy(Path folder) {
            if (!Files.isDirectory(folder)) {
                throw new BadInputException(
                        folder + ": there is no such folder to deploy from; create it, or name another");
            }
            deploy = folder.toAbsolutePath().normalize();
            return this;
        }

        /**
         * Keeps watching the deploy folder and the configuration files, and applies each change.
         *
         * @return this builder
         */
        public Builder watch() {
            watching = true;
            return this;
        }

        /**
         * Starts the framework and the features.
         *
         * @return the running Solvent, which the caller closes
         * @throws BadInputException if the folder is no installation, or a feature is unknown or cannot be used
         * @throws IllegalStateException if a built-in bundle is missing or does not start
         */
        public Solvent start() {
            // Read while the framework starts.
            CompletableFuture<FeatureCatalogue> known = CompletableFuture.supplyAsync(() -> new FeatureCatalogue(home));
            Solvent solvent = new Solvent(this);
            try {
                solvent.framework.start();
                FeatureInstaller installer = new FeatureInstaller(solvent.context(), home, known.join());
                solvent.context().registerService(Features.class, installer, null);
                List<String> wanted = new ArrayList<>(List.of(FeatureCatalogue.MINIMAL));
                wanted.addAll(features.isEmpty() ? List.of("full") : features);
                if (watching) {
                    wanted.add("hot-deploy");
                }
                installer.install(wanted);
                return solvent;
            } catch (CompletionException e) {
                solvent.close();
                throw e.getCause() instanceof RuntimeException cause ? cause : e;
            } catch (BundleException | RuntimeException e) {
                solvent.close();
                throw e instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
            }
        }
    }

    private Solvent(Builder builder) {
        try {
            // Felix's lock does not keep a second process out of a cache, so each has its own.
            cache = Files.createTempDirectory("solvent-");
        } catch (IOException e) {
            throw new BadInputException(
                    "no temporary folder can be made in " + System.getProperty("java.io.tmpdir")
                            + "; name a writable one with TMPDIR",
                    e);
        }
        framework = felix(FrameworkSettings.of(builder.home, builder.deploy, cache, builder.watching));
    }

    /** Felix writes Java's version in the default locale's digits, and cannot read back any but 0 to 9. */
    private static synchronized Framework felix(Map<String, String> settings) {
        Locale formats = Locale.getDefault(Locale.Category.FORMAT);
        if (formats.equals(Locale.ROOT) || String.format(formats, "%d", 0).equals("0")) {
            return new Felix(settings);
        }
        Locale.setDefault(Locale.Category.FORMAT, Locale.ROOT);
        try {
            return new Felix(settings);
        } finally {
            Locale.setDefault(Locale.Category.FORMAT, formats);
        }
    }

    /** Prepares to start the installation in a folder: the one that holds {@code bin} and {@code bundles}. */
    public static Builder at(Path home) {
        return new Builder(home);
    }

    /**
     * Finds a service, such as the {@code Engine} or the {@code ModelReader}.
     *
     * @return the one that ranks highest
     * @throws IllegalStateException if no installed bundle provides it
     */
    public <S> S service(Class<S> type) {
        ServiceReference<S> reference = context().getServiceReference(type);
        S service = reference == null ? null : context().getService(reference);
        if (service == null) {
            throw new IllegalStateException("no installed bundle provides " + type.getName());
        }
        return service;
    }

    /** The framework's context, for managing bundles and services directly. */
    public BundleContext context() {
        return framework.getBundleContext();
    }

    /** Stops the framework and removes its cache. */
    @Override
    public void close() {
        try {
            framework.stop();
            framework.waitForStop(STOP_MILLIS);
        } catch (BundleException e) {
            throw new IllegalStateException("the framework did not stop", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            delete(cache.toFile());
        }
    }

    private static boolean delete(File file) {
        if (!Files.isSymbolicLink(file.toPath())) {
            Stream.ofNullable(file.listFiles()).flatMap(Arrays::stream).forEach(Solvent::delete);
        }
        return file.delete();
    }
}
