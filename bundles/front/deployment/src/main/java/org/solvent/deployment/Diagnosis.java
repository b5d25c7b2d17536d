package org.solvent.deployment;

import java.io.File;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** Says, from the framework's present state, why a deployed jar is not at work. */
final class Diagnosis {
    private static final Pattern PACKAGE = Pattern.compile("osgi\\.wiring\\.package=([^)]+)\\)");
    private static final Pattern LEAST_VERSION = Pattern.compile("version>=([^)]+)\\)");

    private final BundleContext context;
    private final ServiceComponentRuntime components;

    Diagnosis(BundleContext context, ServiceComponentRuntime components) {
        this.context = context;
        this.components = components;
    }

    Optional<String> of(File jar, Optional<String> failure) {
        Optional<Bundle> installed = Optional.ofNullable(context.getBundle(DeployedJars.location(jar)));
        String stillRunning = installed
                .filter(bundle -> bundle.getState() == Bundle.ACTIVE)
                .map(bundle -> " (meanwhile " + name(bundle) + " stays in use)")
                .orElse("");
        Optional<String> defect = DeployedJars.defect(jar);
        if (defect.isPresent()) {
            return Optional.of(defect.get() + stillRunning);
        }
        if (installed.isEmpty() || (failure.isPresent() && !stillRunning.isEmpty())) {
            return failure.map(cause ->
                    "this bundle could not be installed (" + cause + "); correct it or remove it" + stillRunning);
        }
        Bundle bundle = installed.get();
        if (bundle.getState() == Bundle.ACTIVE) {
            return failedComponent(bundle);
        }
        return Optional.of(name(bundle) + " is not running: "
                + missingRequirement(bundle).or(() -> failure).orElse("it was stopped"));
    }

    private static String name(Bundle bundle) {
        return "the bundle " + bundle.getSymbolicName() + " " + bundle.getVersion();
    }

    private Optional<String> missingRequirement(Bundle bundle) {
        FrameworkWiring wiring = context.getBundle(0).adapt(FrameworkWiring.class);
        for (BundleRequirement need : bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
            Map<String, String> directives = need.getDirectives();
            boolean binding = directives.getOrDefault("resolution", "mandatory").equals("mandatory")
                    && directives.getOrDefault("effective", "resolve").equals("resolve");
            if (binding && wiring.findProviders(need).isEmpty()) {
                return Optional.of(explain(directives.getOrDefault("filter", need.getNamespace())));
            }
        }
        return Optional.empty();
    }

    private String explain(String filter) {
        Matcher name = PACKAGE.matcher(filter);
        if (!name.find()) {
            return "it needs " + filter + ", which nothing here provides";
        }
        Matcher version = LEAST_VERSION.matcher(filter);
        String needed = name.group(1) + (version.find() ? " " + version.group(1) : "");
        return exportedVersion(name.group(1))
                .map(present -> "it was built for " + needed + ", and this installation has " + present
                        + "; build it again against this version")
                .orElse("it needs the package " + needed + "; embed it, or deploy a bundle that exports it");
    }

    private Optional<Object> exportedVersion(String packageName) {
        return Arrays.stream(context.getBundles())
                .flatMap(bundle -> Stream.ofNullable(bundle.adapt(BundleRevision.class)))
                .flatMap(revision -> revision.getDeclaredCapabilities(BundleRevision.PACKAGE_NAMESPACE).stream())
                .map(BundleCapability::getAttributes)
                .filter(attributes -> packageName.equals(attributes.get(BundleRevision.PACKAGE_NAMESPACE)))
                .map(attributes -> attributes.getOrDefault("version", "another version"))
                .findFirst();
    }

    private Optional<String> failedComponent(Bundle bundle) {
        for (ComponentDescriptionDTO description : components.getComponentDescriptionDTOs(bundle)) {
            for (ComponentConfigurationDTO instance : components.getComponentConfigurationDTOs(description)) {
                String which = "in " + name(bundle) + ", the component " + description.name;
                if (instance.state == ComponentConfigurationDTO.FAILED_ACTIVATION) {
                    return Optional.of(which + " failed to start: "
                            + String.valueOf(instance.failure)
                                    .lines()
                                    .findFirst()
                                    .orElse(""));
                }
                if (instance.state == ComponentConfigurationDTO.UNSATISFIED_REFERENCE) {
                    return Optional.of(which + " waits for its reference " + instance.unsatisfiedReferences[0].name);
                }
            }
        }
        return Optional.empty();
    }
}
