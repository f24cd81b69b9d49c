package org.stockfold.model.periodic.internal.orders;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.internal.OrderRule;

/** Chooses how each rule of a product is scored: by a formula where one applies, otherwise by simulation. */
final class Scorers {
    private final Product product;
    private final PolicyGrid grid;
    private final Simulator simulator;
    private final Map<Double, RenewalScorer> renewals = new HashMap<>();
    private final Map<Double, WholeOrderChain> chains = new HashMap<>();
    private final Map<Family, SimulatedFamily> simulated = new HashMap<>();
    private @Nullable PoissonDemand demand;

    Scorers(Product product, PolicyGrid grid) {
        this.product = product;
        this.grid = grid;
        simulator = new Simulator(product, grid.scale / product.flow());
    }

    boolean hasRenewalFormula(boolean fixed) {
        return product.demand.isPoisson()
                && product.hasFixedLeadTime()
                && !product.losesSales()
                && (fixed
                        ? !product.ordersOneBatch()
                        : !product.roundsToPacks() || (RenewalScorer.suitsPacks(product, grid) && !demand().rounded));
    }

    PoissonDemand demand() {
        if (demand == null) {
            demand = new PoissonDemand(product, grid.scale, grid.step);
        }
        return demand;
    }

    RenewalScorer renewal(double cycle) {
        return renewals.computeIfAbsent(cycle, key -> new RenewalScorer(product, demand(), key));
    }

    /** The search of a family that has no renewal formula. */
    LocalSearch search(Family family) {
        if (!hasChain(family.cycle())) {
            return simulated(family).search();
        }
        LocalSearch.Scorer scorer = (lot, level) -> score(family.cycle(), family.rule(lot, level), false);
        return new LocalSearch(product, grid, family, scorer, null);
    }

    /** @param fresh whether a simulation uses numbers that the search has not seen */
    Score score(double cycle, OrderRule rule, boolean fresh) {
        if (hasRenewalFormula(rule.isFixed())) {
            if (cycle <= product.longestCycle() && renewal(cycle).holds(rule)) {
                return renewal(cycle).score(rule);
            }
            double reach = rule.lot() - Math.min(0, rule.top());
            double scale = Math.max(Math.max(grid.scale, reach / 4), product.flow() * cycle);
            return new RenewalScorer(product, new PoissonDemand(product, scale, grid.step), cycle).score(rule);
        }
        if (hasChain(cycle)) {
            WholeOrderChain chain = chains.computeIfAbsent(cycle, key -> new WholeOrderChain(product, demand(), key));
            if (chain.holds(rule)) {
                return chain.score(rule);
            }
        }
        Simulator suited = simulator(cycle, rule);
        if (fresh) {
            return suited.scoreAfresh(cycle, rule);
        }
        int paths = suited == simulator && !hasChain(cycle) && product.cycles.contains(cycle)
                ? simulated(familyOf(cycle, rule)).replications()
                : suited.replicationsFor(cycle, rule);
        return suited.finish(cycle, rule, suited.tally(cycle, rule, 1, 1, paths)[0]);
    }

    private Family familyOf(double cycle, OrderRule rule) {
        boolean toOrder = rule.top() == 0 && grid.families().contains(Policy.Type.MAKE_TO_ORDER);
        Policy.Type upTo = toOrder ? Policy.Type.MAKE_TO_ORDER : Policy.Type.MIN_MAX;
        return grid.family(rule.isFixed() ? Policy.Type.FIXED_QUANTITY : upTo, cycle);
    }

    /** The common simulator, or one with longer paths for a rule that would not settle on those. */
    Simulator simulator(double cycle, OrderRule rule) {
        double turn = Math.max(cycle, rule.lot() / product.flow());
        if (rule.ordersOneBatch()) {
            // One batch a review makes the shortfall a queue. It forgets its start in variance / drift^2 reviews, or
            // for a batch below the demand, which lost sales allow, once the opening stock is gone.
            double drift = rule.lot() - product.flow() * cycle;
            double variance = product.demand.sd() * product.demand.sd() * cycle;
            double reviews = product.losesSales()
                    ? Math.min(rule.top() / Math.abs(drift), rule.top() * rule.top() / (variance + product.meanSquare))
                    : variance / (drift * drift);
            turn = Math.max(turn, cycle * reviews);
        }
        return turn <= Simulator.LOT_RANGE * grid.scale / product.flow() ? simulator : new Simulator(product, turn);
    }

    private boolean hasChain(double cycle) {
        return product.losesSales() && WholeOrderChain.suits(product, grid, cycle);
    }

    private SimulatedFamily simulated(Family family) {
        return simulated.computeIfAbsent(family, key -> new SimulatedFamily(product, grid, simulator, key));
    }
}
