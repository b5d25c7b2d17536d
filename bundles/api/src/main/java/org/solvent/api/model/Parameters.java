package org.solvent.api.model;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.solvent.api.BadInputException;
import org.solvent.api.law.Law;

/**
 * One section of a model file, as a law family or model kind reads it. Keys are in lower case. A value that is
 * missing or of the wrong sort raises a {@link org.solvent.api.BadInputException} that names the file and line.
 */
@ProviderType
public interface Parameters {
    /** Declares the keys that this section may have. Call it first, so that a misspelt key is reported as such. */
    void allow(String... keys);

    /** The keys as they are written, for a section whose keys are names that the user chose. */
    List<String> keys();

    /** Whether the key is given. */
    boolean has(String key);

    /** Whether the key holds a section and not a single value or a list. */
    boolean hasSection(String key);

    /** Whether the key holds a list. */
    boolean hasList(String key);

    /** {@return whether the key holds {@code []}} If so, it counts as read. */
    boolean hasEmptyList(String key);

    /** Which of several alternative keys is given. Exactly one must be. */
    String oneOf(String... keys);

    /** A single value, as it is written. */
    String text(String key);

    /** {@return a list of names, not empty} A single name may stand without brackets. */
    List<String> texts(String key);

    /** {@return the file that the key names, relative to the model file} It exists. */
    Path file(String key);

    /** {@return the model in the file that the key names, such as a saved fit} That file may name no other model. */
    Model model(String key);

    /** One of some lower-case names, however the user capitalised it. */
    String choice(String key, Collection<String> choices);

    /** A finite number. */
    double number(String key);

    /** A finite number above zero. */
    double positive(String key);

    /** A list of finite numbers, not empty. */
    double[] numbers(String key);

    /** Numbers of zero or more that sum to 1 within 0.001. They are rescaled, with a note. */
    double[] weights(String key);

    /** A list of lists of finite numbers. */
    double[][] matrix(String key);

    /** The amounts in a column of the claims file that {@code fileKey} names. The column's key is optional. */
    double[] amounts(String fileKey, String columnKey);

    /** The rows of some columns of a claims file, whose names are listed at {@code columnsKey}. Empty cells are zero. */
    double[][] table(String fileKey, String columnsKey);

    /** A law, built by whichever family it names. */
    Law law(String key);

    /** A list of laws. */
    List<Law> laws(String key);

    /** The keys under a key. */
    Parameters section(String key);

    /** A list of sections. */
    List<Parameters> sections(String key);

    /** An error at the key's line, for the caller to throw. The message gives the cause and the remedy. */
    BadInputException problem(String key, String message);

    /** Adds a warning to the result. */
    void note(String message);
}
