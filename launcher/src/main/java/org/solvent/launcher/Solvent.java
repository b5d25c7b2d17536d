package org.solvent.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

        /** Adds a feature. With none, {@code full} starts. */
        public Builder feature(String name) {
            features.add(name);
            return this;
        }

        /** Names the folder of extra bundles, in place of {@code deploy/} in the installation. */
        public Builder deploy(Path folder) {
            if (!Files.isDirectory(folder)) {
                throw new BadInputException(
                        folder + ": there is no such folder to deploy from; create it, or name another");
            }
            deploy = folder.toAbsolutePath().normalize();
            return this;
        }

        /** Keeps watching the deploy folder and the configuration files, and applies each change. */
        public Builder watch() {
            watching = true;
            return this;
        }

        public Solvent start() {
            // Read while the framework starts.
            CompletableFuture<Map<String, FeatureFile>> known =
                    CompletableFuture.supplyAsync(() -> FeatureFile.readAll(home.resolve("features")));
            Solvent solvent = new Solvent(this);
            try {
                solvent.framework.start();
                FeatureInstaller installer = new FeatureInstaller(solvent.context(), home, known.join());
                solvent.context().registerService(Features.class, installer, null);
                List<String> wanted = new ArrayList<>(features.isEmpty() ? List.of("full") : features);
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
        framework = new Felix(FrameworkSettings.of(builder.home, builder.deploy, cache, builder.watching));
    }

    /** Prepares to start the installation in a folder: the one that holds {@code bin} and {@code bundles}. */
    public static Builder at(Path home) {
        return new Builder(home);
    }

    /** A service, such as the {@code Engine} or the {@code ModelReader}. */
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
