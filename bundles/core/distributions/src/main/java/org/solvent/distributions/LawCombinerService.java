package org.solvent.distributions;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.solvent.api.BadInputException;
import org.solvent.api.law.Law;
import org.solvent.api.law.LawCombiner;
import org.solvent.api.law.PhaseType;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.law.Treaty;
import org.solvent.numerics.Vectors;

/** Makes laws out of others, in the simplest form that holds the result. */
@Component
public final class LawCombinerService implements LawCombiner {
    @Override
    public Law mixture(double[] weights, List<Law> laws) {
        if (laws.isEmpty()
                || weights.length != laws.size()
                || !Arrays.stream(weights).allMatch(weight -> weight > 0 && Double.isFinite(weight))) {
            throw new BadInputException("a mixture needs one law or more, and a weight above zero for each");
        }
        if (laws.size() == 1) {
            return laws.get(0);
        }
        double[] chances = Vectors.scaled(weights, 1 / Vectors.sum(weights));
        List<PhaseType> chains =
                laws.stream().map(Law::phaseType).flatMap(Optional::stream).toList();
        return chains.size() == laws.size()
                        && chains.stream().mapToInt(PhaseType::order).sum() <= PhaseTypes.MAX_ORDER
                ? new PhaseTypeService().mixture(chances, chains)
                : new MixtureLaw(chances, laws);
    }

    @Override
    public Law banded(Law law, double[] starts, double[] shares) {
        if (starts.length == 0
                || starts.length != shares.length
                || starts[0] != 0
                || !Double.isFinite(starts[starts.length - 1])
                || !IntStream.range(1, starts.length).allMatch(k -> starts[k] > starts[k - 1])
                || !Arrays.stream(shares).allMatch(share -> share >= 0 && share <= 1)) {
            throw new BadInputException("bands need starts that rise from 0, and a share from 0 to 1 for each");
        }
        if (Arrays.stream(shares).allMatch(share -> share == shares[0])) {
            Law exact = law.phaseType().map(Law.class::cast).orElse(law);
            return shares[0] == 1
                    ? law
                    : new LawService().paid(exact, Treaty.quotaShare(shares[0]), Treaty.Side.INSURER);
        }
        BandedLaw banded = new BandedLaw(law, starts, shares);
        return law instanceof EmpiricalLaw observed ? observed.map(banded::kept) : banded;
    }
}
