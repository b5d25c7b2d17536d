package org.solvent.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.solvent.api.engine.RequiredCapital;
import org.solvent.api.engine.Result;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.model.Model;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.model.TrendModel;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;

/**
 * A question on the clock of expected claims. Where the premium follows a changing frequency, the model is classical
 * on that clock. Any other question stands as it is.
 */
final class Clock {
    private final Question asked;
    private final Question posed;
    private final double[] readings;

    Clock(Question question, Supplier<PhaseTypes> phaseTypes) {
        asked = question;
        if (question.model() instanceof TrendModel model && model.loading().isPresent() && question.discount() == 0) {
            readings = Arrays.stream(question.horizons())
                    .map(model.intensity()::cumulated)
                    .map(Math::abs)
                    .toArray();
            Model classical = RenewalModel.of(
                    model.claims(),
                    phaseTypes.get().exponential(1),
                    (1 + model.loading().getAsDouble()) * model.claims().mean());
            posed = Question.of(classical, question.capitals(), readings).withOptions(question.options());
        } else {
            readings = new double[0];
            posed = question;
        }
    }

    Question posed() {
        return posed;
    }

    Result<Estimate> estimates(Result<Estimate> result) {
        return back(
                result,
                Estimate::horizon,
                (row, horizon) -> Estimate.of(row.capital(), horizon, row.probability(), row.error()));
    }

    Result<RequiredCapital> capitals(Result<RequiredCapital> result) {
        return back(
                result,
                RequiredCapital::horizon,
                (row, horizon) -> new RequiredCapital(horizon, row.target(), row.capital(), row.error()));
    }

    private <R> Result<R> back(Result<R> result, ToDoubleFunction<R> reading, BiFunction<R, Double, R> moved) {
        if (readings.length == 0) {
            return result;
        }
        Map<Double, List<R>> byReading = result.rows().stream().collect(Collectors.groupingBy(reading::applyAsDouble));
        double[] horizons = asked.horizons();
        List<R> rows = IntStream.range(0, horizons.length)
                .boxed()
                .flatMap(h -> byReading.getOrDefault(readings[h], List.of()).stream()
                        .map(row -> moved.apply(row, horizons[h])))
                .toList();
        return new Result<>(rows, result.notes(), result.solver(), result.options(), result.seconds());
    }
}
