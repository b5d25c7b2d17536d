package org.solvent.features;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;
import org.solvent.api.engine.Comparison;
import org.solvent.api.engine.Result;
import org.solvent.api.engine.Run;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;

/** Solver bundles come, change and go while questions are asked. */
public class SwappingIT extends OnFelix {
    @Test
    public void builtInSolversAnswerThroughServices() {
        Result<Estimate> result = engine.ruin(question(), Run.DEFAULT);
        assertEquals(0.8 / Math.E, result.rows().get(0).probability(), 1e-12);
        assertEquals("org.solvent.fluid", result.solver().bundle());
        Comparison comparison = engine.compare(question(), Run.DEFAULT);
        assertEquals(2, comparison.results().size());
        assertEquals(List.of(), comparison.disagreements());
    }

    @Test
    public void lifeCycleChangesWhoAnswersAsTheRankingSays() throws Exception {
        Bundle bundle = start(TrialBundle.of("own", 1, 500));
        assertEquals("own@1.0.0", whoAnswers());
        bundle.update(TrialBundle.of("own", 2, 50).stream());
        assertEquals("transform", whoAnswers());
        bundle.update(TrialBundle.of("own", 3, 500).stream());
        assertEquals("own@3.0.0", whoAnswers());
        bundle.stop();
        assertEquals("transform", whoAnswers());
        bundle.start();
        assertEquals("own@3.0.0", whoAnswers());
        bundle.uninstall();
        assertEquals("transform", whoAnswers());
    }

    @Test
    public void twoVersionsStandSideBySideAndCanBeCompared() throws Exception {
        start(TrialBundle.of("own", 10, 500));
        start(TrialBundle.of("own", 9, 500));
        assertEquals("own@10.0.0", whoAnswers());
        assertEquals(
                0.009,
                engine.ruin(question(), Run.DEFAULT.withSolver("own@9.0.0"))
                        .rows()
                        .get(0)
                        .probability(),
                0);
        Comparison comparison = engine.compare(question(), Run.DEFAULT.withSolver("own"));
        assertEquals(2, comparison.results().size());
        assertSays(comparison.disagreements().get(0), "com.example.own 10.0.0", "com.example.own 9.0.0");
    }

    @Test
    public void aLongComputationPassesToTheSuccessor() throws Exception {
        Bundle bundle = start(TrialBundle.of("own", 1, 500).that("hangs"));
        FutureTask<String> asked = new FutureTask<>(this::whoAnswers);
        new Thread(asked).start();
        Thread.sleep(200);
        bundle.update(TrialBundle.of("own", 2, 500).stream());
        assertEquals("own@2.0.0", asked.get(30, TimeUnit.SECONDS));
    }

    @Test
    public void tenThousandQuestionsSurviveAHundredSwaps() throws Exception {
        Bundle bundle = start(TrialBundle.of("own", 1, 500));
        Question question = question();
        // Questions are let through a hundred at a time as each swap begins, so that the two always overlap.
        Semaphore released = new Semaphore(0);
        Set<String> versions = ConcurrentHashMap.newKeySet();
        ExecutorService threads = Executors.newFixedThreadPool(4);
        List<Future<Integer>> counts = new ArrayList<>();
        for (int thread = 0; thread < 4; thread++) {
            Run run = thread % 2 == 0 ? Run.DEFAULT : Run.DEFAULT.withSolver("own");
            counts.add(threads.submit(() -> {
                int right = 0;
                for (int k = 0; k < 2_500; k++) {
                    released.acquire();
                    Result<Estimate> result = engine.ruin(question, run);
                    versions.add(result.solver().version());
                    String giver = Math.round(1000 * result.rows().get(0).probability()) + ".0.0";
                    right += result.solver().name().equals("own")
                                    && result.solver().version().equals(giver)
                            ? 1
                            : 0;
                }
                return right;
            }));
        }
        List<WeakReference<ClassLoader>> oldLoaders = new ArrayList<>();
        for (int version = 2; version <= 101; version++) {
            oldLoaders.add(new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader()));
            InputStream next = TrialBundle.of("own", version, 500).stream();
            released.release(100);
            bundle.update(next);
            CountDownLatch refreshed = new CountDownLatch(1);
            context.getBundle(0)
                    .adapt(FrameworkWiring.class)
                    .refreshBundles(List.of(bundle), event -> refreshed.countDown());
            assertTrue(refreshed.await(30, TimeUnit.SECONDS));
        }
        for (Future<Integer> count : counts) {
            assertEquals(2_500, (int) count.get(120, TimeUnit.SECONDS));
        }
        threads.shutdown();
        assertTrue("answers came from " + versions.size() + " versions", versions.size() > 20);
        eventually("every old class loader is collected", () -> {
            System.gc();
            return oldLoaders.stream().allMatch(loader -> loader.get() == null);
        });
    }
}
