package org.solvent.commands.verbs;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solvent.api.model.Model;
import org.solvent.api.model.Parties;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.commands.output.Cells;
import org.solvent.commands.output.Report;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that make up a ruin question. */
final class RuinInput {
    @Option(
            names = "--capital",
            paramLabel = "LIST",
            description = "Starting capitals: 0,10,30 or FROM:TO:STEP (default: the model's own, or a range).")
    @Nullable
    String capitals;

    @Option(
            names = "--horizon",
            paramLabel = "LIST",
            description = "Horizons in the model's unit of time, or inf (default: inf).")
    String horizons = "inf";

    @Option(names = "--discount", paramLabel = "Q", description = "Weigh a ruin at time t by exp(-Q t).")
    String discount = "0";

    @Mixin
    Focus focus = new Focus();

    /** Parses the lists once, for however many models. */
    Function<Model, Question> questions(Options options, Report report) {
        double[] times = NumberList.parse("--horizon", horizons);
        double rate = NumberList.number("--discount", discount);
        Optional<double[]> amounts = Optional.ofNullable(capitals).map(list -> NumberList.parse("--capital", list));
        report.put("discount", rate);
        if (rate > 0) {
            report.close("Each ruin is discounted at the rate " + Cells.exact(rate) + ".");
        }
        return built -> {
            Model model = focus.on(built);
            return focus.narrow(Question.of(model, amounts.orElseGet(() -> typicalCapitals(model)), times)
                    .withDiscount(rate)
                    .withOptions(options));
        };
    }

    private static double[] typicalCapitals(Model model) {
        if (model instanceof Parties several) {
            return new double[] {several.capital()};
        }
        int exponent = (int) Math.round(Math.log10(model.typicalAmount()));
        return IntStream.of(0, 1, 2, 5, 10, 20, 50, 100)
                .mapToDouble(multiple -> BigDecimal.valueOf(multiple, -exponent).doubleValue())
                .toArray();
    }
}
