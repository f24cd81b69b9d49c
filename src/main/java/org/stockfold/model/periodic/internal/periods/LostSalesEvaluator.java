package org.stockfold.model.periodic.internal.periods;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.Prices;
import org.stockfold.model.Proposal;
import org.stockfold.model.internal.TargetMargin;

/** Scores and proposes policies for an item whose shortages are lost. */
final class LostSalesEvaluator implements ItemEvaluator {
    private static final int MOST_REMEMBERED = 1000;

    private final Terms terms;
    private final List<LostSalesCycle> cycles;
    private final Map<Policy, Flows> remembered = new HashMap<>();

    LostSalesEvaluator(Terms terms) {
        this.terms = terms;
        cycles = Cycle.allOf(terms).stream().map(LostSalesCycle::new).toList();
    }

    private LostSalesCycle cycle(Policy policy) {
        return cycles.stream()
                .filter(each -> each.cycle.lasts(policy.reviewCycle()))
                .findFirst()
                .orElseGet(() -> new LostSalesCycle(Cycle.of(terms, policy.reviewCycle())));
    }

    @Override
    public Candidate evaluate(Policy given) {
        Policy policy = terms.complete(given);
        LostSalesCycle cycle = cycle(policy);
        Candidate candidate = Candidate.of(policy, cycle.performance(policy, flows(cycle, policy)));
        cycle.dropPaths();
        return candidate;
    }

    private Flows flows(LostSalesCycle cycle, Policy policy) {
        if (remembered.size() > MOST_REMEMBERED) {
            remembered.clear();
        }
        return remembered.computeIfAbsent(policy, cycle::compare);
    }

    @Override
    public Proposal propose(Prices prices, int count) {
        Map<Policy, Trial> trials = new LinkedHashMap<>();
        List<PolicyRange> cramped = new ArrayList<>();
        for (LostSalesCycle cycle : cycles) {
            Function<Policy, Trial> tried = policy -> trials.computeIfAbsent(policy, key -> trial(cycle, key, prices));
            if (terms.mayNeverOrder()) {
                Policy none = Policy.none().withReviewCycle(cycle.cycle.length);
                trials.put(none, trial(cycle, none, prices));
            }
            for (PolicyRange range : PolicyRange.allOf(cycle.cycle)) {
                if (range.isEmpty()) {
                    cramped.add(range);
                } else if (!terms.mayNeverOrder() || mayPay(cycle.cycle, prices)) {
                    new LostSalesSearch(range, prices, tried).run();
                }
            }
            cycle.dropPaths();
        }
        if (trials.isEmpty()) {
            for (Policy given : cramped.isEmpty() ? List.of(Policy.none()) : PolicyRange.corners(cramped)) {
                Policy policy = terms.complete(given);
                trials.put(policy, trial(cycle(policy), policy, prices));
            }
            cycles.forEach(LostSalesCycle::dropPaths);
        }
        return Proposal.of(Trial.best(trials.values(), count), Proposal.Claim.SEARCHED);
    }

    /**
     * Whether a sale may be worth the least that it costs. Every unit waits for a period with demand, and the units of
     * an order of Q share its cost and wait Q / 2 units of demand on average, less the period of the sale.
     */
    private boolean mayPay(Cycle cycle, Prices prices) {
        double demand = cycle.demand() / cycle.length;
        double worth = terms.costPerUnitShort() + prices.unfilled() / demand;
        double holding = terms.item.holdingCost() + prices.meanStock();
        double cheapest = Math.sqrt(2 * terms.item.costs().order() * holding / demand) - holding * terms.period;
        double idle = cycle.periods < 1 ? 0 : cycle.length * (1 / cycle.review.positive() - 1);
        return worth > Math.max(cheapest, holding * idle);
    }

    private Trial trial(LostSalesCycle cycle, Policy policy, Prices prices) {
        Flows flows = flows(cycle, policy);
        Candidate candidate = Candidate.of(policy, cycle.performance(policy, flows));
        return Trial.of(
                terms,
                prices,
                candidate,
                flows.unfilled() + TargetMargin.STANDARD_ERRORS * flows.unfilledError(),
                flows.stockouts() + TargetMargin.STANDARD_ERRORS * flows.stockoutsError());
    }

    @Override
    public Performance report(Policy given) {
        Policy policy = terms.complete(given);
        LostSalesCycle cycle = cycle(policy);
        Flows flows = cycle.confirm(policy);
        Performance performance = cycle.performance(policy, flows);
        if (flows.unfilledError() > 0) {
            performance = performance.toBuilder()
                    .details(Map.of(
                            "fillRateHalfWidth",
                            2 * flows.unfilledError(),
                            "cycleServiceHalfWidth",
                            2 * flows.stockoutsError()))
                    .build();
        }
        return PerPeriodNotes.addTo(Candidate.of(policy, performance), terms);
    }

    @Override
    public double[] simulateOrders(Policy given, int reviews) {
        Policy policy = terms.complete(given);
        return cycle(policy).simulateOrders(policy, reviews);
    }
}
