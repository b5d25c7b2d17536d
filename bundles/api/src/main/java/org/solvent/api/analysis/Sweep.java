package org.solvent.api.analysis;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** How a sweep went. */
@ProviderType
public interface Sweep {
    /** {@return how many scenarios failed; always fewer than all} */
    long failed();

    /** {@return why the first few failed, and how many did; empty if none} */
    List<String> notes();
}
