package org.solvent.launcher.survey;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** The random parts of a model file, over wide ranges. A number fixes them all. */
final class Draws {
    final SplittableRandom random;
    /** A typical claim, and a typical time between claims. */
    final double money;

    final double wait;

    Draws(long number) {
        random = new SplittableRandom(number);
        money = logUniform(1e-4, 1e4);
        wait = logUniform(1e-4, 1e4);
    }

    double logUniform(double low, double high) {
        return Math.exp(random.nextDouble(Math.log(low), Math.log(high)));
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    static Map<String, Object> map(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int k = 0; k < keysAndValues.length; k += 2) {
            map.put((String) keysAndValues[k], keysAndValues[k + 1]);
        }
        return map;
    }

    double loading() {
        return chance(0.2) ? -logUniform(1e-3, 0.5) : chance(0.04) ? 0 : logUniform(chance(0.2) ? 1e-4 : 0.02, 10);
    }

    Map<String, Object> phaseType(double mean) {
        double weight = random.nextDouble(0.05, 0.95);
        int shape = (int) logUniform(2, chance(0.15) ? 501 : 12);
        double spread = logUniform(1.5, chance(0.3) ? 1e8 : 100);
        return switch (random.nextInt(5)) {
            case 0 -> map("law", "exponential", "mean", mean);
            case 1 -> map("law", "erlang", "shape", shape, "rate", shape / mean);
            case 2 -> {
                double slow = (weight + (1 - weight) / spread) / mean;
                yield map(
                        "law",
                        "hyperexponential",
                        "weights",
                        List.of(weight, 1 - weight),
                        "rates",
                        List.of(slow, slow * spread));
            }
            case 3 ->
                map(
                        "law",
                        "mixed-erlang",
                        "weights",
                        List.of(weight, 1 - weight),
                        "shapes",
                        List.of(1, shape),
                        "scale",
                        mean / (weight + (1 - weight) * shape));
            default -> {
                double rate = (2 + 1 / spread) / weight / mean;
                yield map(
                        "law",
                        "phase-type",
                        "initial",
                        List.of(1, 0, 0),
                        "generator",
                        List.of(
                                List.of(-rate, rate, 0),
                                List.of(0, -rate * spread, rate * spread),
                                List.of(rate * (1 - weight), 0, -rate)));
            }
        };
    }

    Map<String, Object> anyLaw(double mean) {
        if (chance(0.65)) {
            return phaseType(mean);
        }
        double shape = logUniform(0.4, 4);
        return switch (random.nextInt(6)) {
            case 0 -> map("law", "gamma", "shape", shape, "rate", shape / mean);
            case 1 -> map("law", "lognormal", "meanlog", Math.log(mean) - shape * shape / 8, "sdlog", shape / 2);
            case 2 -> map("law", "weibull", "shape", shape, "scale", mean);
            case 3 -> map("law", "pareto", "shape", 1 + shape, "scale", mean * shape);
            case 4 -> map("law", "constant", "value", mean);
            default ->
                map(
                        "law",
                        "empirical",
                        "values",
                        random.doubles(random.nextInt(2, 30))
                                .map(share -> -mean * Math.log(share))
                                .boxed()
                                .toList());
        };
    }

    Map<String, Object> business(Map<String, Object> claims) {
        return chance(0.55)
                ? map("claims", claims, "frequency", 1 / wait, "loading", loading())
                : map("claims", claims, "waits", anyLaw(wait), "loading", loading());
    }

    Map<String, Object> party() {
        return map("capital", chance(0.1) ? 0 : money * logUniform(0.1, 30), "loading", loading());
    }

    Map<String, Object> sharing(String layer) {
        return chance(0.6)
                ? map("type", "quota-share", "retained", random.nextDouble(0.05, 0.95))
                : map("type", layer, "retention", money * logUniform(0.2, 1), "limit", money * logUniform(0.3, 30));
    }

    double[] capitals() {
        return new double[] {0, money * logUniform(0.01, 10), money * logUniform(10, chance(0.3) ? 3000 : 100)};
    }

    /** A law of the sort that is fitted to real claims, with a mean near {@link #money}. */
    Map<String, Object> heavyLaw() {
        double sdlog = random.nextDouble(0.8, 2.6);
        double shape = 1 + logUniform(0.15, 3);
        Map<String, Object> lognormal =
                map("law", "lognormal", "meanlog", Math.log(money) - sdlog * sdlog / 2, "sdlog", sdlog);
        return switch (random.nextInt(7)) {
            case 0 -> lognormal;
            case 1 -> map("law", "pareto", "shape", shape, "scale", money * (shape - 1));
            case 2 -> map("law", "weibull", "shape", random.nextDouble(0.3, 0.9), "scale", money / 3);
            case 3 -> map("law", "gpd", "shape", 1 / shape, "scale", money / 3, "above", money * logUniform(0.02, 0.5));
            case 4 ->
                map(
                        "law",
                        "spliced",
                        "splice",
                        money * logUniform(0.5, 5),
                        "tail-weight",
                        logUniform(0.01, 0.3),
                        "body",
                        lognormal,
                        "tail",
                        map("law", "gpd", "shape", 1 / shape, "scale", money));
            case 5 -> map("law", "gamma", "shape", 1 / shape / shape, "rate", 1 / shape / shape / money);
            default ->
                map(
                        "law",
                        "empirical",
                        "values",
                        random.doubles((int) logUniform(30, 1000))
                                .map(share -> money * (shape - 1) * (Math.pow(1 - share, -1 / shape) - 1))
                                .boxed()
                                .toList());
        };
    }

    /** A question about a model with claims about {@link #wait} apart. */
    Drawn continuous(Map<String, Object> definition) {
        double waits =
                chance(0.3) ? Double.POSITIVE_INFINITY : chance(0.4) ? logUniform(1e-4, 1e4) : logUniform(0.3, 50);
        return Drawn.of(definition, capitals(), wait * waits, wait)
                .withDiscount(chance(0.2) ? logUniform(1e-3, 3) / wait : 0);
    }

    /** A question about a few periods. Its lattices are dear, so it asks for few digits. */
    Drawn discrete(Map<String, Object> definition) {
        return Drawn.of(definition, new double[] {0, money * logUniform(0.1, 10)}, random.nextInt(1, 5), 1)
                .withTolerances(3e-2, 3e-3);
    }
}
