package org.solvent.models.rewrites;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.law.Treaty;
import org.solvent.api.model.BailoutModel;
import org.solvent.api.model.DependentModel;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.model.TreatyModel;
import org.solvent.api.rewrite.Rewrite;
import org.solvent.numerics.Loading;

/** The phase-type stand-in for each class of model that has solvers which need one. */
public final class StandIns {
    private StandIns() {}

    private static RenewalModel changed(RenewalModel business, UnaryOperator<Law> change) {
        return RenewalModel.of(change.apply(business.claims()), business.waits(), business.premium());
    }

    /** Renewal theory bounds the expected count by 2t / E[min(wait, t)], whatever the waits' law. */
    private static double claimsWithin(Law waits, double horizon) {
        return horizon == 0 || Double.isInfinite(horizon) ? horizon : 2 * horizon / waits.limitedMean(horizon);
    }

    /** Infinite where ultimate ruin is certain. */
    private static double gainPerClaim(RenewalModel business) {
        return Loading.isPositive(business.loading())
                ? business.loading() * business.claims().mean()
                : Double.POSITIVE_INFINITY;
    }

    /** For {@code model: renewal}. */
    @Component(service = Rewrite.class)
    public static final class OfRenewal extends PhaseTypeStandIn<RenewalModel> {
        @Activate
        public OfRenewal(@Reference Laws laws, @Reference PhaseTypes phaseTypes) {
            super(RenewalModel.class, laws, phaseTypes);
        }

        @Override
        RenewalModel withClaims(RenewalModel model, UnaryOperator<Law> change) {
            return changed(model, change);
        }

        @Override
        Exposure exposure(RenewalModel model) {
            return new Exposure(horizon -> claimsWithin(model.waits(), horizon), gainPerClaim(model), true);
        }
    }

    /** For {@code model: treaty}. */
    @Component(service = Rewrite.class)
    public static final class OfTreaty extends PhaseTypeStandIn<TreatyModel> {
        private final Laws payments;

        @Activate
        public OfTreaty(@Reference Laws laws, @Reference PhaseTypes phaseTypes) {
            super(TreatyModel.class, laws, phaseTypes);
            payments = laws;
        }

        @Override
        TreatyModel withClaims(TreatyModel model, UnaryOperator<Law> change) {
            Law claims = change.apply(model.gross().claims());
            Function<Treaty.Side, TreatyModel.Party> party = side -> new TreatyModel.Party(
                    model.party(side).capital(),
                    model.party(side).premium(),
                    payments.paid(claims, model.treaty(), side));
            return TreatyModel.of(
                            claims,
                            model.gross().waits(),
                            model.treaty(),
                            party.apply(Treaty.Side.INSURER),
                            party.apply(Treaty.Side.REINSURER))
                    .about(model.subject());
        }

        @Override
        Exposure exposure(TreatyModel model) {
            double gain = Arrays.stream(Treaty.Side.values())
                    .flatMap(side -> model.alone(side).stream())
                    .mapToDouble(StandIns::gainPerClaim)
                    .reduce(Double.POSITIVE_INFINITY, Math::min);
            return new Exposure(horizon -> claimsWithin(model.gross().waits(), horizon), gain, false);
        }
    }

    /** For {@code model: dependent}. */
    @Component(service = Rewrite.class)
    public static final class OfDependent extends PhaseTypeStandIn<DependentModel> {
        @Activate
        public OfDependent(@Reference Laws laws, @Reference PhaseTypes phaseTypes) {
            super(DependentModel.class, laws, phaseTypes);
        }

        @Override
        DependentModel withClaims(DependentModel model, UnaryOperator<Law> change) {
            UnaryOperator<List<DependentModel.Pair>> pairs = list -> list.stream()
                    .map(pair -> new DependentModel.Pair(pair.weight(), pair.waiting(), change.apply(pair.claim())))
                    .toList();
            return DependentModel.of(pairs.apply(model.pairs()), pairs.apply(model.firstPairs()), model.premium());
        }

        @Override
        Exposure exposure(DependentModel model) {
            double ever =
                    model.isDefective() ? 1 / (1 - DependentModel.weight(model.pairs())) : Double.POSITIVE_INFINITY;
            return new Exposure(
                    horizon -> 1
                            + Math.min(
                                    ever,
                                    model.pairs().stream()
                                            .mapToDouble(pair -> claimsWithin(pair.waiting(), horizon))
                                            .reduce(0, Math::max)),
                    Loading.isPositive(model.loading())
                            ? model.loading() * model.meanClaim()
                            : Double.POSITIVE_INFINITY,
                    false);
        }
    }

    /** For {@code model: bailout}. */
    @Component(service = Rewrite.class)
    public static final class OfBailout extends PhaseTypeStandIn<BailoutModel> {
        @Activate
        public OfBailout(@Reference Laws laws, @Reference PhaseTypes phaseTypes) {
            super(BailoutModel.class, laws, phaseTypes);
        }

        @Override
        BailoutModel withClaims(BailoutModel model, UnaryOperator<Law> change) {
            List<BailoutModel.Subsidiary> subsidiaries = model.subsidiaries().stream()
                    .map(own -> new BailoutModel.Subsidiary(
                            changed(own.business(), change),
                            own.capital(),
                            own.floor(),
                            own.proportional(),
                            own.fixed()))
                    .toList();
            return model.ownBusiness()
                    .map(own -> BailoutModel.of(changed(own, change), subsidiaries))
                    .orElseGet(() -> BailoutModel.of(model.premium(), subsidiaries));
        }

        @Override
        Exposure exposure(BailoutModel model) {
            List<RenewalModel> businesses = Stream.concat(
                            model.subsidiaries().stream().map(BailoutModel.Subsidiary::business),
                            model.ownBusiness().stream())
                    .toList();
            // A subsidiary that is bailed out for ever need not ruin its parent, so nothing is certain here.
            double claimsPerGain = businesses.stream()
                    .mapToDouble(
                            own -> Loading.isPositive(own.loading()) ? 1 / gainPerClaim(own) : Double.POSITIVE_INFINITY)
                    .sum();
            return new Exposure(
                    horizon -> businesses.stream()
                            .mapToDouble(own -> claimsWithin(own.waits(), horizon))
                            .sum(),
                    1 / claimsPerGain,
                    false);
        }
    }
}
