package org.stockfold.model.periodic.internal.periods;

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
import org.stockfold.model.periodic.internal.periods.LostSalesSearch.Trial;

/** Scores and proposes policies for an item whose shortages are lost. */
final class LostSalesEvaluator implements ItemEvaluator {
    /** Standard errors by which a simulated level must clear its target, so that fresh numbers meet it too. */
    private static final double MARGIN = 3.5;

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
        for (LostSalesCycle cycle : cycles) {
            Function<Policy, Trial> tried = policy -> trials.computeIfAbsent(policy, key -> trial(cycle, key, prices));
            boolean noneWillDo = tried.apply(Policy.none().withReviewCycle(cycle.cycle.length))
                            .shortfall()
                    == 0;
            for (Policy.Type type : List.of(Policy.Type.MIN_MAX, Policy.Type.FIXED_QUANTITY)) {
                if (terms.offers(type) && (!noneWillDo || mayPay(cycle.cycle, prices))) {
                    new LostSalesSearch(cycle.cycle, type, tried)
                            .run(PolicySearch.bestStocked(cycle.cycle, type, prices));
                }
            }
            cycle.dropPaths();
        }
        List<Trial> ranked = trials.values().stream().sorted(Trial.BEST_FIRST).toList();
        return Proposal.of(
                ranked.stream()
                        .filter(trial -> trial.shortfall() == 0 || trial.equals(ranked.get(0)))
                        .limit(count)
                        .map(Trial::candidate)
                        .toList(),
                Proposal.Claim.SEARCHED);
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
        double shortfall = beyond(flows.unfilled() + MARGIN * flows.unfilledError(), terms.mostUnfilled)
                + beyond(flows.stockouts() + MARGIN * flows.stockoutsError(), terms.mostStockouts);
        double tieBreak = Objective.stockPrice(terms, prices) - terms.item.holdingCost() - prices.meanStock();
        return new Trial(candidate, shortfall, prices.pricedCost(candidate) + Math.max(0, tieBreak) * flows.stock());
    }

    private static double beyond(double share, double most) {
        return most == 1 ? 0 : Math.max(0, share - most);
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
