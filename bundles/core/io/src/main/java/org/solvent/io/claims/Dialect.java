package org.solvent.io.claims;

import java.util.Optional;

/**
 * What the user has said of a file's form. Whatever is left empty is found from the file.
 *
 * @param decimal the decimal mark: a point or a comma
 * @param dayFirst whether 03/04/2020 is in April
 * @param sheet the name of a workbook's sheet
 */
public record Dialect(
        Optional<Character> delimiter,
        Optional<Character> decimal,
        Optional<Boolean> dayFirst,
        Optional<String> sheet) {
    public static final Dialect DETECTED =
            new Dialect(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
}
