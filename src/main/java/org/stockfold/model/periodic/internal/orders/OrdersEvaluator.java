package org.stockfold.model.periodic.internal.orders;

import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.Prices;
import org.stockfold.model.Proposal;

/** Scores and proposes periodic policies for an item whose demand is customer orders. */
public final class OrdersEvaluator implements ItemEvaluator {
    private final Product product;
    private final PolicyGrid grid;
    private final PoissonDemand demand;
    private final RankedSearch search;

    /** For an item that has been checked. */
    public OrdersEvaluator(Item item, Demand.Orders orders, ModelSettings settings) {
        product = new Product(item, orders, settings);
        grid = new PolicyGrid(product);
        demand = new PoissonDemand(product, grid.scale, grid.step);
        search = new RankedSearch(product);
        for (double cycle : product.cycles) {
            RenewalScorer scorer = new RenewalScorer(product, demand, cycle);
            grid.families().forEach(type -> search.add(grid.family(type, cycle), scorer));
        }
    }

    @Override
    public Candidate evaluate(Policy policy) {
        double cycle = policy.reviewCycle() > 0 ? policy.reviewCycle() : product.cycles.get(0);
        Score score = new RenewalScorer(product, demand, cycle).score(Rule.of(policy));
        return Candidate.of(policy.withReviewCycle(cycle), score.performance(product));
    }

    @Override
    public Proposal propose(Prices prices, int count) {
        return search.propose(prices, count);
    }
}
