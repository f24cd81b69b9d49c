package org.stockfold.model.internal;

import java.util.List;
import java.util.function.UnaryOperator;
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

/** An item without demand: it needs no stock, meets any target, and keeps whatever a policy has put on its shelf. */
public final class NoDemand implements ItemEvaluator {
    private final Item item;
    private final UnaryOperator<Policy> complete;
    /** Perfect service, in each measure that the model takes a target for. */
    private final Service service;

    /** {@code complete} adds what a policy leaves to the model, or throws if the model cannot run it. */
    public NoDemand(Item item, ModelTraits traits, UnaryOperator<Policy> complete) {
        this.item = item;
        this.complete = complete;
        ItemShape shape = ItemShape.of(item);
        service = Service.builder()
                .fillRate(1.0)
                .cycleService(1.0)
                .servedAtOnce(traits.accepts(ItemField.SERVED_AT_ONCE, shape) ? 1.0 : null)
                .meanWait(traits.accepts(ItemField.MEAN_WAIT, shape) ? 0.0 : null)
                .build();
    }

    @Override
    public Candidate evaluate(Policy given) {
        Policy policy = complete.apply(given);
        double stock = Math.max(0, OrderRule.of(item, policy).top());
        return Candidate.of(
                policy,
                Performance.builder(Method.EXACT)
                        .holdingCost(item.holdingCost() * stock)
                        .meanStock(stock)
                        .peakMean(stock)
                        .service(service)
                        .build());
    }

    @Override
    public Proposal propose(Prices prices, int count) {
        return Proposal.of(List.of(evaluate(Policy.none())), Proposal.Claim.COMPLETE);
    }

    @Override
    public Performance report(Policy policy) {
        Performance performance = evaluate(policy).performance();
        return performance.toBuilder()
                .notes(List.of(ModelNotes.noDemand(performance.meanStock())))
                .build();
    }

    @Override
    public double[] simulateOrders(Policy policy, int reviews) {
        return new double[reviews];
    }
}
