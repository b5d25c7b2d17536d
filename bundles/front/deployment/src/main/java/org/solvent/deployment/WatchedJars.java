package org.solvent.deployment;

import java.io.File;
import java.util.List;
import org.apache.felix.fileinstall.ArtifactInstaller;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/**
 * Takes FileInstall's news of changed jars. Left to itself, FileInstall would uninstall a bundle while its
 * replacement is half copied, and would tell only a log why one failed.
 */
final class WatchedJars implements ArtifactInstaller {
    private final DeployedJars jars;

    private WatchedJars(DeployedJars jars) {
        this.jars = jars;
    }

    /** Only to be called where FileInstall is installed. */
    static void register(BundleContext context, DeployedJars jars) {
        context.registerService(ArtifactInstaller.class, new WatchedJars(jars), null);
    }

    @Override
    public boolean canHandle(File file) {
        return file.getName().endsWith(".jar");
    }

    @Override
    public void install(File file) {
        jars.load(List.of(file));
    }

    @Override
    public void update(File file) {
        jars.load(List.of(file));
    }

    @Override
    public void uninstall(File file) throws BundleException {
        jars.unload(file);
    }
}
