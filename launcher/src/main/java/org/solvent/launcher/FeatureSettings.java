package org.solvent.launcher;

import jakarta.json.Json;
import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.felix.cm.json.io.Configurations;
import org.osgi.framework.BundleContext;
import org.solvent.admin.FeatureState;
import org.solvent.api.BadInputException;

/** A feature's configurations and framework properties, with its variables filled in. */
final class FeatureSettings {
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{([^}]+)}");
    /** Variables may refer to variables; a chain this long can only be a circle. */
    private static final int LONGEST_CHAIN = 32;

    private final FeatureFile feature;
    private final BundleContext context;

    FeatureSettings(FeatureFile feature, BundleContext context) {
        this.feature = feature;
        this.context = context;
    }

    /** The framework is running already, so its properties can only be checked. */
    void checkFrameworkProperties() {
        feature.launch().frameworkProperties().forEach((name, written) -> {
            String wanted = substituted(FeatureParser.text(written), 0);
            if (!wanted.equals(context.getProperty(name))) {
                throw new BadInputException(feature.file() + ": this feature needs a framework property; add -D" + name
                        + "=" + wanted + " to SOLVENT_OPTS");
            }
        });
    }

    List<FeatureState.Configuration> configurations() {
        return feature.launch().configurations().keySet().stream()
                .map(pid -> new FeatureState.Configuration(feature.file().toString(), pid, values(pid)))
                .toList();
    }

    private Map<String, Object> values(String pid) {
        try {
            JsonObjectBuilder values = Json.createObjectBuilder();
            FeatureParser.object(feature.launch().configurations(), pid)
                    .forEach((key, value) -> values.add(key, substituted(value)));
            return Configurations.buildReader()
                    .withIdentifier(pid)
                    .build(values.build())
                    .readConfiguration();
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException(
                    FeatureCatalogue.unusable(
                            feature.file(), String.valueOf(e.getMessage()).replace("PID <configuration> : ", "")),
                    e);
        }
    }

    private JsonValue substituted(JsonValue value) {
        if (value instanceof JsonArray array) {
            JsonArrayBuilder entries = Json.createArrayBuilder();
            array.forEach(entry -> entries.add(substituted(entry)));
            return entries.build();
        }
        return value instanceof JsonString text ? Json.createValue(substituted(text.getString(), 0)) : value;
    }

    private String substituted(String text, int depth) {
        if (depth > LONGEST_CHAIN) {
            throw new BadInputException(FeatureCatalogue.unusable(feature.file(), "a variable refers to itself"));
        }
        return VARIABLE.matcher(text)
                .replaceAll(reference -> Matcher.quoteReplacement(
                        feature.launch().variables().containsKey(reference.group(1))
                                ? substituted(variable(reference.group(1)), depth + 1)
                                : reference.group()));
    }

    private String variable(String name) {
        String given = context.getProperty(name);
        if (given != null) {
            return given;
        }
        JsonValue fallback = feature.launch().variables().getOrDefault(name, JsonValue.NULL);
        if (fallback.equals(JsonValue.NULL)) {
            throw new BadInputException(feature.file() + ": the variable " + name + " has no value; add -D" + name
                    + "=VALUE to SOLVENT_OPTS");
        }
        return FeatureParser.text(fallback);
    }
}
