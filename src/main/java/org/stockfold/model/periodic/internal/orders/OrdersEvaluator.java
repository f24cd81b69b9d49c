package org.stockfold.model.periodic.internal.orders;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.Prices;
import org.stockfold.model.Proposal;
import org.stockfold.support.internal.Words;

/** Scores and proposes periodic policies for an item whose demand is customer orders, and is not zero. */
final class OrdersEvaluator implements ItemEvaluator {
    private final Product product;
    private final PolicyGrid grid;
    private final Scorers scorers;
    private final RankedSearch ranked;
    private final List<LocalSearch> searched = new ArrayList<>();

    OrdersEvaluator(Product product) {
        this.product = product;
        grid = new PolicyGrid(product);
        scorers = new Scorers(product, grid);
        ranked = new RankedSearch(product, grid);
    }

    @Override
    public Candidate evaluate(Policy given) {
        Policy policy = product.complete(given);
        return Candidate.of(policy, score(policy, false).performance(product));
    }

    @Override
    public Performance report(Policy given) {
        Policy policy = product.complete(given);
        Score score = score(policy, true);
        List<String> notes = new ArrayList<>();
        if (neverOrders(policy)) {
            notes.addAll(CustomerOrderNotes.notStocked(product));
        } else {
            notes.addAll(CustomerOrderNotes.stocked(product, grid, policy, score));
        }
        if (score.method() == Method.APPROXIMATE && !product.losesSales()) {
            notes.addAll(CustomerOrderNotes.coarseGrid(product, scorers.demand()));
        }
        return score.performance(product).toBuilder()
                .details(score.serviceIntervals(product))
                .notes(notes)
                .build();
    }

    /** Under lost sales the position is never negative, and so never reaches a negative reorder point. */
    private boolean neverOrders(Policy policy) {
        return policy.type() == Policy.Type.NONE || (product.losesSales() && policy.reorderPoint() < 0);
    }

    private Score score(Policy policy, boolean fresh) {
        if (!neverOrders(policy)) {
            return scorers.score(policy.reviewCycle(), stableRule(policy), fresh);
        }
        if (product.waitingCost() > 0) {
            throw product.refusal("the policy none lets backorders and their cost grow for ever. Give a policy that"
                    + " orders, or set shortage to lostSales.");
        }
        Figures figures = new Figures();
        List.of(Figure.UNFILLED, Figure.NOT_AT_ONCE, Figure.SHORT_CYCLES).forEach(figure -> figures.set(figure, 1));
        figures.set(Figure.WAIT, Double.POSITIVE_INFINITY);
        if (product.losesSales()) {
            figures.set(Figure.SHORT_CYCLES, product.chanceOfAnOrder(policy.reviewCycle()));
        }
        return Score.computed(
                product.losesSales() && !product.demand.isPoisson() ? Method.APPROXIMATE : Method.EXACT, figures);
    }

    private OrderRule stableRule(Policy policy) {
        OrderRule rule = product.rule(policy);
        double cycleDemand = product.flow() * policy.reviewCycle();
        if (rule.ordersOneBatch() && !product.losesSales() && rule.lot() <= cycleDemand) {
            throw product.refusal("orderQuantity " + Words.number(rule.lot()) + " is ordered once a review, but "
                    + Words.number(cycleDemand) + " units are demanded in that time, so the backlog grows for ever."
                    + " Raise it, or set batches to asNeeded.");
        }
        return rule;
    }

    @Override
    public Proposal propose(Prices prices, int count) {
        if (!product.mayNeverOrder()) {
            return search(prices, count);
        }
        Candidate none = evaluate(Policy.none());
        if (product.unfilledCost() + prices.unfilled() == 0
                || scorers.families().isEmpty()) {
            return Proposal.of(List.of(none), Proposal.Claim.OPTIMAL);
        }
        Proposal stocked = search(prices, count);
        double dearest = stocked.candidates().stream()
                .mapToDouble(prices::pricedCost)
                .max()
                .orElseThrow();
        // Listed when dearer than the rest, it would vouch for every policy in between.
        if (stocked.claim() == Proposal.Claim.RANKED
                && stocked.candidates().size() == count
                && prices.pricedCost(none) > dearest) {
            return stocked;
        }
        List<Candidate> all = new ArrayList<>(stocked.candidates());
        all.add(none);
        return Proposal.of(all, stocked.claim());
    }

    private Proposal search(Prices prices, int count) {
        if (ranked.isEmpty() && searched.isEmpty()) {
            prepareSearches();
        }
        if (searched.isEmpty()) {
            return ranked.propose(prices, count);
        }
        List<Candidate> found = new ArrayList<>();
        List<Candidate> missing = new ArrayList<>();
        Service targets = product.item.service();
        if (!ranked.isEmpty()) {
            for (Candidate each : ranked.propose(prices, count).candidates()) {
                (each.performance().service().shortfall(targets) == 0 ? found : missing).add(each);
            }
        }
        for (LocalSearch search : searched) {
            List<LocalSearch.Priced> met = search.run(prices);
            missing.add(met.get(0).scored().candidate());
            met.stream()
                    .limit(count)
                    .filter(rule -> rule.scored().shortfall == 0)
                    .forEach(rule -> found.add(rule.scored().candidate()));
        }
        if (found.isEmpty()) {
            found.add(Collections.min(
                    missing,
                    Comparator.comparingDouble(
                            each -> each.performance().service().shortfall(targets))));
        }
        return Proposal.of(found, Proposal.Claim.SEARCHED);
    }

    private void prepareSearches() {
        List<Family> families = scorers.families();
        // Collected first, so that a refusal leaves nothing half prepared.
        searched.addAll(families.stream()
                .filter(family -> !scorers.hasRenewalFormula(family.fixed()))
                .map(scorers::search)
                .toList());
        families.stream()
                .filter(family -> scorers.hasRenewalFormula(family.fixed()))
                .forEach(family -> ranked.add(family, scorers.renewal(family.cycle())));
    }

    @Override
    public double[] simulateOrders(Policy given, int reviews) {
        Policy policy = product.complete(given);
        if (neverOrders(policy)) {
            return new double[reviews];
        }
        OrderRule rule = stableRule(policy);
        return scorers.simulator(policy.reviewCycle(), rule).quantities(policy.reviewCycle(), rule, reviews);
    }
}
