package org.stockfold.probability.internal;

import java.util.SplittableRandom;

/** One stream per item and source of chance, so that neither thread count nor row order changes a result. */
public final class RandomStreams {
    private RandomStreams() {}

    /** The same arguments always give the same numbers; any other arguments give independent ones. */
    public static SplittableRandom of(long seed, String itemId, String source, long replication) {
        return new SplittableRandom(mix(absorb(absorb(mix(seed), itemId), source) + replication));
    }

    private static long absorb(long state, String text) {
        long hash = mix(state + text.length());
        for (int i = 0; i < text.length(); i++) {
            hash = mix(hash + text.charAt(i));
        }
        return hash;
    }

    /** The SplitMix64 finalizer (Steele, Lea and Flood, 2014). */
    private static long mix(long value) {
        long z = value + 0x9e3779b97f4a7c15L;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
