package org.solvent.company.model;

import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.solvent.api.BadInputException;
import org.solvent.api.model.Parameters;

/**
 * Hands a section's keys to the model's builders, which check them, and gives a refusal the line of its key.
 *
 * @param owner what a refusal is to name first, if the builder does not: a layer's treaty
 */
record Keys(Parameters section, String owner) {
    Keys(Parameters section) {
        this(section, "");
    }

    void ifGiven(String key, DoubleConsumer setter) {
        if (section.has(key)) {
            double value = section.number(key);
            at(key, () -> {
                setter.accept(value);
                return value;
            });
        }
    }

    /** The step must read no key itself, since such a refusal has its line already. */
    <T> T at(String key, Supplier<T> step) {
        try {
            return step.get();
        } catch (BadInputException refusal) {
            throw section.problem(key, owner + refusal.getMessage());
        }
    }

    /** Sets whichever of {@code premium} and {@code loading} is given. The builder refuses neither. */
    void price(String name, DoubleConsumer premium, DoubleConsumer loading) {
        if (section.has("premium") && section.has("loading")) {
            throw section.problem("loading", owner + name + ": both `premium` and `loading` are given; keep one");
        }
        ifGiven("premium", premium);
        ifGiven("loading", loading);
    }
}
