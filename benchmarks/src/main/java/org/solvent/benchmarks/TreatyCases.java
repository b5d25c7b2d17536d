package org.solvent.benchmarks;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.solvent.api.model.Model;
import org.solvent.api.model.ModelDocument;
import org.solvent.api.model.Parties;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;
import org.solvent.bivariate.BivariateSolver;
import org.solvent.distributions.LawService;
import org.solvent.simulation.SimulationSolver;

/** Joint ruin, in continuous and in discrete time. */
final class TreatyCases {
    private static final String STOP_LOSS = "examples/stop-loss.yaml";

    private TreatyCases() {}

    private static Question own(Model model, double horizon) {
        return Cases.question(model, ((Parties) model).capital(), horizon);
    }

    static void register() {
        Solver solver = new BivariateSolver(new LawService());
        Supplier<Model> quotaShare = () -> Models.read(
                "examples/quota-share.yaml",
                "insurer={capital: 2.4, premium: 1.8}",
                "reinsurer={capital: 3.2, premium: 0.96}");
        Cases.add("quota-share-bivariate", solver, () -> own(quotaShare.get(), Cases.INFINITE));
        Cases.add(
                "quota-share-simulation",
                new SimulationSolver(),
                () -> own(quotaShare.get(), 100).withOptions(Options.NONE.with("paths", 1_000_000)));
        Cases.ratio("quota-share-simulation", "quota-share-bivariate");
        Cases.add(
                "stop-loss-ten-periods",
                "1g",
                solver,
                () -> own(Models.read(STOP_LOSS, "insurer.capital=2", "reinsurer.capital=1"), 10)
                        .withOptions(Options.NONE.with("span", 0.002)));
        Cases.add("stop-loss-table-3", "512m", () -> {
            ModelDocument document = Models.document(STOP_LOSS);
            return () -> IntStream.range(0, 16 * 104)
                    .parallel()
                    .mapToObj(k -> document.with("insurer.capital", String.valueOf(k % 4 * 0.25))
                            .with("reinsurer.capital", String.valueOf((k >> 2) % 4 * 0.25))
                            .with("reinsurer.premium", String.valueOf(((k >> 4) + 1) / 100.0))
                            .build()
                            .model())
                    .map(model -> solver.answer(
                            own(model, 2).withEvents(List.of("any")).withOptions(Options.NONE.with("span", 0.01)),
                            Control.NONE))
                    .toList();
        });
    }
}
