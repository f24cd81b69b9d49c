package org.stockfold.example;

import java.util.List;
import java.util.stream.IntStream;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.model.InventoryModel;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.Prices;
import org.stockfold.model.Proposal;

/** Steady demand that never runs short, bought in one to ten pallets of the item's pack size. */
public final class PalletModel implements InventoryModel {
    @Override
    public String name() {
        return "pallets";
    }

    @Override
    public ItemEvaluator prepare(Item item, ModelSettings settings) {
        if (item.packSize() == 0 || item.demand().sd() > 0) {
            throw InvalidInputException.forItem(item.id(), "pallets need a packSize and constant demand.");
        }
        return new Pallets(item);
    }

    private record Pallets(Item item) implements ItemEvaluator {
        @Override
        public Candidate evaluate(Policy policy) {
            double lot = policy.orderQuantity();
            double orders = item.demand().mean() / lot;
            Performance performance = Performance.builder(Method.EXACT)
                    .orderingCost(item.costs().order() * orders)
                    .holdingCost(item.holdingCost() * lot / 2)
                    .meanStock(lot / 2)
                    .orderRate(orders)
                    .service(Service.builder().fillRate(1.0).build())
                    .build();
            return Candidate.of(policy, performance);
        }

        @Override
        public Proposal propose(Prices prices, int count) {
            double reorderPoint = item.demand().mean() * item.leadTime().mean();
            List<Candidate> all = IntStream.rangeClosed(1, 10)
                    .mapToObj(pallets -> evaluate(Policy.fixedQuantity(reorderPoint, pallets * item.packSize())))
                    .toList();
            return Proposal.of(all, Proposal.Claim.COMPLETE);
        }
    }
}
