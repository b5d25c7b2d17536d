package org.solvent.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.fluid.solver.TransformSolver;

/** Times each chosen case in a JVM of its own, warm, and prints the median times and their ratios. */
public final class Summary {
    private Summary() {}

    public static void main(String[] patterns) throws RunnerException, InterruptedException {
        Map<String, Double> millis = new HashMap<>();
        for (Map.Entry<String, Cases.Case> entry : Cases.ALL.entrySet()) {
            String name = entry.getKey();
            if (patterns.length == 0 || Arrays.stream(patterns).anyMatch(name::contains)) {
                RunResult result = run(name, entry.getValue().heap());
                double time = result.getPrimaryResult().getStatistics().getPercentile(50);
                millis.put(name, time);
                Double operations = Cases.OPERATIONS.get(name);
                if (operations == null) {
                    print(
                            "%-32s %12.3f ms  (heap %s)",
                            name, time, entry.getValue().heap());
                } else {
                    double bytes = Objects.requireNonNull(
                                    result.getSecondaryResults().get("gc.alloc.rate.norm"))
                            .getScore();
                    print("%-32s %12.1f GFLOP/s  (%.0f bytes allocated)", name, operations / time / 1e6, bytes);
                }
                if (name.equals(RenewalCases.THOUSAND_CAPITALS)) {
                    compareWithActuar(time);
                }
            }
        }
        for (Cases.Ratio ratio : Cases.RATIOS) {
            Double slower = millis.get(ratio.slower());
            Double faster = millis.get(ratio.faster());
            if (slower != null && faster != null) {
                print("%s / %s = %.2f", ratio.slower(), ratio.faster(), slower / faster);
            }
        }
    }

    private static RunResult run(String name, String heap) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(Timed.class.getName())
                        .param("name", name)
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MILLISECONDS)
                        .warmupIterations(4)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(5)
                        .measurementTime(TimeValue.milliseconds(500))
                        .forks(1)
                        .addProfiler(GCProfiler.class)
                        .jvmArgs("-Xmx" + heap, "-XX:+UseSerialGC")
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
    }

    private static void compareWithActuar(double ownMillis) throws InterruptedException {
        double[] output = {};
        try {
            Process r = new ProcessBuilder("Rscript", "benchmarks/actuar.R")
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            output = r.inputReader(StandardCharsets.UTF_8)
                    .lines()
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            r.waitFor();
        } catch (IOException e) {
            print("Rscript did not run: %s", String.valueOf(e.getMessage()));
        }
        if (output.length == 0) {
            print("%s", "actuar: skipped; it needs R and its package actuar (Debian: r-cran-actuar)");
            return;
        }
        List<Estimate> own = new TransformSolver()
                .answer(RenewalCases.thousandCapitals(), Control.NONE)
                .rows();
        double gap = 0;
        for (int k = 0; k < own.size(); k++) {
            gap = Math.max(gap, Math.abs(own.get(k).probability() - output[k + 1]));
        }
        print(
                "actuar: %.2f s of CPU, %.0f times as long; largest difference %.1e",
                output[0], 1e3 * output[0] / ownMillis, gap);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is not a dependency.
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
