package org.solvent.company;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Keeps the last few results of dear work, which a search or a sweep asks for again and again. Any thread may call it.
 *
 * @param <K> the type of a key
 * @param <V> the type of a result
 */
public final class Recent<K, V> {
    /** Enough for every core of a sweep to keep its own scenario. */
    private static final int MOST_KEPT = 64;

    private final Map<K, V> kept = new LinkedHashMap<>(MOST_KEPT, 1, true);

    /** The work is done outside the lock, so two threads may both do it. */
    public V get(K key, Supplier<V> work) {
        synchronized (kept) {
            V known = kept.get(key);
            if (known != null) {
                return known;
            }
        }
        V result = work.get();
        synchronized (kept) {
            kept.put(key, result);
            if (kept.size() > MOST_KEPT) {
                kept.remove(kept.keySet().iterator().next());
            }
        }
        return result;
    }
}
