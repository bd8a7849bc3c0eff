package dev.conjugo.internal.plugins.formula;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Compiled formulas and the data that they read. It gives all of them up when memory runs short. Thread-safe. */
final class Cache {
    /** More than any study needs. */
    private static final int MAX_ENTRIES = 4096;

    // The whole map is held softly, since a problem's key holds its data too.
    private SoftReference<Map<List<?>, Object>> entries = new SoftReference<>(null);

    <T> T get(Class<T> type, Object key, Supplier<T> maker) {
        return type.cast(entries().computeIfAbsent(List.of(type, key), any -> maker.get()));
    }

    private synchronized Map<List<?>, Object> entries() {
        Map<List<?>, Object> map = entries.get();
        if (map == null || map.size() >= MAX_ENTRIES) {
            map = new ConcurrentHashMap<>();
            entries = new SoftReference<>(map);
        }
        return map;
    }
}
