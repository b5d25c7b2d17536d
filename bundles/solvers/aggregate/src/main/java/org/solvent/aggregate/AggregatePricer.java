package org.solvent.aggregate;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.loss.LayerPrice;
import org.solvent.api.loss.LayerPricer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Options;

/** Prices layers as the solver {@code aggregate} does. */
@Component
public final class AggregatePricer implements LayerPricer {
    /** A premium's error goes unstated into ruin probabilities, so it is kept well below theirs. */
    private static final Options OPTIONS = Options.NONE.with(Options.TOLERANCE, 1e-7);

    @Override
    public Map<String, LayerPrice> price(CompanyModel company, Control control) {
        Book book = new Book(company);
        List<Subject> layers = IntStream.range(0, book.layers().size())
                .mapToObj(Subject::layer)
                .toList();
        Amounts amounts = new Amounts(book, layers, OPTIONS, control);
        Map<String, LayerPrice> prices = new LinkedHashMap<>();
        for (Subject layer : layers) {
            Amounts.Price price = amounts.price(layer.index());
            prices.put(
                    book.layers().get(layer.index()).name(),
                    LayerPrice.of(
                            price.recoveries().value(),
                            price.reinstatements().value(),
                            price.pure().error()));
        }
        return Collections.unmodifiableMap(prices);
    }
}
