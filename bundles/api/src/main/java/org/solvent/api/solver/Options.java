package org.solvent.api.solver;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;

/** The accuracy asked for, and the solvers' own options by name. Immutable. */
public final class Options {
    /** Every solver's defaults. */
    public static final Options NONE = new Options(Map.of());

    /** The name of the option that every solver takes. */
    public static final String TOLERANCE = "tolerance";

    private final Map<String, String> values;

    private Options(Map<String, String> values) {
        this.values = values;
    }

    /**
     * Sets one option.
     *
     * @param name without its dashes
     * @param value kept as its text; a flag's is {@code true}
     * @return a copy with the option set
     * @throws BadInputException for a tolerance outside (0, 1)
     */
    public Options with(String name, Object value) {
        Map<String, String> copy = new TreeMap<>(values);
        copy.put(name, value.toString());
        Options options = new Options(Collections.unmodifiableMap(copy));
        double tolerance = options.tolerance(0.5);
        if (!(tolerance > 0 && tolerance < 1)) {
            throw new BadInputException("--tolerance is " + value + "; give a number between 0 and 1, such as 1e-6");
        }
        return options;
    }

    /** Returns the options that are set, in the order of their names. */
    public Map<String, String> asMap() {
        return values;
    }

    public boolean has(String name) {
        return values.containsKey(name);
    }

    /** Returns the absolute error asked for, in (0, 1), or else the fallback. */
    public double tolerance(double fallback) {
        return number(TOLERANCE, fallback);
    }

    /** Returns whether an option is set to {@code true}. */
    public boolean flag(String name) {
        return Boolean.parseBoolean(values.get(name));
    }

    /**
     * Reads an option as a number.
     *
     * @return its finite value, or the fallback if it is not set
     * @throws BadInputException if it is not a finite number
     */
    public double number(String name, double fallback) {
        String text = values.get(name);
        return text == null ? fallback : parse(name, text).doubleValue();
    }

    /**
     * Reads an option as a whole number. It may be written like 1e6.
     *
     * @return its value, or the fallback if it is not set
     * @throws BadInputException if it is not a whole number from {@code least} to {@code most}
     */
    public long whole(String name, long fallback, long least, long most) {
        String text = values.get(name);
        if (text == null) {
            return fallback;
        }
        BigDecimal value = parse(name, text).stripTrailingZeros();
        if (value.scale() > 0
                || value.compareTo(BigDecimal.valueOf(least)) < 0
                || value.compareTo(BigDecimal.valueOf(most)) > 0) {
            throw new BadInputException(
                    "--" + name + " is " + text + "; give a whole number from " + least + " to " + most);
        }
        return value.longValue();
    }

    private static BigDecimal parse(String name, String text) {
        try {
            BigDecimal value = new BigDecimal(text.strip());
            if (Double.isInfinite(value.doubleValue())) {
                throw new BadInputException("--" + name + " is " + text + "; give a smaller number");
            }
            return value;
        } catch (NumberFormatException e) {
            throw new BadInputException("--" + name + " is '" + text + "'; give a number", e);
        }
    }

    @Override
    public String toString() {
        return values.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Options that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }
}
