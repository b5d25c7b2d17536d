package org.solvent.api.measure;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * What one kind of question asks beyond a model, capitals and horizons: a target, say, or the levels of quantiles. Its
 * class picks the {@link Measure}. Implementations are immutable, and refuse bad values as they are made.
 *
 * @param <R> the type of a row of the answer
 */
@ConsumerType
public interface MeasureRequest<R> {}
