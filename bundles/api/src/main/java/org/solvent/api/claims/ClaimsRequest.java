package org.solvent.api.claims;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.solvent.api.BadInputException;

/**
 * A claims file, and what is known of it. Whatever is not set is found from the file. Immutable.
 *
 * <pre>{@code
 * ClaimsRequest.of(Path.of("fire.xlsx")).with(Setting.COLUMN, "Incurred").with(Setting.THRESHOLD, 1e6)
 * }</pre>
 */
public final class ClaimsRequest {
    private final Path file;
    private final String name;
    private final Map<Setting<?>, Object> settings;

    private ClaimsRequest(Path file, String name, Map<Setting<?>, Object> settings) {
        this.file = file;
        this.name = name;
        this.settings = settings;
    }

    /**
     * Obtains a request with nothing set.
     *
     * @param file delimited text or xlsx; the path {@code -} is standard input
     * @return the request
     */
    public static ClaimsRequest of(Path file) {
        return new ClaimsRequest(file, file.toString().equals("-") ? "standard input" : file.toString(), Map.of());
    }

    /**
     * Gives the file another name in messages, as an upload needs.
     *
     * @param newName any text
     * @return a copy with that name
     */
    public ClaimsRequest named(String newName) {
        return new ClaimsRequest(file, newName, settings);
    }

    /**
     * Sets one thing.
     *
     * @param <T> the type of its value
     * @param setting what to set
     * @param value in the range that the setting states
     * @return a copy with that value in place of any earlier one
     * @throws BadInputException if the value is out of range
     */
    public <T> ClaimsRequest with(Setting<T> setting, T value) {
        Map<Setting<?>, Object> changed = new HashMap<>(settings);
        changed.put(setting, setting.checked(value));
        return new ClaimsRequest(file, name, Map.copyOf(changed));
    }

    /**
     * Sets one thing as a person writes it, on the command line or in a {@link Reading}. A {@code threshold} or
     * {@code limit} that is no number names a column.
     *
     * @param option a {@linkplain Setting#name setting's name}, such as {@code date-column}
     * @param text its value, such as {@code 3%}, {@code 2020-12-31} or {@code dmy}
     * @return a copy with that value in place of any earlier one
     * @throws BadInputException if there is no such setting, or the text is no value of it
     */
    public ClaimsRequest withText(String option, String text) {
        return parsed(Setting.named(option, text), text);
    }

    private <T> ClaimsRequest parsed(Setting<T> setting, String text) {
        return with(setting, setting.parse(text));
    }

    /** {@return the file to read} */
    public Path file() {
        return file;
    }

    /** {@return what messages call the file} */
    public String name() {
        return name;
    }

    /**
     * Looks a setting up.
     *
     * @param <T> the type of its value
     * @param setting any
     * @return its value; empty if it is not set
     */
    public <T> Optional<T> get(Setting<T> setting) {
        return Optional.ofNullable(settings.get(setting)).map(setting::cast);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ClaimsRequest that
                && file.equals(that.file)
                && name.equals(that.name)
                && settings.equals(that.settings);
    }

    @Override
    public int hashCode() {
        return Objects.hash(file, name, settings);
    }

    @Override
    public String toString() {
        return name + " " + settings;
    }
}
