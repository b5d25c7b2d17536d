package org.solvent.launcher;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Draws a model file of any kind over wide ranges, with a question to put to it. A number fixes the whole draw. */
final class WideModels {
    static final List<String> KINDS =
            List.of("renewal", "cycle", "treaty", "periods", "multirisk", "dependent", "bailout", "trend");

    private final SplittableRandom random;
    private final double money;
    private final double wait;

    record Drawn(Map<String, Object> definition, double[] capitals, double[] horizons, double discount) {}

    private WideModels(long number) {
        random = new SplittableRandom(number);
        money = logUniform(1e-4, 1e4);
        wait = logUniform(1e-4, 1e4);
    }

    /** Renewal and cycle models have the most solvers, and so come up most. */
    static String kindOf(long number) {
        return KINDS.get((int) (number % 12 < 8 ? number % 12 : number % 12 / 11));
    }

    static Drawn draw(long number) {
        WideModels draw = new WideModels(number);
        return switch (kindOf(number)) {
            case "renewal" -> draw.continuous(draw.business(draw.anyLaw(draw.money)));
            case "cycle" -> draw.continuous(draw.cycle());
            case "treaty" -> draw.continuous(draw.treaty());
            case "dependent" -> draw.continuous(draw.dependent());
            case "bailout" -> draw.continuous(draw.bailout());
            case "periods" -> draw.discrete(draw.periods());
            case "multirisk" -> draw.discrete(draw.multirisk());
            default -> draw.trend();
        };
    }

    private double logUniform(double low, double high) {
        return Math.exp(random.nextDouble(Math.log(low), Math.log(high)));
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private static Map<String, Object> map(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int k = 0; k < keysAndValues.length; k += 2) {
            map.put((String) keysAndValues[k], keysAndValues[k + 1]);
        }
        return map;
    }

    private double loading() {
        return chance(0.2) ? -logUniform(1e-3, 0.5) : chance(0.04) ? 0 : logUniform(chance(0.2) ? 1e-4 : 0.02, 10);
    }

