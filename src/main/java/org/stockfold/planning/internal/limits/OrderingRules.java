package org.stockfold.planning.internal.limits;

import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.internal.Demands;
import org.stockfold.catalog.internal.GuardRails;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.model.internal.Tabulation;
import org.stockfold.model.internal.Unstocked;

/** Decides whether the policy in use is one that the item may still choose. */
public final class OrderingRules {
    private OrderingRules() {}

    /** Whether {@code policy} keeps the item's rules and guard rails; {@code proposed} is any policy that its model offers it. */
    public static boolean allow(Item item, Policy policy, Policy proposed) {
        if (policy.type() != Policy.Type.NONE
                && !GuardRails.of(item).allow(OrderRule.of(item, policy), quantum(item))) {
            return false;
        }
        return switch (policy.type()) {
            case NONE -> proposed.type() == Policy.Type.NONE || Unstocked.isAllowed(item);
            case ORDER_UP_TO ->
                policy.safetyFactor() >= 0 && (item.reviewCycles().isEmpty() || isListed(item, policy));
            case MIN_MAX, CAPPED, FIXED_QUANTITY, MAKE_TO_ORDER ->
                item.policies().contains(policy.type())
                        && keepsCycle(item, policy, proposed)
                        && keepsQuantities(item, policy);
        };
    }

    /** Whether the policy in use stays as it is when its first review is at this offset. */
    public static boolean keepsOffset(Item item, @Nullable Double offset) {
        Policy given = item.current();
        Double wanted = given == null ? null : given.offset();
        return wanted == null || offset == null || CapacityRows.same(wanted, offset);
    }

    /** The quantum of the item's demand, as the guard rails need it. */
    public static double quantum(Item item) {
        return item.packSize() == 0 ? 0 : Tabulation.quantum(Demands.quantity(item.demand()));
    }

    private static boolean keepsCycle(Item item, Policy policy, Policy proposed) {
        if (!item.reviewCycles().isEmpty()) {
            return isListed(item, policy);
        }
        return CapacityRows.same(policy.reviewCycle(), proposed.reviewCycle())
                || (item.demand() instanceof Demand.PerPeriod demand
                        && CapacityRows.same(policy.reviewCycle(), demand.period()));
    }

    private static boolean isListed(Item item, Policy policy) {
        return item.reviewCycles().stream().anyMatch(cycle -> CapacityRows.same(cycle, policy.reviewCycle()));
    }

    private static boolean keepsQuantities(Item item, Policy policy) {
        boolean fixed = policy.type() == Policy.Type.FIXED_QUANTITY;
        double lot = fixed ? policy.orderQuantity() : policy.orderUpTo() - policy.reorderPoint();
        return OrderRule.reachesMinimum(item, lot)
                && (!fixed || item.packSize() == 0 || CapacityRows.isMultiple(lot, item.packSize()))
                && (item.step() == 0
                        || (CapacityRows.isMultiple(policy.reorderPoint(), item.step())
                                && CapacityRows.isMultiple(lot, item.step())));
    }
}
