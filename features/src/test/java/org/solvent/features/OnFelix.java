package org.solvent.features;

import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import javax.inject.Inject;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.CoreOptions;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.solvent.api.engine.Engine;
import org.solvent.api.engine.Run;
import org.solvent.api.engine.SolverInfo;
import org.solvent.api.model.Model;
import org.solvent.api.model.ModelReader;
import org.solvent.api.solver.Question;

/** Starts a fresh Felix for each test, with the bundles of the features and with FileInstall watching a folder. */
@RunWith(PaxExam.class)
public abstract class OnFelix {
    private static final Pattern BUNDLE = Pattern.compile("\\{\"id\": \"[^:]+:([^:]+):([^\"]+)\"}");

    @Inject
    protected BundleContext context;

    @Inject
    protected Engine engine;

    @Inject
    protected ModelReader models;

    @Configuration
    public Option[] configuration() throws IOException {
        String deploy = Files.createTempDirectory(Path.of("target"), "deploy")
                .toAbsolutePath()
                .toString();
        List<Option> options = new ArrayList<>(List.of(
                CoreOptions.junitBundles(),
                CoreOptions.systemProperty("org.ops4j.pax.logging.DefaultServiceLog.level")
                        .value("ERROR"),
                CoreOptions.frameworkProperty("solvent.deploy").value(deploy),
                CoreOptions.frameworkProperty("felix.fileinstall.dir").value(deploy),
                CoreOptions.frameworkProperty("felix.fileinstall.poll").value("100"),
                CoreOptions.frameworkProperty("felix.fileinstall.log.level").value("0"),
                CoreOptions.frameworkProperty("felix.fileinstall.noInitialDelay")
                        .value("true")));
        for (String feature : List.of("minimal", "transform", "simulation", "hot-deploy")) {
            BUNDLE.matcher(Files.readString(Path.of("target/classes/features", feature + ".json")))
                    .results()
                    .map(id -> Path.of("target/bundles", id.group(1) + "-" + id.group(2) + ".jar"))
                    .forEach(jar -> options.add(CoreOptions.bundle("reference:" + jar.toUri())));
        }
        return options.toArray(Option[]::new);
    }

    /** Its true answer is 0.8 / e. */
    protected Question question() {
        Model model = models.of(
                        Map.of("claims", Map.of("law", "exponential", "rate", 1), "frequency", 1, "loading", 0.25))
                .build()
                .model();
        return Question.of(model, new double[] {5}, new double[] {Double.POSITIVE_INFINITY});
    }

    protected String whoAnswers() {
        SolverInfo solver = engine.ruin(question(), Run.DEFAULT).solver();
        return solver.name().equals("transform") ? "transform" : solver.name() + "@" + solver.version();
    }

    Bundle start(TrialBundle trial) throws Exception {
        Bundle bundle = context.installBundle(trial.name() + trial.version(), trial.stream());
        bundle.start();
        return bundle;
    }

    /** The limit only keeps a broken build from hanging; it is no measure of speed. */
    protected static void eventually(String what, Callable<Boolean> condition) throws Exception {
        for (int attempt = 0; attempt < 600 && !condition.call(); attempt++) {
            Thread.sleep(50);
        }
        assertTrue(what, condition.call());
    }

    protected static void assertSays(String message, String... parts) {
        for (String part : parts) {
            assertTrue("'" + part + "' in: " + message, message.contains(part));
        }
    }
}
