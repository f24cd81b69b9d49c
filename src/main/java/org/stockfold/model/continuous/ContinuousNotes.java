package org.stockfold.model.continuous;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.model.internal.DistributionForms;
import org.stockfold.model.internal.ModelNotes;
import org.stockfold.probability.Distribution;
import org.stockfold.support.internal.Words;

/** What a planner should know about how an item's figures came about. */
final class ContinuousNotes {
    /** A simulation sees too few of the lead times that decide a smaller share of misses. */
    private static final double RAREST_SIMULATED = 2e-4;

    private ContinuousNotes() {}

    static List<String> of(Item item, Policy policy, Performance performance, Scorer scorer, double precision) {
        ModelNotes notes = new ModelNotes(item);
        Distribution size = ContinuousModel.orders(item).size();
        if (item.demand() instanceof Demand.PerPeriod) {
            notes.add("Each period's demand is taken as one customer order, so stock is reviewed once a period.");
        }
        notes.addIfOftenNegative(size, "customer order");
        notes.addIfLeadTimeIsRandom();
        notes.addIfHoldingIsFree("");
        Sizes sizes = scorer.sizes();
        OrderRule rule = OrderRule.of(item, policy);
        notes.addIfQuantityIsRaised(policy, rule);
        notes.addIfOutsideRails(rule, sizes.isExact() ? sizes.divisor() : 0);
        if (PolicySpace.ordersOnDemand(item)) {
            notes.addOrderedOnDemand();
        }
        if (!sizes.isExact() && DistributionForms.values(sizes.distribution()).length > 0) {
            notes.add(
                    "The sizes are rounded to a grid of " + Words.number(sizes.unit(), 3)
                            + " units, so an order that lands exactly on a level counts as half above it. Round the sizes to a common multiple for exact figures.");
        }
        Service targets = item.service();
        double rarest = Stream.of(targets.fillRate(), targets.cycleService(), targets.servedAtOnce())
                .filter(Objects::nonNull)
                .mapToDouble(target -> 1 - target)
                .min()
                .orElse(1);
        boolean perfect = rarest == 0 || Objects.equals(targets.meanWait(), 0.0);
        boolean simulated = performance.method() == Method.SIMULATED;
        if (simulated && (perfect || rarest < RAREST_SIMULATED)) {
            notes.add("A service target is finer than the simulation can confirm: the policy covers the busiest lead"
                    + " time that it saw. Poisson arrivals with a fixed lead time have a formula for such targets.");
        } else if (perfect) {
            notes.add("A target allows no shortage at all. Where demand has no upper limit, it is met but for a"
                    + " vanishing chance; a lower target needs much less stock.");
        }
        if (scorer.waitIsPerUnit() && size.min() < size.max()) {
            notes.add(
                    "Thousands of orders fall in a lead time, so meanWait is approximated by the mean wait of a unit.");
        }
        if (performance.halfWidth() > precision * performance.cost()) {
            notes.add("The simulation stopped at its limit, before the cost was known to " + Words.percent(precision)
                    + ".");
        }
        return notes.toList();
    }
}
