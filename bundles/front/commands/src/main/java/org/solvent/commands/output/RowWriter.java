package org.solvent.commands.output;

import java.util.List;
import java.util.Map;

/** Writes results in one format. Rows come in batches, so that a long sweep need not be held in memory. */
interface RowWriter {
    void rows(List<? extends Map<String, ?>> batch);

    /** Ends the output, with what stands beside the rows. */
    void finish(Map<String, Object> fields);
}
