package org.solvent.api.claims;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** When claims occurred, over what period, and so how often. A year has 365.25 days. Immutable. */
@ProviderType
public interface Timing {
    /** {@return the name of the column of dates; empty if the file has none, and the request stated the period} */
    Optional<String> column();

    /**
     * A claim's date. One without a date counts as falling within the period.
     *
     * @param claim from 0 to below the size of {@link Claims#observations}
     * @return the date, or the first day of the year, quarter or month if only that is known; empty if it is missing,
     *     or was set aside with a note
     */
    Optional<LocalDate> date(int claim);

    /** {@return whether only the claims' years are known} */
    boolean byYear();

    /** {@return the period's first day: as stated, or else the first claim's} */
    LocalDate from();

    /** {@return the period's last day: as stated, or else the last claim's, or the end of its year if by year} */
    LocalDate to();

    /**
     * The period's length. A record begins before its first claim and ends after its last, so unless the period is
     * stated or by year, the span is lengthened by one mean wait, or by one step of the calendar in use if longer.
     *
     * @return years, above zero
     */
    double years();

    /** {@return the claims in a year, with their weights, dated or not; above zero} */
    double frequency();

    /** {@return what was assumed or found suspect in the dates, each with its remedy} */
    List<String> notes();
}
