package org.stockfold.analysis.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.NamedLimit;
import org.stockfold.catalog.Performance;
import org.stockfold.history.internal.Replay;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.Plan;

/** Adds up a replay by named limit. Highest levels and changes are left out, since no demand can alter them. */
final class LimitScoreboard {
    /** The two weights are those of a fill rate: the demand expected, and the demand that came. */
    private static final class Sums {
        double promised;
        double delivered;
        double expected;
        double demanded;
    }

    private final Plan plan;
    private final NamedRows rows;
    private final Map<LimitUse, Sums> sums = new HashMap<>();

    LimitScoreboard(Plan plan, Limits limits) {
        this.plan = plan;
        rows = new NamedRows(plan, limits);
    }

    /** @param span the length of the held-out part, in time units */
    void add(Item item, Performance promise, Replay.Tally tally, double span) {
        for (NamedRows.Share share : rows.of(item)) {
            double times = share.times() * (share.measure() == NamedLimit.Measure.STOCK_VALUE ? item.unitCost() : 1);
            switch (share.measure()) {
                case STOCK, STOCK_VALUE -> add(share, times * promise.meanStock(), times * tally.meanStock());
                case ORDER_RATE -> add(share, times * promise.orderRate(), times * (double) tally.orders() / span);
                case FILL_RATE -> {
                    double expected = times * item.demand().mean();
                    double fillRate =
                            Objects.requireNonNullElse(promise.service().fillRate(), 1.0);
                    Sums row = add(share, expected * fillRate, times * tally.served());
                    row.expected += expected;
                    row.demanded += times * tally.demand();
                }
                case TOP_STOCK, CHANGES -> {}
            }
        }
    }

    private Sums add(NamedRows.Share share, double promised, double delivered) {
        Sums row = sums.computeIfAbsent(share.row(), use -> new Sums());
        row.promised += promised;
        row.delivered += delivered;
        return row;
    }

    /** In the plan's order, for the rows in which some item was replayed. */
    List<BacktestResult.LimitOutcome> outcomes() {
        List<BacktestResult.LimitOutcome> outcomes = new ArrayList<>();
        for (LimitUse use : plan.limits()) {
            Sums row = sums.get(use);
            if (row != null) {
                outcomes.add(
                        use.isFillRate()
                                ? new BacktestResult.LimitOutcome(
                                        use,
                                        row.expected > 0 ? row.promised / row.expected : 1,
                                        row.demanded > 0 ? row.delivered / row.demanded : null)
                                : new BacktestResult.LimitOutcome(use, row.promised, row.delivered));
            }
        }
        return outcomes;
    }
}
