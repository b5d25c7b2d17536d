package org.solvent.deployment;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.solvent.admin.Deployment;

/** Loads the configuration files and the deployed bundles at start, and has FileInstall report later changes. */
@Component(immediate = true)
public final class DeployFolder implements Deployment {
    private final DeployedJars jars;
    private final Diagnosis diagnosis;
    private final List<Path> folders;
    private final List<String> configurationProblems = new ArrayList<>();

    @Activate
    public DeployFolder(
            BundleContext context,
            @Reference ConfigurationAdmin configurations,
            @Reference ServiceComponentRuntime components) {
        jars = new DeployedJars(context);
        diagnosis = new Diagnosis(context, components);
        folders = folders(context, "solvent.deploy");
        files(folders(context, "solvent.etc"), ".cfg").forEach(file -> configure(file.toPath(), configurations));
        jars.load(files(folders, ".jar"));
        if (context.getProperty("felix.fileinstall.dir") != null) {
            WatchedJars.register(context, jars);
        }
    }

    private static List<Path> folders(BundleContext context, String property) {
        return Stream.ofNullable(context.getProperty(property)).map(Path::of).toList();
    }

    private static List<File> files(List<Path> folders, String ending) {
        return folders.stream()
                .flatMap(folder -> Stream.ofNullable(folder.toFile().listFiles()))
                .flatMap(Arrays::stream)
                .filter(file ->
                        file.getName().endsWith(ending) && !file.getName().startsWith(".") && file.isFile())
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

    @Override
    public List<String> problems() {
        List<String> problems = new ArrayList<>(configurationProblems);
        for (File jar : files(folders, ".jar")) {
            diagnosis.of(jar, jars.failure(jar)).ifPresent(cause -> problems.add(jar + ": " + cause));
        }
        return problems;
    }
}
