package org.solvent.deployment;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.solvent.api.admin.Deployment;

/**
 * Loads the configuration files and the deployed bundles once, at start. Where FileInstall is to watch the folder,
 * the bundles are left to it.
 */
@Component(immediate = true)
public final class DeployFolder implements Deployment {
    private static final long START_SECONDS = 5;

    private final BundleContext context;
    private final Diagnosis diagnosis;
    private final List<Path> folders;
    private final List<String> configurationProblems = new ArrayList<>();
    private final Map<Path, String> failures = new HashMap<>();

    @Activate
    public DeployFolder(
            BundleContext context,
            @Reference ConfigurationAdmin configurations,
            @Reference ServiceComponentRuntime components) {
        this.context = context;
        diagnosis = new Diagnosis(context, components);
        folders = folders("solvent.deploy");
        files(folders("solvent.etc"), ".cfg").forEach(file -> configure(file, configurations));
        if (context.getProperty("felix.fileinstall.dir") == null) {
            // All are installed before any starts, because one may need another's packages.
            Map<Path, Bundle> installed = new LinkedHashMap<>();
            files(folders, ".jar").forEach(jar -> install(jar).ifPresent(bundle -> installed.put(jar, bundle)));
            installed.forEach(this::start);
        }
    }

    private List<Path> folders(String property) {
        return Stream.ofNullable(context.getProperty(property)).map(Path::of).toList();
    }

    private static List<Path> files(List<Path> folders, String ending) {
        return folders.stream()
                .flatMap(folder -> Stream.ofNullable(folder.toFile().listFiles()))
                .flatMap(Arrays::stream)
                .filter(file ->
                        file.getName().endsWith(ending) && !file.getName().startsWith(".") && file.isFile())
                .map(File::toPath)
                .sorted()
                .toList();
    }

    private void configure(Path file, ConfigurationAdmin configurations) {
        try {
            Properties properties = new Properties();
            properties.load(new StringReader(
                    new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\uFEFF", "")));
            Map<String, Object> values = new HashMap<>();
            properties.stringPropertyNames().forEach(key -> values.put(key, properties.getProperty(key)));
            if (!values.isEmpty()) {
                String pid = file.getFileName().toString().replaceFirst("\\.cfg$", "");
                configurations.getConfiguration(pid, "?").update(FrameworkUtil.asDictionary(values));
            }
        } catch (IOException | IllegalArgumentException e) {
            configurationProblems.add(file + " is ignored (" + e.getMessage() + "); write it as lines of key = value");
        }
    }

    private Optional<Bundle> install(Path jar) {
        try (InputStream in = Files.newInputStream(jar)) {
            return Optional.of(context.installBundle(jar.toFile().toURI().toString(), in));
        } catch (IOException | BundleException e) {
            failures.put(jar, String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    // On another thread, so that an activator which hangs does not hold up every command.
    private void start(Path jar, Bundle bundle) {
        FutureTask<Boolean> task = new FutureTask<>(() -> {
            bundle.start();
            return true;
        });
        Thread thread = new Thread(task, "solvent-deploy");
        thread.setDaemon(true);
        thread.start();
        try {
            task.get(START_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            failures.put(
                    jar, Objects.requireNonNullElse(cause.getCause(), cause).toString());
        } catch (TimeoutException e) {
            failures.put(jar, "it took more than " + START_SECONDS + " s to start");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public List<String> problems() {
        List<String> problems = new ArrayList<>(configurationProblems);
        for (Path jar : files(folders, ".jar")) {
            diagnosis
                    .of(jar, Optional.ofNullable(failures.get(jar)))
                    .ifPresent(cause -> problems.add(jar + ": " + cause));
        }
        return problems;
    }
}
