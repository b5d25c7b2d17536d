package org.solvent.api.claims;

import java.io.Serializable;
import java.util.Objects;

/** One way to read an ambiguous file, and the setting that chooses it. Immutable. */
public final class Reading implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String description;
    private final String option;
    private final String value;

    private Reading(String description, String option, String value) {
        this.description = description;
        this.option = option;
        this.value = value;
    }

    /**
     * Obtains a reading.
     *
     * @param description what the file would then be taken to say, short enough for a button
     * @param setting the setting that chooses it
     * @param value the setting's value, as {@link ClaimsRequest#withText} takes it
     * @return the reading
     */
    public static Reading of(String description, Setting<?> setting, String value) {
        return new Reading(description, setting.name(), value);
    }

    /** {@return what the file would be taken to say} */
    public String description() {
        return description;
    }

    /** {@return the setting's name, which is also the command's option without its dashes} */
    public String option() {
        return option;
    }

    /** {@return the value to give, in place of any that the option had} */
    public String value() {
        return value;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Reading that
                && description.equals(that.description)
                && option.equals(that.option)
                && value.equals(that.value);
    }

    @Override
    public int hashCode() {
        return Objects.hash(description, option, value);
    }

    @Override
    public String toString() {
        return description + " (" + option + ": " + value + ")";
    }
}
