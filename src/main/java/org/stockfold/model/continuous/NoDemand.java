package org.stockfold.model.continuous;

import java.util.List;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.Prices;
import org.stockfold.model.Proposal;

/** An item that nobody asks for: stock stays where the policy starts it, and the best policy holds none. */
record NoDemand(Item item) implements ItemEvaluator {
    @Override
    public Candidate evaluate(Policy policy) {
        Fields.check(item, policy);
        double stock = OrderRule.scored(item, policy).top();
        return Candidate.of(
                policy,
                Performance.builder(Method.EXACT)
                        .holdingCost(item.holdingCost() * stock)
                        .meanStock(stock)
                        .peakMean(stock)
                        .service(Service.builder()
                                .fillRate(1.0)
                                .cycleService(1.0)
                                .servedAtOnce(1.0)
                                .meanWait(0.0)
                                .build())
                        .notes(List.of("It has no demand, so it needs no stock."))
                        .build());
    }

    @Override
    public Proposal propose(Prices prices, int count) {
        return Proposal.of(List.of(evaluate(Policy.none())), Proposal.Claim.COMPLETE);
    }
}
