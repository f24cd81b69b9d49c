package org.stockfold.model.periodic.internal.orders;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Policy;
import org.stockfold.model.Measure;
import org.stockfold.probability.Distribution;
import org.stockfold.support.internal.Words;

/** What a planner should know about a policy's figures. */
final class Notes {
    private final Product product;
    private final List<String> notes = new ArrayList<>();

    private Notes(Product product) {
        this.product = product;
    }

    static List<String> notStocked(Product product) {
        if (product.flow() == 0) {
            return List.of("There is no demand, so no stock is needed.");
        }
        if (product.unfilledCost() > 0 || product.settings.measures().contains(Measure.FILL_RATE)) {
            return List.of("Not stocked: its shortages cost less than stocking it would. Give it a service target to"
                    + " stock it.");
        }
        return List.of("Not stocked, because nothing prices its shortages. To stock it, give it "
                + (product.losesSales() ? "a lost-sale cost" : "a backorder cost, a late cost")
                + " or a service target.");
    }

    static List<String> stocked(Product product, PolicyGrid grid, Policy policy, Score score) {
        Notes notes = new Notes(product);
        notes.addChoices(grid, policy);
        notes.addAssumptions();
        notes.addAccuracy(score);
        return notes.notes;
    }

    private void addChoices(PolicyGrid grid, Policy policy) {
        Item item = product.item;
        Policy current = item.current();
        if (item.reviewCycles().isEmpty() && (current == null || current.reviewCycle() == 0)) {
            notes.add("No review cycle is given, so stock is reviewed weekly. Set reviewCycles to change that.");
        }
        if (item.holdingCost() == 0) {
            notes.add("Holding this item costs nothing, so its lots are limited to a year's demand, or the minimum"
                    + " order. Give a unit cost or a holding cost to lift the limit.");
        }
        if (item.step() > 0 && grid.step > item.step() * 1.5) {
            notes.add("The step is very fine for these quantities, so levels are chosen in multiples of "
                    + Words.number(grid.step) + ".");
        }
        double batch = policy.orderQuantity();
        if (batch > 0 && product.rule(policy).lot() > batch + product.noise()) {
            notes.add("The order quantity is rounded up to whole packs: "
                    + Words.number(product.rule(policy).lot()) + ".");
        }
    }

    private void addAssumptions() {
        if (!product.hasFixedLeadTime()) {
            notes.add("The lead time is random. A replenishment that would overtake an earlier one arrives with it.");
        }
        if (product.losesSales()) {
            notes.add("A customer order that stock cannot cover in full is lost whole.");
        }
        Distribution size = product.demand.size();
        if (size.min() < 0 && size.cumulative(0) > 0.01) {
            notes.add("A normal size would be negative in " + Words.number(100 * size.cumulative(0), 2)
                    + "% of orders. Those count as no order. The type gamma avoids that.");
        }
    }

    private void addAccuracy(Score score) {
        Double wait = product.item.service().meanWait();
        boolean simulated = score.method() == Method.SIMULATED;
        if (product.leastShare() > (simulated ? 0.9999 : 1 - 1e-12) || (wait != null && wait == 0)) {
            notes.add(
                    simulated
                            ? "The service target allows so few shortages that a simulation can hardly check it."
                            : "No finite stock rules out every shortage, so the target is met only to within rounding"
                                    + " error, which takes much stock. Set a target that allows some.");
        }
        double cost = product.cost(score.figures());
        if (score.halfWidth() > product.settings.precision() * cost) {
            notes.add("The simulation reached its longest run with the cost known to "
                    + Words.number(100 * score.halfWidth() / cost, 2) + "%.");
        }
    }

    /** Says so if rounding the sizes has made demand markedly more variable than it is. */
    static List<String> coarseGrid(Product product, PoissonDemand demand) {
        double square = IntStream.range(0, demand.size.length)
                .mapToDouble(k -> demand.sizeUnits[k] * k * demand.unit)
                .sum();
        if (square < 1.05 * product.meanSquare) {
            return List.of();
        }
        return List.of("Customer orders are tiny beside this item's lots or lead-time demand. The grid of "
                + Words.number(demand.unit, 3) + " units overstates the variation in demand, and so the safety stock."
                + " Give the demand per period to avoid that.");
    }
}
