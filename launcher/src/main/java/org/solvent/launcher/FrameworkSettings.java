package org.solvent.launcher;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Constants;
import org.solvent.admin.Features;
import org.solvent.api.BadInputException;

/** The properties that Felix starts with. */
final class FrameworkSettings {
    private FrameworkSettings() {}

    static Map<String, String> of(Path home, Path deploy, Path cache, boolean watching) {
        Map<String, String> settings = new HashMap<>();
        settings.put(Constants.FRAMEWORK_STORAGE, cache.toString());
        settings.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, apiExports());
        settings.put("felix.cache.locking", "false");
        // The JDK's packages have one provider each, so reading its classes for their uses would only delay the start.
        settings.put("felix.systempackages.calculate.uses", "false");
        settings.put("felix.resolver.parallelism", "1");
        // URL handlers are global to a JVM, and an embedding program may have its own.
        settings.put("felix.service.urlhandlers", "false");
        settings.put("solvent.deploy", deploy.toString());
        settings.put("solvent.home", home.toString());
        // Jetty listens only once `serve` has configured it, however its bundle comes to be started.
        settings.put("org.apache.felix.http.enable", "false");
        settings.put("org.apache.felix.http.host", "127.0.0.1");
        settings.put("solvent.etc", home.resolve("etc").toString());
        if (!Boolean.getBoolean("solvent.debug")) {
            // What goes wrong with a bundle is told in a command's notes, not in stack traces.
            settings.put("felix.log.level", "0");
            settings.put("felix.cm.loglevel", "0");
            settings.put("felix.fileinstall.log.level", "0");
            settings.put("org.ops4j.pax.logging.DefaultServiceLog.level", "NONE");
            settings.put("ds.log.enabled", "false");
        }
        if (watching) {
            settings.put(
                    "felix.fileinstall.dir",
                    Stream.of(home.resolve("etc"), deploy)
                            .filter(Files::isDirectory)
                            .map(folder -> withoutComma(folder, cache))
                            .collect(Collectors.joining(",")));
            settings.put("felix.fileinstall.filter", "[^.].*\\.(jar|cfg)");
            settings.put("felix.fileinstall.subdir.mode", "skip");
            settings.put("felix.fileinstall.poll", "200");
            settings.put("felix.fileinstall.noInitialDelay", "true");
            settings.put("felix.fileinstall.enableConfigSave", "false");
            settings.put(
                    "felix.fileinstall.tmpdir", cache.resolve("fileinstall").toString());
        }
        return settings;
    }

    // FileInstall takes its folders as one list, separated by commas.
    private static String withoutComma(Path folder, Path cache) {
        try {
            return folder.toString().contains(",")
                    ? Files.createSymbolicLink(
                                    Files.createTempDirectory(cache, "watched").resolve("link"), folder)
                            .toString()
                    : folder.toString();
        } catch (IOException e) {
            throw new BadInputException(folder + " cannot be watched; use a folder with no comma in its path", e);
        }
    }

    private static String apiExports() {
        try (JarFile api = new JarFile(jarOf(Features.class).toFile(), false)) {
            return api.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE);
        } catch (IOException e) {
            throw new IllegalStateException(
                    "the solvent-api jar must be on the class path as it is, not repackaged", e);
        }
    }

    static Path jarOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
