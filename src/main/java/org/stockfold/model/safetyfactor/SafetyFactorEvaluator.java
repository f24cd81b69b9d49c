package org.stockfold.model.safetyfactor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.GuardRails;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.Prices;
import org.stockfold.model.Proposal;
import org.stockfold.model.internal.DistributionForms;
import org.stockfold.model.internal.ModelNotes;
import org.stockfold.probability.internal.RandomStreams;
import org.stockfold.probability.internal.StandardNormal;
import org.stockfold.support.internal.Words;

/** Scores and chooses the review cycle and safety factor of one item. */
final class SafetyFactorEvaluator implements ItemEvaluator {
    private static final int MOST_NEIGHBOURS = 800;

    /** This many neighbours reach an eightfold price of stock; more lie closer together. */
    private static final double FULL_SPAN = 160;

    private static final int WARM_UP = 100;

    private final Item item;
    private final long seed;
    private final NormalExposure demand;
    private final RailedChoice rails;

    /** A minute and a century: they bound the cycle where ordering or holding is free. */
    private final double shortest;

    private final double longest;

    SafetyFactorEvaluator(Item item, ModelSettings settings) {
        this.item = item;
        this.seed = settings.seed();
        this.demand = NormalExposure.of(item);
        this.shortest = settings.timeUnit().convert(1.0 / (24 * 60), TimeUnit.DAY);
        this.longest = settings.timeUnit().convert(100, TimeUnit.YEAR);
        this.rails = new RailedChoice(item, demand);
        if (demand.rate() > 0 && item.reviewCycles().isEmpty() && rails.longestCycle() < shortest) {
            throw InvalidInputException.forItem(
                    item.id(),
                    "maxStock, maxCover or shelfLife allows less than the " + Words.number(demand.mean(0), 4)
                            + " units that are demanded in a lead time, and the model safetyFactor orders up to more. Raise it, or use the model periodic.");
        }
    }

    @Override
    public Candidate evaluate(Policy policy) {
        if (policy.type() == Policy.Type.NONE && demand.rate() == 0) {
            Service full = Service.builder().fillRate(1.0).cycleService(1.0).build();
            return Candidate.of(
                    policy, Performance.builder(Method.EXACT).service(full).build());
        }
        if (policy.type() != Policy.Type.ORDER_UP_TO) {
            throw InvalidInputException.forItem(
                    item.id(),
                    "current is " + Words.key(policy.type()) + ", which the model safetyFactor cannot run."
                            + " Give an orderUpTo policy, or use the model periodic.");
        }
        double cycle = cycleOf(policy);
        Candidate scored = score(cycle, factorOf(policy, cycle));
        return Candidate.of(scored.policy().withOffset(policy.offset()), scored.performance());
    }

    private double cycleOf(Policy policy) {
        if (policy.reviewCycle() > 0) {
            return policy.reviewCycle();
        }
        if (item.reviewCycles().size() != 1) {
            throw InvalidInputException.forItem(
                    item.id(), "current.reviewCycle is missing. Give the time between reviews.");
        }
        return item.reviewCycles().get(0);
    }

    /** The policy's safety factor, or the one that its level implies if it gives only a level. */
    private double factorOf(Policy policy, double cycle) {
        double factor = policy.safetyFactor();
        double safetyStock = policy.orderUpTo() - demand.mean(cycle);
        if (factor == 0 && policy.orderUpTo() != 0 && Math.abs(safetyStock) > 1e-9 * demand.mean(cycle)) {
            factor = safetyStock / demand.sd(cycle);
        }
        if (factor < 0 || !Double.isFinite(factor)) {
            throw InvalidInputException.forItem(
                    item.id(),
                    "current.safetyFactor is " + Words.number(factor)
                            + ". Give a number of 0 or more, or use the model periodic.");
        }
        return factor;
    }

    private Candidate score(double cycle, double factor) {
        double sd = demand.sd(cycle);
        double lot = demand.rate() * cycle;
        double safetyStock = factor * sd;
        double unitsShort = sd * StandardNormal.loss(factor);
        Service service = Service.builder()
                .fillRate(sd == 0 ? 1 : Math.max(0, 1 - unitsShort / lot))
                .cycleService(sd == 0 ? 1 : StandardNormal.survival(-factor))
                .build();
        return Candidate.of(
                Policy.orderUpTo(factor, demand.mean(cycle) + safetyStock).withReviewCycle(cycle),
                Performance.builder(sd == 0 ? Method.EXACT : Method.APPROXIMATE)
                        .orderingCost(item.costs().order() / cycle)
                        .holdingCost(item.holdingCost() * (lot / 2 + safetyStock))
                        .shortageCost(item.costs().perUnitShort() * unitsShort / cycle)
                        .service(service)
                        .meanStock(lot / 2 + safetyStock)
                        .orderRate(1 / cycle)
                        .orderMean(lot)
                        .orderVariance(demand.varianceRate() * cycle)
                        .peakMean(lot + safetyStock)
                        .peakVariance(demand.leadVariance())
                        .build());
    }

