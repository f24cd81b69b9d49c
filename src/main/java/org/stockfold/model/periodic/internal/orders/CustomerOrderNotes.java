package org.stockfold.model.periodic.internal.orders;

import java.util.List;
import java.util.stream.IntStream;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Policy;
import org.stockfold.model.internal.ModelNotes;
import org.stockfold.support.internal.Words;

/** What a planner should know about a policy's figures. */
final class CustomerOrderNotes {
    private final Product product;
    private final ModelNotes notes;

    private CustomerOrderNotes(Product product) {
        this.product = product;
        notes = new ModelNotes(product.item);
    }

    static List<String> notStocked(Product product) {
        ModelNotes notes = new ModelNotes(product.item);
        notes.addNotStocked(product.settings);
        return notes.toList();
    }

    static List<String> stocked(Product product, PolicyGrid grid, Policy policy, Score score) {
        CustomerOrderNotes notes = new CustomerOrderNotes(product);
        notes.addChoices(grid, policy);
        notes.addAssumptions();
        notes.addAccuracy(score);
        return notes.notes.toList();
    }

    private void addChoices(PolicyGrid grid, Policy policy) {
        Item item = product.item;
        Policy current = item.current();
        if (item.reviewCycles().isEmpty() && (current == null || current.reviewCycle() == 0)) {
            notes.add("No review cycle is given, so stock is reviewed weekly. Set reviewCycles to change that.");
        }
        notes.addIfHoldingIsFree("");
        if (item.step() > 0 && grid.step > item.step() * 1.5) {
            notes.add("The step is very fine for these quantities, so levels are chosen in multiples of "
                    + Words.number(grid.step) + ".");
        }
        notes.addIfQuantityIsRaised(policy, product.rule(policy));
        notes.addIfOutsideRails(product.rule(policy), product.sizeUnit);
        if (product.ordersOnDemand()) {
            notes.addOrderedOnDemand();
        }
    }

    private void addAssumptions() {
        notes.addIfLeadTimeIsRandom();
        if (product.losesSales()) {
            notes.add("A customer order that stock cannot cover in full is lost whole.");
        }
        notes.addIfOftenNegative(product.demand.size(), "customer order");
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
