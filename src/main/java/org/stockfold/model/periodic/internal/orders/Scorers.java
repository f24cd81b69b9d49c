package org.stockfold.model.periodic.internal.orders;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.internal.OrderRule;

/** Chooses how each rule of a product is scored: by a formula where one applies, otherwise by simulation. */
final class Scorers {
    private static final int FEW_ORDERS = 200;

    private final Product product;
    private final PolicyGrid grid;
    private final Simulator simulator;
    private final Map<Double, RenewalScorer> renewals = new HashMap<>();
    private final Map<Double, WholeOrderChain> chains = new HashMap<>();
    private final Map<Family, SimulatedFamily> simulated = new HashMap<>();
    private @Nullable PoissonDemand demand;
    private @Nullable List<Family> families;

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
                        : !product.roundsToPacks() || (RenewalScorer.suitsPacks(product, grid) && !demand().rounded))
                && !gridBlursLumps();
    }

    /** A rounded grid cannot tell whether a lump lands on a level, which matters where a cycle holds few of them. */
    private boolean gridBlursLumps() {
        double reach = Math.max(grid.scale, product.flow() * product.leadTime());
        return product.hasLumps() && reach <= FEW_ORDERS * product.meanSize && demand().rounded;
    }

    /** The families that the item is offered. */
    List<Family> families() {
        if (families == null) {
            families = grid.families(this::hasRenewalFormula);
        }
        return families;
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
        boolean formula = hasRenewalFormula(rule.isFixed());
        if (formula) {
            RenewalScorer scorer = renewal(cycle, rule);
            if (!product.raisesOrders(rule) || scorer.raisesOrders()) {
                return scorer.score(rule);
            }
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
        Family searched = suited == simulator && !formula && !hasChain(cycle) ? familyOf(cycle, rule) : null;
        int paths = searched == null
                ? suited.replicationsFor(cycle, rule)
                : simulated(searched).replications();
        return suited.finish(cycle, rule, suited.tally(cycle, rule, 1, 1, paths)[0]);
    }

    /** The common tables, or coarser ones for a rule beyond them. */
    private RenewalScorer renewal(double cycle, OrderRule rule) {
        if (cycle <= product.longestCycle() && renewal(cycle).holds(rule)) {
            return renewal(cycle);
        }
        double reach = rule.lot() - Math.min(0, rule.top());
        double scale = Math.max(Math.max(grid.scale, reach / 4), product.flow() * cycle);
        return new RenewalScorer(product, new PoissonDemand(product, scale, grid.step), cycle);
    }

    private @Nullable Family familyOf(double cycle, OrderRule rule) {
        return families().stream()
                .filter(family -> family.cycle() == cycle && family.fixed() == rule.isFixed())
                .findFirst()
                .orElse(null);
    }

    /** The common simulator, or one with longer paths for a rule that would not settle on those. */
    Simulator simulator(double cycle, OrderRule rule) {
        double turn = Math.max(cycle, Math.max(rule.lot(), rule.leastOrder()) / product.flow());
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