    @Override
    public Proposal propose(Prices prices, int count) {
        if (demand.rate() == 0) {
            double cycle =
                    item.reviewCycles().isEmpty() ? 0 : item.reviewCycles().get(0);
            return Proposal.of(List.of(evaluate(Policy.none().withReviewCycle(cycle))), Proposal.Claim.OPTIMAL);
        }
        PricedCost cost = PricedCost.of(item, demand, prices, prices.unfilled());
        List<Candidate> optima = new ArrayList<>();
        boolean proved = addOptima(cost, prices, optima);
        if (prices.unfilled() > 0) {
            // The fill rate stops at 0, so its charge has a ceiling, and paying the ceiling may be cheapest.
            proved &= addOptima(PricedCost.of(item, demand, prices, 0), prices, optima);
        }
        optima.sort(rails.nearestFirst().thenComparingDouble(prices::pricedCost));
        Candidate best = optima.get(0);
        Proposal.Claim claim = proved ? Proposal.Claim.OPTIMAL : Proposal.Claim.SEARCHED;
        if (count == 1) {
            return Proposal.of(List.of(best), claim);
        }
        Map<Policy, Candidate> offered = new LinkedHashMap<>();
        optima.forEach(optimum -> offered.putIfAbsent(optimum.policy(), optimum));
        // Each runner-up among listed cycles gets half as many neighbours as the one before.
        int neighbours = Math.min(count - 1, MOST_NEIGHBOURS);
        for (int rank = 0; rank < optima.size() && neighbours > 0; rank++, neighbours /= 2) {
            addNeighbours(cost, optima.get(rank).policy().reviewCycle(), neighbours, offered);
        }
        offered.values().removeIf(each -> rails.nearestFirst().compare(each, best) > 0);
        return Proposal.of(List.copyOf(offered.values()), claim);
    }

    /** Adds the best policy of each listed cycle, or of any cycle, and says whether that is proved. */
    private boolean addOptima(PricedCost cost, Prices prices, List<Candidate> optima) {
        if (!item.reviewCycles().isEmpty()) {
            item.reviewCycles().forEach(cycle -> optima.add(bestAt(cost, cycle)));
            return true;
        }
        double cycle = CycleSearch.bestCycle(cost, shortest, longest);
        Candidate free = score(cycle, cost.bestFactor(cycle));
        boolean kept = GuardRails.of(item).allow(OrderRule.of(item, free.policy()), 0);
        optima.add(kept ? free : rails.search(each -> bestAt(cost, each), prices, shortest, longest));
        return kept;
    }

    private Candidate bestAt(PricedCost cost, double cycle) {
        return score(cycle, rails.factor(cycle, cost.bestFactor(cycle)));
    }

    /**
     * Adds what the item would roughly choose if stock were a little dearer or cheaper, which are the cheapest ways to
     * use less or more of a limit. The steps widen, and the cycle moves as an economic order cycle would.
     */
    private void addNeighbours(PricedCost cost, double bestCycle, int count, Map<Policy, Candidate> offered) {
        for (int i = 0; i < count; i++) {
            int rung = i / 2 + 1;
            double step = rung * Math.min(1, FULL_SPAN / count);
            double change = Math.exp((i % 2 == 0 ? 1 : -1) * step * (0.002 + 0.0003 * step));
            double cycle = item.reviewCycles().isEmpty()
                    ? Math.max(shortest, Math.min(longest, bestCycle / Math.sqrt(change)))
                    : bestCycle;
            Candidate neighbour = bestAt(cost.withStockTimes(change), cycle);
            offered.putIfAbsent(neighbour.policy(), neighbour);
        }
    }

    @Override
    public Performance report(Policy policy) {
        Candidate candidate = evaluate(policy);
        if (policy.type() == Policy.Type.NONE) {
            return candidate.performance();
        }
        double cycle = candidate.policy().reviewCycle();
        double factor = candidate.policy().safetyFactor();
        ModelNotes notes = new ModelNotes(item);
        notes.addIfOutsideRails(OrderRule.of(item, candidate.policy()), 0);
        if (demand.varianceRate() > 0
                && !(item.demand() instanceof Demand.PerPeriod given && DistributionForms.isNormal(given.quantity()))) {
            notes.add("Demand is taken as normal, with the same mean and variance.");
        }
        if (item.leadTime().variance() > 0) {
            notes.add("The lead time varies; demand within it is taken as normal, and orders as never crossing.");
        }
        if (demand.sd(cycle) * StandardNormal.loss(factor) > 0.1 * demand.rate() * cycle) {
            notes.add("Over a tenth of demand runs short, so the formula overstates shortages and understates stock."
                    + " The model periodic scores such items exactly.");
        }
        if (item.reviewCycles().isEmpty() && (cycle <= shortest || cycle >= longest)) {
            notes.add("The review cycle is at the end of the range searched, one minute to 100 years."
                    + " Check the order and holding costs, or list reviewCycles.");
        }
        if (factor == PricedCost.GREATEST_FACTOR) {
            notes.add("The safety factor is the greatest allowed, because stock costs next to nothing."
                    + " Check the holding cost.");
        }
        return candidate.performance().toBuilder()
                .details(Map.of("safetyStock", factor * demand.sd(cycle)))
                .notes(notes.toList())
                .build();
    }

    @Override
    public double[] simulateOrders(Policy policy, int reviews) {
        double cycle = evaluate(policy).policy().reviewCycle();
        double sd = Math.sqrt(demand.varianceRate() * cycle);
        RandomGenerator random = RandomStreams.of(seed, item.id(), "orders", 0);
        double[] orders = new double[reviews];
        // A negative draw is a return: it lifts the position above S, and shortens the orders that follow.
        double surplus = 0;
        for (int review = -WARM_UP; review < reviews; review++) {
            double need = demand.rate() * cycle + sd * random.nextGaussian() - surplus;
            surplus = Math.max(0, -need);
            if (review >= 0) {
                orders[review] = Math.max(0, need);
            }
        }
        return orders;
    }
}
