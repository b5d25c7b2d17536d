package org.solvent.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.solvent.api.fit.Fitter;
import org.solvent.api.fit.Observations;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.distributions.LawService;
import org.solvent.distributions.PhaseTypeService;
import org.solvent.fitting.BuiltInFitters;
import org.solvent.io.claims.ModelData;
import org.solvent.lattice.LatticeSolver;

/** Public claims files, which are not part of the project. They are timed if SOLVENT_DATA names their folder. */
final class DataCases {
    private static final Path FOLDER = Path.of(Objects.requireNonNullElse(System.getenv("SOLVENT_DATA"), ""))
            .toAbsolutePath();

    private DataCases() {}

    static void register() {
        if (!Files.exists(FOLDER.resolve("danishuni.csv"))) {
            return;
        }
        Cases.add(
                "lattice-observed",
                new LatticeSolver(new PhaseTypeService()),
                () -> Question.of(
                                Models.read(
                                        "examples/heavy-tail.yaml",
                                        "frequency=197",
                                        "premium=734",
                                        "claims={law: empirical, file: '" + FOLDER.resolve("danishuni.csv") + "'}"),
                                new double[] {200, 500},
                                new double[] {1})
                        .withOptions(Options.NONE.with(Options.TOLERANCE, 1e-5)));
        fit("danish-above-1", "mixed-erlang", Options.NONE, () -> observed("danishuni.csv", 1, 1));
        fit("danish", "mixed-erlang", Options.NONE, () -> observed("danishuni.csv", 1, 0));
        fit(
                "danish-20-phases",
                "hyper-erlang",
                Options.NONE.with(Fitter.MAX_PHASES, 20),
                () -> observed("danishuni.csv", 1, 0));
        fit("secura-above-1.2", "mixed-erlang", Options.NONE, () -> observed("secura.csv", 1e6, 1.2));
        fit("secura", "mixed-erlang", Options.NONE, () -> observed("secura.csv", 1e6, 0));
        fit("soa", "mixed-erlang", Options.NONE, () -> observed("soa.csv", 1, 0));
        fit("million", "mixed-erlang", Options.NONE, DataCases::million);
        Cases.ratio("fit-million", "fit-soa");
    }

    private static void fit(String name, String family, Options options, Supplier<Observations> claims) {
        Cases.add("fit-" + name, "1g", () -> {
            Fitter fitter = Objects.requireNonNull(BuiltInFitters.byName(new LawService(), new PhaseTypeService())
                    .get(family));
            Observations observations = claims.get();
            return () -> fitter.fit(observations, options, Control.NONE);
        });
    }

    private static Observations observed(String file, double unit, double threshold) {
        double[] amounts =
                ModelData.amounts(FOLDER.resolve(file), Optional.empty()).rows()[0];
        return Observations.of(
                        Arrays.stream(amounts).map(amount -> amount / unit).toArray())
                .withThresholds(DoubleStream.generate(() -> threshold)
                        .limit(amounts.length)
                        .toArray());
    }

    /** Drawn from soa.csv, and blurred so that no two are equal. */
    private static Observations million() {
        Observations source = observed("soa.csv", 1, 0);
        SplittableRandom random = new SplittableRandom(1);
        return Observations.of(
                DoubleStream.generate(() -> source.amount(random.nextInt(source.size())) * random.nextDouble(1, 1.01))
                        .limit(1_000_000)
                        .toArray());
    }
}
