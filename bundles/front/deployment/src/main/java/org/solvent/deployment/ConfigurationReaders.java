package org.solvent.deployment;

import java.util.Arrays;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.ManagedService;
import org.osgi.service.cm.ManagedServiceFactory;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/**
 * The PIDs that something in the framework reads.
 *
 * @param factories those that may have several configurations: the built-in components have one each
 */
record ConfigurationReaders(Set<String> pids, Set<String> factories) {
    private static final Set<String> MANAGED =
            Set.of(ManagedService.class.getName(), ManagedServiceFactory.class.getName());

    static ConfigurationReaders in(BundleContext context, ServiceComponentRuntime components) {
        ConfigurationReaders readers = new ConfigurationReaders(new TreeSet<>(), new TreeSet<>());
        for (ComponentDescriptionDTO component : components.getComponentDescriptionDTOs()) {
            boolean builtIn = String.valueOf(component.bundle.symbolicName).startsWith("org.solvent.");
            Arrays.stream(component.configurationPid).forEach(pid -> readers.add(pid, !builtIn));
        }
        for (Bundle bundle : context.getBundles()) {
            Stream.ofNullable(bundle.getRegisteredServices())
                    .flatMap(Arrays::stream)
                    .filter(service -> strings(service, Constants.OBJECTCLASS).anyMatch(MANAGED::contains))
                    .flatMap(service -> strings(service, Constants.SERVICE_PID))
                    .forEach(pid -> readers.add(pid, true));
        }
        return readers;
    }

    private void add(String pid, boolean factory) {
        pids.add(pid);
        if (factory) {
            factories.add(pid);
        }
    }

    private static Stream<String> strings(ServiceReference<?> service, String property) {
        Object value = service.getProperty(property);
        Stream<?> values = value instanceof Object[] array
                ? Arrays.stream(array)
                : value instanceof Collection<?> list ? list.stream() : Stream.ofNullable(value);
        return values.map(String::valueOf);
    }

    /** {@code FACTORY~NAME} for a name of that form, or of FileInstall's {@code FACTORY-NAME}; else the name itself. */
    String standardName(String name) {
        int dash = name.indexOf('-');
        return dash > 0 && !pids.contains(name) && factories.contains(name.substring(0, dash))
                ? name.substring(0, dash) + "~" + name.substring(dash + 1)
                : name;
    }

    boolean reads(String standardName) {
        int tilde = standardName.indexOf('~');
        return tilde < 0 ? pids.contains(standardName) : factories.contains(standardName.substring(0, tilde));
    }
}
