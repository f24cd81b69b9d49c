package org.stockfold.model.internal;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Keeps the few entries of least value that a search meets, the earlier of two equal ones first. */
public final class Shortlist<T> {
    private record Entry<T>(double value, long order, T element) {}

    private final Comparator<Entry<T>> bestFirst =
            Comparator.<Entry<T>>comparingDouble(Entry::value).thenComparingLong(Entry::order);
    private final PriorityQueue<Entry<T>> kept = new PriorityQueue<>(bestFirst.reversed());
    private final int capacity;
    private double threshold = Double.POSITIVE_INFINITY;
    private long offered;

    public Shortlist(int capacity) {
        this.capacity = capacity;
    }

    /** Only a value below this can enter. Test it first, so that a hot loop allocates nothing. */
    public double threshold() {
        return threshold;
    }

    public void offer(double value, T element) {
        if (value < threshold) {
            if (kept.size() == capacity) {
                kept.remove();
            }
            kept.add(new Entry<>(value, offered++, element));
            if (kept.size() == capacity) {
                threshold = kept.element().value();
            }
        }
    }

    public boolean isEmpty() {
        return kept.isEmpty();
    }

    /** The entries kept, best first. */
    public List<T> toList() {
        return kept.stream().sorted(bestFirst).map(Entry::element).toList();
    }
}
