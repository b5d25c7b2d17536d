package org.solvent.commands.assess;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.solvent.api.BadInputException;
import org.solvent.api.analysis.FitRequest;
import org.solvent.api.command.Invocation;
import org.solvent.api.command.Option;
import org.solvent.api.command.Row;
import org.solvent.api.fit.Fitter;
import org.solvent.api.model.ModelDocument;
import org.solvent.api.solver.Options;
import org.solvent.commands.output.Cells;
import org.solvent.commands.output.Documents;

/** The options that {@code fit} and {@code assess} share: which laws to fit, and how to make a model of the best. */
final class FitOptions {
    static final Option<Double> LOADING =
            Option.number("loading", "L", "The premium's margin over the expected claims: 0.1 or 10%.");
    static final Option<Double> PREMIUM = Option.number("premium", "P", "The year's premium, in place of --loading.");
    static final Option<Double> FREQUENCY =
            Option.number("frequency", "N", "Claims a year (default: from the file's dates).");
    static final Option<String> INTENSITY = Option.choice(
                    "intensity",
                    Arrays.stream(FitRequest.Trend.values())
                            .map(trend -> trend.name().toLowerCase(Locale.ROOT))
                            .toList(),
                    "Let the frequency follow the file's trend.")
            .orElse("constant");
    static final Option<Path> SAVE = Option.outputFile("save", "Write the fitted law as a model file.");
    static final Option<List<String>> FAMILY = Option.names(
            "family",
            "NAME",
            "The families to fit and weigh; all; or best, for the leading candidate (default: all for fit, mixed-erlang for assess).");
    static final Option<Double> SPLICE =
            Option.number("splice", "X", "Where a spliced law's tail begins (default: chosen).");
    static final Option<String> TAIL =
            Option.choice("tail", List.of("pareto", "gpd"), "A spliced law's tail (default: chosen).");
    static final Option<String> METHOD = Option.choice(
                    "method",
                    List.of("ml", Fitter.MINIMUM_DISTANCE),
                    "Maximum likelihood, or minimum Anderson-Darling distance.")
            .orElse("ml");
    static final Option<Long> MAX_PHASES =
            Option.whole("max-phases", "N", "The most phases that a phase-type fit may have.");
    static final Option<Long> P_VALUES =
            Option.whole("p-values", "N", "Test each fit against N simulated and refitted samples.");
    static final Option<Long> SEED =
            Option.whole("seed", "S", "The seed of the random numbers.").orElse("1");

    static final List<Option<?>> OF_BUSINESS = List.of(LOADING, PREMIUM, FREQUENCY, INTENSITY, SAVE);
    static final List<Option<?>> OF_LAWS = List.of(FAMILY, SPLICE, TAIL, METHOD, MAX_PHASES, P_VALUES, SEED);

    private FitOptions() {}

    static FitRequest request(Invocation call) {
        if (call.has(LOADING) && call.has(PREMIUM)) {
            throw new BadInputException("--loading and --premium both set the premium; give one of them");
        }
        Options options = call.get(METHOD).equals(Fitter.MINIMUM_DISTANCE)
                ? Options.NONE.with(Fitter.METHOD, Fitter.MINIMUM_DISTANCE)
                : Options.NONE;
        for (Option<?> option : List.of(SPLICE, TAIL, MAX_PHASES)) {
            options = call.has(option) ? options.with(option.name(), call.get(option)) : options;
        }
        FitRequest request = FitRequest.DEFAULT
                .withFamilies(call.get(FAMILY))
                .withOptions(options)
                .withTestSamples(call.find(P_VALUES).orElse(0L))
                .withSeed(call.get(SEED))
                .withTrend(FitRequest.Trend.valueOf(call.get(INTENSITY).toUpperCase(Locale.ROOT)));
        request = call.find(FREQUENCY).map(request::withFrequency).orElse(request);
        request = call.find(LOADING).map(request::withLoading).orElse(request);
        return call.find(PREMIUM).map(request::withPremium).orElse(request);
    }

    /** Records a model in the output, and writes it if {@code --save} was given. */
    static void keep(ModelDocument.Built model, Invocation call) {
        call.output().field("model", model.definition());
        call.find(SAVE).ifPresent(file -> {
            Row saved = Row.of("version", 1).withAll(model.definition());
            StringBuilder yaml = new StringBuilder();
            saved.forEach((key, value) ->
                    yaml.append(key).append(": ").append(Cells.exact(value)).append('\n'));
            call.write(SAVE, file.toString().endsWith(".json") ? Documents.json(saved) : yaml.toString());
        });
    }
}
