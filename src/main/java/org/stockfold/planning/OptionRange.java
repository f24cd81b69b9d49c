package org.stockfold.planning;

import ai.timefold.solver.core.api.domain.valuerange.ValueRange;
import ai.timefold.solver.core.impl.domain.valuerange.AbstractCountableValueRange;
import ai.timefold.solver.core.impl.domain.valuerange.buildin.collection.ListValueRange;
import ai.timefold.solver.core.impl.domain.valuerange.sort.ValueRangeSorter;
import ai.timefold.solver.core.impl.heuristic.selector.common.iterator.CachedListRandomIterator;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.stockfold.planning.internal.limits.Option;

/** An item's planning values. It lists those known so far, and also contains any that a move scores for the item later. */
final class OptionRange extends AbstractCountableValueRange<Option> {
    final List<Option> listed;

    OptionRange(List<Option> listed) {
        this.listed = listed;
    }

    @Override
    public boolean contains(@Nullable Option option) {
        return option != null
                && option.weights.item.id().equals(listed.get(0).weights.item.id());
    }

    @Override
    public long getSize() {
        return listed.size();
    }

    @Override
    public Option get(long index) {
        return listed.get((int) index);
    }

    @Override
    public Iterator<Option> createOriginalIterator() {
        return listed.iterator();
    }

    @Override
    public Iterator<Option> createRandomIterator(Random random) {
        return new CachedListRandomIterator<>(listed, random);
    }

    @Override
    public ValueRange<Option> sort(ValueRangeSorter<Option> sorter) {
        return new ListValueRange<>(listed).sort(sorter);
    }
}
