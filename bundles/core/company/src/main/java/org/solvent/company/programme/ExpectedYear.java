package org.solvent.company.programme;

import java.util.List;
import java.util.stream.Stream;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.ReinsuranceTreaty;
import org.solvent.api.engine.Engine;
import org.solvent.api.engine.Run;
import org.solvent.api.loss.LossFigure;
import org.solvent.api.loss.LossRequest;

/** The means of a year's outgo and of each treaty's recoveries. */
public record ExpectedYear(List<LossFigure> figures) {
    public static ExpectedYear of(CompanyModel company, Engine engine) {
        String[] subjects = Stream.concat(
                        Stream.of(LossRequest.OUTGO),
                        company.treaties().stream().map(ReinsuranceTreaty::name))
                .toArray(String[]::new);
        return new ExpectedYear(engine.measure(
                        LossRequest.atLevels().withSubjects(subjects), LossRequest.question(company), Run.DEFAULT)
                .rows());
    }

    public LossFigure mean(String subject) {
        return figures.stream()
                .filter(figure ->
                        figure.subject().equals(subject) && figure.statistic().equals(LossFigure.MEAN))
                .findFirst()
                .orElseThrow();
    }
}
