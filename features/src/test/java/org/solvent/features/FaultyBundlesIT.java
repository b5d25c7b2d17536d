package org.solvent.features;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.inject.Inject;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.solvent.admin.Deployment;
import org.solvent.api.engine.Run;
import org.solvent.api.engine.SolverFailedException;

/** A bad bundle is named with its fault, and takes nothing else down. */
public class FaultyBundlesIT extends OnFelix {
    @Inject
    private Deployment deployment;

    private Path jar() {
        return Path.of(context.getProperty("solvent.deploy"), "own.jar");
    }

    private void expectProblem(String cause) throws Exception {
        eventually(
                "a problem with: " + cause,
                () -> String.join("\n", deployment.problems()).contains(cause));
        assertSays(deployment.problems().get(0), "own.jar");
    }

    @Test
    public void aFailingSolverIsNamedAndNoOtherTakesItsPlace() throws Exception {
        Map<String, String> causes = Map.of(
                "throws", "singular matrix",
                "hangs", "timeout of 0.3 s",
                "returns NaN", "a probability of NaN",
                "returns 1.5", "a probability of 1.5");
        for (Map.Entry<String, String> cause : causes.entrySet()) {
            Bundle bundle = start(TrialBundle.of("own", 1, 500).that(cause.getKey()));
            Run run = cause.getKey().equals("hangs") ? Run.DEFAULT.withTimeout(Duration.ofMillis(300)) : Run.DEFAULT;
            String message = assertThrows(SolverFailedException.class, () -> engine.ruin(question(), run))
                    .getMessage();
            assertSays(message, "com.example.own 1.0.0", cause.getValue());
            assertEquals(
                    0.8 / Math.E,
                    engine.ruin(question(), Run.DEFAULT.withSolver("transform"))
                            .rows()
                            .get(0)
                            .probability(),
                    1e-12);
            bundle.uninstall();
        }
    }

    @Test
    public void theDeployFolderInstallsUpdatesAndWithdraws() throws Exception {
        Files.write(jar(), TrialBundle.of("own", 1, 500).bytes());
        eventually("it is installed", () -> whoAnswers().equals("own@1.0.0"));
        assertEquals(List.of(), deployment.problems());

        byte[] next = TrialBundle.of("own", 2, 500).bytes();
        Files.write(jar(), Arrays.copyOf(next, next.length / 2));
        expectProblem("corrupt or only partly copied");
        Thread.sleep(600);
        assertEquals("own@1.0.0", whoAnswers());

        Files.write(jar(), next);
        eventually("it is updated", () -> whoAnswers().equals("own@2.0.0"));
        Files.delete(jar());
        eventually("it is withdrawn", () -> whoAnswers().equals("transform"));
    }

    @Test
    public void jarsThatCannotRunAreExplained() throws Exception {
        Files.writeString(jar(), "not a jar");
        expectProblem("corrupt");
        Files.write(jar(), new TrialBundle("own", 1, 500, "answers", "[2,3)").bytes());
        expectProblem(
                "com.example.own 1.0.0 is not running: it was built for org.solvent.api.solver 2.0.0, and this installation has 1.1.0");
        Files.write(jar(), TrialBundle.of("own", 2, 500).that("fails-to-start").bytes());
        expectProblem("com.example.own 2.0.0 is not running: java.lang.IllegalStateException: no licence");
        assertEquals("transform", whoAnswers());
    }
}
