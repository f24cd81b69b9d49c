package org.stockfold.model.periodic.internal.periods;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.internal.Words;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.Prices;
import org.stockfold.model.Proposal;
import org.stockfold.probability.internal.RandomStreams;

/** Scores and ranks policies by renewal reward, for an item whose shortages wait. */
final class BackorderEvaluator implements ItemEvaluator {
    private final Terms terms;
    private final List<Cycle> cycles;

    BackorderEvaluator(Terms terms) {
        this.terms = terms;
        DemandOverTime demand = new DemandOverTime(terms.quantity);
        cycles = terms.cycles.stream().map(length -> new Cycle(terms, demand, length)).toList();
    }

    Cycle cycle(double length) {
        for (Cycle cycle : cycles) {
            if (Math.abs(cycle.length - length) <= 1e-9 * length) {
                return cycle;
            }
        }
        return new Cycle(terms, new DemandOverTime(terms.quantity), length);
    }

    @Override
    public Candidate evaluate(Policy given) {
        Policy policy = terms.complete(given);
        if (policy.type() == Policy.Type.NONE) {
            return Candidate.of(policy, neverOrdering());
        }
        Cycle cycle = cycle(policy.reviewCycle());
        double lot = policy.type() == Policy.Type.FIXED_QUANTITY
                ? terms.inPacks(policy.orderQuantity())
                : policy.orderUpTo() - policy.reorderPoint();
        Grid grid = cycle.grid(cycle.rungOf(lot));
        if (Math.abs(policy.reorderPoint()) > 1e18 * grid.unit) {
            throw terms.invalid("reorderPoint " + Words.number(policy.reorderPoint())
                    + " is out of all proportion to the demand. Check its unit.");
        }
        return Candidate.of(policy, grid.score(policy));
    }

    private Performance neverOrdering() {
        if (terms.item.costs().backorder() > 0) {
            throw terms.invalid("the policy none lets backorders grow without end, and costs.backorder with them."
                    + " Give a policy that orders, or set shortage to lostSales.");
        }
        return Performance.builder(Method.EXACT)
                .shortageCost(terms.costPerUnitShort() * terms.quantity.loss(0) / terms.period)
                .service(Service.builder().fillRate(0.0).cycleService(0.0).build())
                .build();
    }

    @Override
    public Proposal propose(Prices prices, int count) {
        Ranking ranking = rank(prices, count, true);
        List<Ranking.Entry> entries = ranking.entries();
        if (entries.isEmpty()) { // Only an item that may hold no stock misses its targets, whatever it does.
            return Proposal.of(List.of(nearest(prices)), Proposal.Claim.OPTIMAL);
        }
        return Proposal.of(
                entries.stream().map(this::candidate).toList(),
                ranking.isExhausted() ? Proposal.Claim.SEARCHED : Proposal.Claim.RANKED);
    }

    private Candidate nearest(Prices prices) {
        List<Candidate> candidates = new ArrayList<>();
        rank(prices, 1, false).entries().forEach(entry -> candidates.add(candidate(entry)));
        if (terms.offers(Policy.Type.MAKE_TO_ORDER)) {
            Item item = terms.item;
            double lot = Math.max(item.minOrder(), item.step() > 0 ? item.step() : terms.quantum);
            double least = item.step() > 0 ? (double) Quantities.ceil(lot / item.step()) * item.step() : lot;
            terms.cycles.forEach(cycle -> candidates.add(evaluate(Policy.makeToOrder(least).withReviewCycle(cycle))));
            candidates.removeIf(candidate -> candidate.policy().type() == Policy.Type.NONE);
        }
        return candidates.isEmpty() ? evaluate(Policy.none()) : Collections.min(candidates, Nearness.order(terms, prices));
    }

    Ranking rank(Prices prices, int count, boolean withTargets) {
        PolicySearch search = new PolicySearch(terms, prices, count, withTargets);
        cycles.forEach(search::search);
        return search.ranking;
    }

    private Candidate candidate(Ranking.Entry entry) {
        Choices choices = entry.choices();
        if (choices == null) {
            return evaluate(Policy.none());
        }
        Policy policy = choices.policy(entry.top(), entry.lot());
        return Candidate.of(policy, choices.grid.score(policy));
    }

    @Override
    public Performance report(Policy policy) {
        return Notes.addTo(evaluate(policy), terms);
    }

    @Override
    public double[] simulateOrders(Policy given, int reviews) {
        Policy policy = terms.complete(given);
        Sampler demand = new Sampler(cycle(policy.reviewCycle()).review);
        SplittableRandom random = RandomStreams.of(terms.settings.seed(), terms.item.id(), "orders", 0);
        double lot = policy.type() == Policy.Type.FIXED_QUANTITY
                ? policy.orderQuantity()
                : policy.orderUpTo() - policy.reorderPoint();
        double position = policy.reorderPoint() + lot;
        // A warm-up of random length keeps items with steady demand from ordering in step.
        int warmUp = (int) Math.min(1e5, 100 + 10 * lot / demand.mean);
        double[] orders = new double[reviews];
        for (int review = -warmUp - random.nextInt(warmUp); review < reviews; review++) {
            position -= demand.draw(random.nextDouble());
            double order = terms.order(policy, position);
            position += order;
            if (review >= 0) {
                orders[review] = order;
            }
        }
        return orders;
    }
}
