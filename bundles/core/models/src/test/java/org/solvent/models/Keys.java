package org.solvent.models;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.solvent.api.BadInputException;
import org.solvent.api.model.Parameters;

/** Keys with ready-made values, as {@link Parameters}. The kinds are tested here without the reader of files. */
final class Keys {
    private final Map<String, Object> values = new LinkedHashMap<>();

    static Keys of(Object... pairs) {
        Keys keys = new Keys();
        for (int k = 0; k < pairs.length; k += 2) {
            keys.values.put((String) pairs[k], pairs[k + 1]);
        }
        return keys;
    }

    Parameters parameters(List<String> notes) {
        return (Parameters) Proxy.newProxyInstance(
                Parameters.class.getClassLoader(),
                new Class<?>[] {Parameters.class},
                (proxy, method, arguments) -> call(method.getName(), arguments, notes));
    }

    private Object call(String method, Object[] arguments, List<String> notes) {
        Object value = arguments == null ? null : values.get(String.valueOf(arguments[0]));
        return switch (method) {
            case "allow" -> null;
            case "note" -> notes.add((String) arguments[0]);
            case "problem" -> new BadInputException(arguments[0] + ": " + arguments[1]);
            case "keys" -> new ArrayList<>(values.keySet());
            case "has" -> value != null;
            case "hasSection" -> value instanceof Keys;
            case "hasList" -> value instanceof List<?> || value instanceof double[];
            case "oneOf" ->
                Arrays.stream((String[]) arguments[0])
                        .filter(values::containsKey)
                        .findFirst()
                        .orElseThrow();
            case "number", "positive" -> ((Number) value).doubleValue();
            case "section" -> ((Keys) value).parameters(notes);
            case "sections" ->
                ((List<?>) value)
                        .stream().map(own -> ((Keys) own).parameters(notes)).toList();
            default -> value;
        };
    }
}
