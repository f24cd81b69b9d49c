package org.stockfold.model.periodic.internal.periods;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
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
import org.stockfold.probability.internal.RandomStreams;
import org.stockfold.support.internal.Decimals;

/** Scores and ranks policies by renewal reward, for an item whose shortages wait. */
final class BackorderEvaluator implements ItemEvaluator {
    private final Terms terms;
    private final List<Cycle> cycles;

    BackorderEvaluator(Terms terms) {
        this.terms = terms;
        cycles = Cycle.allOf(terms);
    }

    private Cycle cycle(double length) {
        return cycles.stream()
                .filter(cycle -> cycle.lasts(length))
                .findFirst()
                .orElseGet(() -> Cycle.of(terms, length));
    }

    @Override
    public Candidate evaluate(Policy given) {
        Policy policy = terms.complete(given);
        return Candidate.of(
                policy,
                policy.type() == Policy.Type.NONE
                        ? neverOrdering()
                        : cycle(policy.reviewCycle()).score(policy));
    }

    private Performance neverOrdering() {
        if (terms.item.costs().backorder() > 0) {
            throw terms.invalid("the policy none lets backorders grow without end, and costs.backorder with them."
                    + " Give a policy that orders, or set shortage to lostSales.");
        }
        return Performance.builder(Method.EXACT)
                .shortageCost(terms.costPerUnitShort() * terms.perPeriod / terms.period)
                .service(Service.builder().fillRate(0.0).cycleService(0.0).build())
                .build();
    }

    @Override
    public Proposal propose(Prices prices, int count) {
        BestPolicies ranking = PolicySearch.rank(cycles, prices, count);
        List<BestPolicies.Entry> entries = ranking.entries();
        if (entries.isEmpty()) { // Only an item that may hold no stock misses its targets, whatever it does.
            return Proposal.of(List.of(nearest(prices)), Proposal.Claim.OPTIMAL);
        }
        return Proposal.of(
                entries.stream().map(this::candidate).toList(),
                ranking.isExhausted() ? Proposal.Claim.SEARCHED : Proposal.Claim.RANKED);
    }

    /** The least lot leaves the least backlog. */
    private Candidate nearest(Prices prices) {
        if (!terms.offers(Policy.Type.MAKE_TO_ORDER)) {
            return evaluate(Policy.none());
        }
        Item item = terms.item;
        double step = item.step() > 0 ? item.step() : terms.quantum;
        double lot = step > 0 ? (double) Math.max(1, Decimals.ceil(item.minOrder() / step)) * step : item.minOrder();
        return terms.cycles.stream()
                .map(cycle -> evaluate(Policy.makeToOrder(lot).withReviewCycle(cycle)))
                .min(Comparator.<Candidate>comparingDouble(
                                each -> each.performance().service().shortfall(item.service()))
                        .thenComparingDouble(prices::pricedCost))
                .orElseThrow();
    }

    private Candidate candidate(BestPolicies.Entry entry) {
        Choices choices = entry.choices();
        if (choices == null) {
            return evaluate(Policy.none());
        }
        Policy policy = choices.policy(entry.top(), entry.lot());
        return Candidate.of(policy, choices.grid.score(policy));
    }

    @Override
    public Performance report(Policy policy) {
        return PerPeriodNotes.addTo(evaluate(policy), terms);
    }

    @Override
    public double[] simulateOrders(Policy given, int reviews) {
        Policy policy = terms.complete(given);
        Cycle cycle = cycle(policy.reviewCycle());
        Sampler demand = new Sampler(cycle.review, 1);
        SplittableRandom random = RandomStreams.of(terms.settings.seed(), terms.item.id(), "orders", 0);
        OrderRule rule = terms.rule(policy);
        double position = rule.top();
        // A warm-up of random length keeps items with steady demand from ordering in step.
        int warmUp = (int) Math.min(1e5, 100 + 10 * rule.lot() / cycle.demand());
        double[] orders = new double[reviews];
        for (int review = -warmUp - random.nextInt(warmUp); review < reviews; review++) {
            position -= demand.draw(random.nextDouble());
            double order = rule.order(position);
            position += order;
            if (review >= 0) {
                orders[review] = order;
            }
        }
        return orders;
    }
}
