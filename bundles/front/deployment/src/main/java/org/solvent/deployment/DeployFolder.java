package org.solvent.deployment;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ConfigurationListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.solvent.admin.Deployment;
import org.solvent.admin.FeatureState;

/** Loads the configuration and the deployed bundles at start, and has FileInstall report later changes. */
@Component(immediate = true)
public final class DeployFolder implements Deployment {
    private static final String ENVIRONMENT = "env:";

    private final BundleContext context;
    private final DeployedJars jars;
    private final Diagnosis diagnosis;
    private final Configurator configurator;
    private final List<File> deploy;
    private volatile List<String> featureProblems = List.of();

    @Activate
    public DeployFolder(
            BundleContext context,
            @Reference ConfigurationAdmin configurations,
            @Reference ServiceComponentRuntime components) {
        this.context = context;
        jars = new DeployedJars(context);
        diagnosis = new Diagnosis(context, components);
        deploy = folders("solvent.deploy");
        configurator = new Configurator(
                configurations,
                new ConfigurationSources(folders("solvent.etc", "solvent.deploy"), this::property),
                () -> ConfigurationReaders.in(context, components));
    }

    /** Runs once the features' configurations are known, so that a deployed bundle starts with all its settings. */
    @Activate
    void activate() {
        context.registerService(ConfigurationListener.class, configurator, null);
        configurator.apply();
        jars.load(files(deploy, ".jar"));
        if (context.getProperty("felix.fileinstall.dir") != null) {
            WatchedFiles.register(context, jars, configurator);
        }
    }

    @Reference(
            cardinality = ReferenceCardinality.OPTIONAL,
            policy = ReferencePolicy.DYNAMIC,
            policyOption = ReferencePolicyOption.GREEDY)
    void setFeatures(FeatureState features) {
        featureProblems = features.problems();
        configurator.setFeatures(features.configurations());
        configurator.apply();
    }

    @SuppressWarnings("UnusedVariable") // Declarative Services needs the method, and picks it by its parameter.
    void unsetFeatures(FeatureState replaced) {
        // The launcher withdraws a state only when the next one is there, or when the framework stops.
    }

    private List<File> folders(String... properties) {
        return Arrays.stream(properties)
                .flatMap(property -> Stream.ofNullable(context.getProperty(property)))
                .distinct()
                .map(File::new)
                .toList();
    }

    private @Nullable String property(String name) {
        return name.startsWith(ENVIRONMENT)
                ? System.getenv(name.substring(ENVIRONMENT.length()))
                : context.getProperty(name);
    }

    /** Folder by folder, the files that are not hidden. */
    static List<File> files(List<File> folders, String ending) {
        return folders.stream()
                .flatMap(folder -> Stream.ofNullable(folder.listFiles()))
                .flatMap(files -> Arrays.stream(files).sorted())
                .filter(file ->
                        file.getName().endsWith(ending) && !file.getName().startsWith(".") && file.isFile())
                .toList();
    }

    /** Every command asks this first, so a file saved a moment ago is in force, whether or not it was noticed. */
    @Override
    public List<String> problems() {
        List<String> problems = new ArrayList<>(featureProblems);
        problems.addAll(configurator.apply());
        configurator.awaitDelivery();
        for (File jar : files(deploy, ".jar")) {
            diagnosis.of(jar, jars.failure(jar)).ifPresent(cause -> problems.add(jar + ": " + cause));
        }
        return problems;
    }
}
