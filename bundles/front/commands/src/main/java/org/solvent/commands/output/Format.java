package org.solvent.commands.output;

import java.io.PrintWriter;

/** How results are written. */
public enum Format {
    TABLE,
    JSON,
    CSV;

    RowWriter writer(PrintWriter out) {
        return switch (this) {
            case TABLE -> new TableWriter(out);
            case JSON -> new JsonWriter(out);
            case CSV -> new CsvRows(out);
        };
    }
}
