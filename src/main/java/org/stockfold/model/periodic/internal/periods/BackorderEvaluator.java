package org.stockfold.model.periodic.internal.periods;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.internal.OrderRule;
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
        List<Candidate> found = ranking.entries().stream().map(this::candidate).toList();
        if (!found.isEmpty() && !ranking.isUnproved()) {
            return Proposal.of(found, Proposal.Claim.RANKED);
        }
        Map<Policy, Trial> trials = new LinkedHashMap<>();
        Function<Policy, Trial> tried = policy -> trials.computeIfAbsent(policy, key -> trial(evaluate(key), prices));
        found.forEach(candidate -> trials.put(candidate.policy(), trial(candidate, prices)));
        if (found.isEmpty() || terms.waitsForFree() || terms.rails.hasCeiling()) {
            corners(trials.isEmpty()).forEach(policy -> trials.put(policy, trial(evaluate(policy), prices)));
        }
        Set<Choices> refined = new HashSet<>();
        for (BestPolicies.Entry entry : ranking.entries()) {
            Choices choices = entry.choices();
            if (choices != null && choices.grid.cycle.scoring.hidesFeatures(choices.grid) && refined.add(choices)) {
                Refinement.run(choices, choices.policy(entry.top(), entry.lot()), prices, tried);
            }
        }
        return Proposal.of(
                Trial.best(trials.values(), count),
                ranking.isUnproved() ? Proposal.Claim.SEARCHED : Proposal.Claim.OPTIMAL);
    }

    /** The policies nearest a target that the guard rails put out of reach, and those that a coarse grid misses. */
    private List<Policy> corners(boolean lastResort) {
        List<PolicyRange> ranges = cycles.stream()
                .flatMap(cycle -> PolicyRange.allOf(cycle).stream())
                .filter(range -> lastResort || !range.isEmpty())
                .toList();
        return ranges.isEmpty() && lastResort ? List.of(Policy.none()) : PolicyRange.corners(ranges);
    }

    private Trial trial(Candidate candidate, Prices prices) {
        Service service = candidate.performance().service();
        return Trial.of(
                terms,
                prices,
                candidate,
                1 - Objects.requireNonNull(service.fillRate()),
                1 - Objects.requireNonNull(service.cycleService()));
    }

    private Candidate candidate(BestPolicies.Entry entry) {
        Choices choices = entry.choices();
        if (choices == null) {
            return evaluate(Policy.none());
        }
        Policy policy = choices.policy(entry.top(), entry.lot());
        return Candidate.of(policy, choices.grid.cycle.score(policy));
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
