package org.stockfold.model.periodic.internal.periods;

import java.util.List;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.Prices;
import org.stockfold.model.Proposal;

/** An item without demand: it needs no stock, meets any target, and keeps whatever a policy has put on its shelf. */
final class DormantEvaluator implements ItemEvaluator {
    private final Terms terms;

    DormantEvaluator(Terms terms) {
        this.terms = terms;
    }

    @Override
    public Candidate evaluate(Policy given) {
        Policy policy = terms.complete(given);
        double stock = Math.max(0, terms.rule(policy).top());
        return Candidate.of(
                policy,
                Performance.builder(Method.EXACT)
                        .holdingCost(terms.item.holdingCost() * stock)
                        .meanStock(stock)
                        .peakMean(stock)
                        .service(Service.builder()
                                .fillRate(1.0)
                                .cycleService(1.0)
                                .build())
                        .build());
    }

    @Override
    public Proposal propose(Prices prices, int count) {
        return Proposal.of(List.of(evaluate(Policy.none())), Proposal.Claim.COMPLETE);
    }

    @Override
    public Performance report(Policy policy) {
        Performance performance = evaluate(policy).performance();
        String note = performance.meanStock() > 0
                ? "There is no demand, so the stock of this policy never moves."
                : "There is no demand, so nothing is held.";
        return performance.toBuilder().notes(List.of(note)).build();
    }

    @Override
    public double[] simulateOrders(Policy policy, int reviews) {
        return new double[reviews];
    }
}
