package org.solvent.api.claims;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.solvent.api.BadInputException;
import org.solvent.api.fit.Observations;

/** The claims of a file, in the file's order, and how they were found. Immutable. */
@ProviderType
public interface Claims {
    /** {@return what messages call the file} */
    String file();

    /** {@return the name of the column of amounts} */
    String column();

    /** {@return the amounts, after any inflation, with their weights, thresholds and censoring} */
    Observations observations();

    /** {@return the amount above which a model is to take these claims: their median threshold, zero or more} */
    double threshold();

    /**
     * When the claims occurred. A fault in the dates is reported only here, so it stops nobody who needs only amounts.
     *
     * @return empty if the file has too few dates to tell a frequency and the request states no period
     * @throws AmbiguousFileException if the dates may be in several columns, or can be read in several ways
     * @throws BadInputException if a cell among the dates is not one
     */
    Optional<Timing> timing();

    /**
     * Where a claim stands in the file.
     *
     * @param claim from 0 to below the size of {@link #observations}
     * @return the line, or the sheet's row, of the claim's first row, from 1
     */
    long line(int claim);

    /**
     * A claim's number.
     *
     * @param claim from 0 to below the size of {@link #observations}
     * @return as the file writes it; empty if it has none
     */
    Optional<String> id(int claim);

    /** {@return the table's columns, from left to right} */
    List<Column> columns();

    /** {@return what became of the file's rows, those taken first; the counts add up to the rows of the file} */
    List<Rows> account();

    /** {@return what was assumed, left out or found suspect, each with its remedy; see also {@link Timing#notes}} */
    List<String> notes();

    /** {@return what was read, in one line} */
    String sentence();

    /** A column of the table. */
    @ProviderType
    interface Column {
        /** {@return its heading, or its number from 1 if it has none} */
        String name();

        /** {@return what it seems to hold, in words for people, such as "dates"} */
        String content();

        /** {@return what it was used for, in words for people, such as "amount"; empty if it was not used} */
        Optional<String> role();
    }

    /** Rows that met the same end. */
    @ProviderType
    interface Rows {
        /** {@return whether they went into the claims} */
        boolean taken();

        /** {@return what they are, in words for people, such as "total"} */
        String reason();

        /** {@return how many there are, one or more} */
        long count();

        /** {@return the lines of the first few, from 1} */
        List<Long> firstLines();
    }
}
