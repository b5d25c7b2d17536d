package org.solvent.api.model;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.api.law.Law;
import org.solvent.api.law.Treaty;

/**
 * An insurer and its reinsurer share each claim as it comes (Burnecki, Palmowski, Teuerle and Wilkowska). Beside each
 * party's own ruin there are the events {@code any}, {@code both} (each at some time) and {@code simultaneous}.
 */
public final class TreatyModel implements Parties {
    private final RenewalModel gross;
    private final Treaty treaty;
    private final List<Party> sides;
    private final Treaty.Side subject;

    /**
     * One side's business.
     *
     * @param claims the law of what it pays of a claim: see {@link org.solvent.api.law.Laws#paid}
     * @param premium per unit of time
     */
    public record Party(double capital, double premium, Law claims) {
        /**
         * Checks the ranges.
         *
         * @throws BadInputException if the capital or the premium is negative or infinite
         */
        public Party {
            if (!(capital >= 0 && premium >= 0 && Double.isFinite(capital + premium))) {
                throw new BadInputException(
                        "a party has capital " + capital + " and premium " + premium + "; give zero or more");
            }
        }
    }

    private TreatyModel(RenewalModel gross, Treaty treaty, List<Party> sides, Treaty.Side subject) {
        this.gross = gross;
        this.treaty = treaty;
        this.sides = sides;
        this.subject = subject;
    }

    /**
     * Obtains a model whose subject is the insurer.
     *
     * @param claims the size of a claim before it is shared
     * @throws BadInputException if the claims or waits can be negative, or are always zero
     */
    public static TreatyModel of(Law claims, Law waits, Treaty treaty, Party insurer, Party reinsurer) {
        return new TreatyModel(
                RenewalModel.of(claims, waits, insurer.premium() + reinsurer.premium()),
                treaty,
                List.of(insurer, reinsurer),
                Treaty.Side.INSURER);
    }

    /** The business before it is shared. */
    public RenewalModel gross() {
        return gross;
    }

    /** How each claim is divided. */
    public Treaty treaty() {
        return treaty;
    }

    /** One side's capital, premium and claims. */
    public Party party(Treaty.Side side) {
        return sides.get(side == Treaty.Side.INSURER ? 0 : 1);
    }

    /** A side's business on its own; empty if it never pays anything. */
    public Optional<RenewalModel> alone(Treaty.Side side) {
        Party party = party(side);
        return party.claims().survival(0) > 0
                ? Optional.of(RenewalModel.of(party.claims(), gross.waits(), party.premium()))
                : Optional.empty();
    }

    /** The side whose capital a question gives. */
    public Treaty.Side subjectSide() {
        return subject;
    }

    @Override
    public List<String> parties() {
        return List.of("insurer", "reinsurer");
    }

    @Override
    public String subject() {
        return subject.label();
    }

    @Override
    public double capital() {
        return party(subject).capital();
    }

    @Override
    public TreatyModel about(String party) {
        return new TreatyModel(gross, treaty, sides, Treaty.Side.valueOf(party.toUpperCase(Locale.ROOT)));
    }

    @Override
    public String kind() {
        return "treaty";
    }

    @Override
    public double typicalAmount() {
        return gross.typicalAmount();
    }

    @Override
    public List<String> events() {
        return List.of("insurer", "reinsurer", "any", "both", "simultaneous");
    }

    @Override
    public OptionalDouble expectedProfit() {
        return OptionalDouble.of(sides.get(0).premium()
                - gross.frequency() * sides.get(0).claims().mean());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TreatyModel that
                && gross.equals(that.gross)
                && treaty.equals(that.treaty)
                && sides.equals(that.sides)
                && subject == that.subject;
    }

    @Override
    public int hashCode() {
        return Objects.hash(gross, treaty, sides, subject);
    }
}
