package org.stockfold.model.periodic.internal.periods;

import java.util.Arrays;

/**
 * What each lot of a nested family adds, indexed by the lot and filled as far as a search asks. A policy's priced cost is
 * (fixed + the weighted costs of its positions) / reviews, plus the charges.
 */
final class LotCosts {
    /** The part of the charge on the order quantity that every lot pays. */
    final double leastCharge;
    /** No lot pays less for its orders. */
    final double leastOrderCost;
    /** The weight of the lowest position. */
    double[] weight = new double[1];
    /** The sum of the weights. */
    double[] reviews = new double[1];
    /** The cost of ordering, and a bound on the further charge on its quantity, times reviews. It never falls. */
    double[] fixed = new double[1];

    private final Choices choices;
    private final Objective objective;
    private final Spreads spreads;
    /** For batches: the least charge of this lot or any longer one, since their variance does not rise steadily. */
    private final double[] chargeFloor;

    private int known;
    private double depths;

    LotCosts(Choices choices, Objective objective) {
        this.choices = choices;
        this.objective = objective;
        spreads = choices.grid.spreads();
        int longest = (int) choices.longestLot;
        boolean priced = objective.pricesOrderVariance();
        chargeFloor = new double[priced && choices.isBatch() ? longest + 1 : 0];
        double floor = Double.POSITIVE_INFINITY;
        for (int lot = chargeFloor.length - 1; lot > 0; lot--) {
            if (choices.offersLot(lot) || lot == longest) {
                floor = Math.min(floor, objective.orderCharge(spreads.batchVariance(lot)));
            }
            chargeFloor[lot] = floor;
        }
        leastCharge = chargeFloor.length > 0
                ? floor
                : objective.orderCharge(priced ? choices.spread(choices.shortestLot).orderVariance : 0);
        double orders = choices.isBatch() ? spreads.batchOrders(longest) : spreads.fewestOrders(longest);
        leastOrderCost = objective.orderCost * orders;
    }

    void extend(int lot) {
        if (lot > known) {
            grow((int) Math.min(choices.longestLot, lot + 8L + lot / 8));
        }
    }

    private void grow(int length) {
        if (length >= weight.length) {
            weight = Arrays.copyOf(weight, 2 * length);
            reviews = Arrays.copyOf(reviews, 2 * length);
            fixed = Arrays.copyOf(fixed, 2 * length);
        }
        double[] visits = spreads.visits(choices.isBatch() ? 0 : length);
        for (int lot = known + 1; lot <= length; lot++) {
            weight[lot] = choices.isBatch() ? 1 : visits[lot - 1];
            reviews[lot] = reviews[lot - 1] + weight[lot];
            depths += weight[lot] * (lot - 1);
            fixed[lot] = objective.orderCost * (choices.isBatch() ? lot * spreads.batchOrders(lot) : 1);
            if (objective.pricesOrderVariance()) {
                double charge = choices.isBatch()
                        ? chargeFloor[lot]
                        : objective.orderCharge(spreads.variance + 2 * spreads.mean * depths / reviews[lot]);
                fixed[lot] += Math.max(0, charge - leastCharge) * reviews[lot];
            }
        }
        known = length;
    }

    /** The part of a lot's charge that {@link #fixed} leaves out. */
    double surcharge(int lot) {
        return chargeFloor.length == 0 ? 0 : objective.orderCharge(spreads.batchVariance(lot)) - chargeFloor[lot];
    }

    /** Whether the lot is offered, where none below {@code shortest} is, and acts unlike the next shorter one. */
    boolean isDistinct(int lot, long shortest) {
        return lot >= shortest
                && choices.offersLot(lot)
                && (lot - choices.lotStep < Math.max(shortest, choices.shortestLot)
                        || reviews[lot] > reviews[lot - (int) choices.lotStep]);
    }
}