    private Map<String, Object> phaseType(double mean) {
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

    private Map<String, Object> anyLaw(double mean) {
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

    private Map<String, Object> business(Map<String, Object> claims) {
        return chance(0.55)
                ? map("claims", claims, "frequency", 1 / wait, "loading", loading())
                : map("claims", claims, "waits", anyLaw(wait), "loading", loading());
    }

    private Map<String, Object> cycle() {
        boolean byComponent = chance(0.6);
        int count = random.nextInt(2, 4);
        Map<String, Object> regimes = map();
        for (int g = 0; g < count; g++) {
            Map<String, Object> regime = map("loading", loading());
            String next = "r" + (g + 1) % count;
            if (chance(0.6)) {
                regime.put(
                        "triggers",
                        List.of(map(
                                "above",
                                money * logUniform(0.1, 10),
                                "to",
                                next,
                                "probability",
                                chance(0.5) ? 1 : 0.3)));
            }
            double length = wait * logUniform(0.1, 100);
            if (chance(0.4)) {
                regime.putAll(map(
                        "next",
                        next,
                        "duration",
                        chance(0.2)
                                ? map("law", "constant", "value", length)
                                : map("law", "erlang", "shape", random.nextInt(1, 5), "rate", 2 / length)));
            } else if (chance(0.4)) {
                regime.put("moves", map(next, 1 / length));
            }
            regimes.put("r" + g, regime);
        }
        Map<String, Object> model = business(byComponent ? phaseType(money) : anyLaw(money));
        model.remove("loading");
        model.putAll(map("model", "cycle", "trigger-rule", byComponent ? "component" : "size", "regimes", regimes));
        return model;
    }

    private Map<String, Object> party() {
        return map("capital", chance(0.1) ? 0 : money * logUniform(0.1, 30), "loading", loading());
    }

    private Map<String, Object> sharing(String layer) {
        return chance(0.6)
                ? map("type", "quota-share", "retained", random.nextDouble(0.05, 0.95))
                : map("type", layer, "retention", money * logUniform(0.2, 1), "limit", money * logUniform(0.3, 30));
    }

    private Map<String, Object> treaty() {
        Map<String, Object> model = business(phaseType(money));
        model.remove("loading");
        model.putAll(
                map("model", "treaty", "treaty", sharing("excess-of-loss"), "insurer", party(), "reinsurer", party()));
        return model;
    }

    private Map<String, Object> periods() {
        return map(
                "model",
                "periods",
                "losses",
                anyLaw(money),
                "treaty",
                sharing("stop-loss"),
                "insurer",
                party(),
                "reinsurer",
                party());
    }

    private Map<String, Object> multirisk() {
        Map<String, Object> risks = map();
        for (String name : List.of("fire", "motor")) {
            risks.put(name, map("capital", money * logUniform(0.1, 10), "premium", money * (1 + loading())));
        }
        return map(
                "model",
                "multirisk",
                "risks",
                risks,
                "losses",
                chance(0.5)
                        ? map("law", "independent", "margins", List.of(anyLaw(money), anyLaw(money)))
                        : map(
                                "law",
                                "joint-table",
                                "weights",
                                List.of(0.6, 0.3, 0.1),
                                "points",
                                Stream.of(0.5, 2.0, 9.0)
                                        .map(most -> random.doubles(2, 0, most * money)
                                                .boxed()
                                                .toList())
                                        .toList()));
    }

    private Map<String, Object> dependent() {
        double weight = random.nextDouble(0.1, 0.9);
        double tilt = logUniform(0.1, 10);
        return map(
                "model",
                "dependent",
                "loading",
                loading(),
                "pairs",
                List.of(
                        map("weight", weight, "wait", anyLaw(wait), "claim", phaseType(money)),
                        map(
                                "weight",
                                1 - weight,
                                "wait",
                                anyLaw(wait * tilt),
                                "claim",
                                phaseType(money * logUniform(0.3, 3)))));
    }

    private Map<String, Object> bailout() {
        Map<String, Object> subsidiary = business(phaseType(money));
        subsidiary.put("capital", money * logUniform(0.1, 10));
        Map<String, Object> costs = map("proportional", logUniform(0.3, 3));
        if (chance(0.6)) {
            costs.put("fixed", chance(0.3) ? money / 2 : map("law", "erlang", "shape", 2, "rate", 3 / money));
        }
        return map(
                "model",
                "bailout",
                "parent",
                map("premium", money / wait * logUniform(0.05, 5)),
                "subsidiary",
                subsidiary,
                "costs",
                costs);
    }

    private double[] capitals() {
        return new double[] {0, money * logUniform(0.01, 10), money * logUniform(10, chance(0.3) ? 3000 : 100)};
    }

    private Drawn continuous(Map<String, Object> definition) {
        double waits =
                chance(0.3) ? Double.POSITIVE_INFINITY : chance(0.4) ? logUniform(1e-4, 1e4) : logUniform(0.3, 50);
        return new Drawn(
                definition, capitals(), new double[] {wait * waits}, chance(0.2) ? logUniform(1e-3, 3) / wait : 0);
    }

    private Drawn discrete(Map<String, Object> definition) {
        return new Drawn(
                definition, new double[] {0, money * logUniform(0.1, 10)}, new double[] {random.nextInt(1, 5)}, 0);
    }

    private Drawn trend() {
        double until = wait * logUniform(0.1, 100);
        Map<String, Object> intensity = map(
                "intensity",
                "exponential",
                "initial",
                1 / wait,
                "growth",
                random.nextDouble(-2, 2) / until,
                "until",
                until);
        return new Drawn(
                map("claims", anyLaw(money), "frequency", intensity, "loading", loading()),
                capitals(),
                new double[] {until * random.nextDouble(0.1, 1)},
                0);
    }
}
