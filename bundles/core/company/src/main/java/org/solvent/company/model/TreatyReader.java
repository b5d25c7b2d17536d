package org.solvent.company.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.solvent.api.company.Layer;
import org.solvent.api.company.ReinsuranceTreaty;
import org.solvent.api.model.Parameters;
import org.solvent.numerics.Vectors;

/** Reads one treaty of a programme. */
final class TreatyReader {
    private static final String EXCESS_OF_LOSS = "excess-of-loss";
    private static final String QUOTA_SHARE = "quota-share";
    private static final List<String> TREATY_KEYS = List.of("name", "type", "lines");
    private static final List<String> LAYER_KEYS =
            List.of("retention", "limit", "aggregate-deductible", "reinstatements", "share", "premium", "loading");

    private TreatyReader() {}

    static ReinsuranceTreaty read(Parameters p) {
        String type = p.choice("type", List.of(EXCESS_OF_LOSS, QUOTA_SHARE, "stop-loss"));
        String name = p.has("name") ? p.text("name") : type;
        Keys keys = new Keys(p);
        ReinsuranceTreaty treaty;
        if (type.equals(QUOTA_SHARE)) {
            allow(p, TREATY_KEYS, List.of("retained", "commission"));
            double retained = p.number("retained");
            double commission = p.has("commission") ? p.number("commission") : 0;
            treaty = keys.at("retained", () -> ReinsuranceTreaty.quotaShare(name, retained, commission));
        } else {
            List<Layer> layers = layers(name, p);
            treaty = keys.at(
                    "layers",
                    () -> type.equals(EXCESS_OF_LOSS)
                            ? ReinsuranceTreaty.excessOfLoss(name, layers)
                            : ReinsuranceTreaty.stopLoss(name, layers));
        }
        return p.has("lines") ? treaty.onLines(p.texts("lines")) : treaty;
    }

    private static void allow(Parameters p, List<String> some, List<String> more) {
        p.allow(Stream.concat(some.stream(), more.stream()).toArray(String[]::new));
    }

    private static List<Layer> layers(String treaty, Parameters p) {
        String owner = "treaty `" + treaty + "`, ";
        if (!p.has("layers")) {
            allow(
                    p,
                    TREATY_KEYS,
                    Stream.concat(Stream.of("layers"), LAYER_KEYS.stream()).toList());
            return List.of(layer(treaty, new Keys(p, owner)));
        }
        for (String key : LAYER_KEYS) {
            if (p.has(key)) {
                throw p.problem(key, "treaty `" + treaty + "`: it has `layers`, so move `" + key + "` into each layer");
            }
        }
        allow(p, TREATY_KEYS, List.of("layers"));
        List<Layer> layers = new ArrayList<>();
        for (Parameters section : p.sections("layers")) {
            allow(section, List.of("name"), LAYER_KEYS);
            String name = section.has("name") ? section.text("name") : treaty + "-" + (layers.size() + 1);
            layers.add(layer(name, new Keys(section, owner)));
        }
        return layers;
    }

    private static Layer layer(String name, Keys keys) {
        Parameters p = keys.section();
        String label = "layer `" + name + "`";
        if (!p.has("retention")) {
            throw p.problem("retention", keys.owner() + label + ": `retention` is missing; add it");
        }
        double retention = p.number("retention");
        Layer.Builder layer = keys.at("retention", () -> Layer.builder(name, retention));
        if (p.has("limit")
                && !List.of("inf", "unlimited").contains(p.text("limit").toLowerCase(Locale.ROOT))) {
            keys.ifGiven("limit", layer::limit);
        }
        keys.ifGiven("aggregate-deductible", layer::aggregateDeductible);
        keys.ifGiven("share", layer::share);
        if (p.has("reinstatements")) {
            if (!p.hasList("reinstatements")) {
                throw p.problem(
                        "reinstatements",
                        keys.owner() + label + ": `reinstatements` is the price of each, so write a list such as"
                                + " [100%, 50%]; [] gives one limit a year, and without the key cover is unlimited");
            }
            List<Double> prices =
                    p.hasEmptyList("reinstatements") ? List.of() : Vectors.toList(p.numbers("reinstatements"));
            keys.at("reinstatements", () -> layer.reinstatements(prices));
        }
        keys.price(label, layer::premium, layer::loading);
        return keys.at("reinstatements", layer::build);
    }
}
