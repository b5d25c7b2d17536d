package org.solvent.deployment;

import java.io.File;
import java.util.List;
import java.util.Map;
import org.apache.felix.fileinstall.ArtifactInstaller;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;

/**
 * Takes FileInstall's news of changed files. Left to itself, FileInstall would uninstall a bundle while its
 * replacement is half copied, would read a configuration file by rules of its own, and would tell only a log why
 * either failed.
 */
final class WatchedFiles implements ArtifactInstaller {
    private final DeployedJars jars;
    private final Configurator configurator;

    private WatchedFiles(DeployedJars jars, Configurator configurator) {
        this.jars = jars;
        this.configurator = configurator;
    }

    /** Only to be called where FileInstall is installed. It offers a file to the installer that ranks highest. */
    static void register(BundleContext context, DeployedJars jars, Configurator configurator) {
        context.registerService(
                ArtifactInstaller.class,
                new WatchedFiles(jars, configurator),
                FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_RANKING, 1)));
    }

    private static boolean isJar(File file) {
        return file.getName().endsWith(".jar");
    }

    @Override
    public boolean canHandle(File file) {
        return isJar(file) || file.getName().endsWith(ConfigurationSources.ENDING);
    }

    @Override
    public void install(File file) {
        if (isJar(file)) {
            jars.load(List.of(file));
        }
        configurator.apply();
    }

    @Override
    public void update(File file) {
        install(file);
    }

    @Override
    public void uninstall(File file) throws BundleException {
        if (isJar(file)) {
            jars.unload(file);
        }
        configurator.apply();
    }
}
