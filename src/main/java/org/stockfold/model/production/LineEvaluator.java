package org.stockfold.model.production;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Line;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.Measure;
import org.stockfold.model.Prices;
import org.stockfold.model.Proposal;
import org.stockfold.model.internal.FieldRules;
import org.stockfold.model.internal.ModelNotes;
import org.stockfold.model.internal.ModelTraits;
import org.stockfold.model.internal.UnusedCosts;
import org.stockfold.support.internal.Decimals;
import org.stockfold.support.internal.Words;

/** Scores and chooses the (s, S) of one production line or queue. */
final class LineEvaluator implements ItemEvaluator {
    static final Set<Measure> MEASURES =
            Set.of(Measure.MEAN_STOCK, Measure.PEAK_STOCK, Measure.FILL_RATE, Measure.ORDER_RATE, Measure.TOP_STOCK);

    private final Item item;
    private final OrderStream orders;
    private final LineFigures figures;
    private final Levels levels;

    /** Null for an item without demand. */
    private final @Nullable LevelTable table;

    LineEvaluator(Item item, boolean queue) {
        this.item = item;
        Line line =
                Objects.requireNonNullElseGet(item.line(), () -> Line.builder().build());
        orders = new OrderStream(item);
        levels = Levels.of(item);
        figures = new LineFigures(item, queue, orders, line);
        table = orders.rate() == 0 ? null : new LevelTable(orders, line);
    }

    /** Checks a line or a queue, and readies its evaluation. */
    static ItemEvaluator prepare(Item item, ModelTraits traits) {
        return UnusedCosts.prepare(item, traits, charged -> {
            rules(charged, traits).check();
            return new LineEvaluator(charged, traits.subject() == ModelTraits.Subject.QUEUE);
        });
    }

    private static FieldRules rules(Item item, ModelTraits traits) {
        double step = item.step();
        return FieldRules.of(item, traits)
                .require(
                        OrderStream.describes(item.demand()),
                        "demand is not a Poisson stream, which the model " + item.model()
                                + " needs. Give orders with a rate and a size.")
                .require(
                        step == 0 || Decimals.isWhole(step) || Decimals.isWhole(1 / step),
                        "step is " + Words.number(step) + ", but units are made one at a time. Give a whole number.");
    }

    @Override
    public Candidate evaluate(Policy policy) {
        if (policy.type() != Policy.Type.MIN_MAX && policy.type() != Policy.Type.NONE) {
            throw refusal("current is " + Words.key(policy.type()) + ", which the model " + item.model()
                    + " cannot run. Give a minMax policy, or none.");
        }
        if (policy.reviewCycle() > 0) {
            throw refusal("current.reviewCycle has no meaning in the model " + item.model()
                    + ". Give it as line.inspectionInterval.");
        }
        if (!Decimals.isWhole(policy.orderUpTo())) {
            throw refusal("current.orderUpTo is " + Words.number(policy.orderUpTo())
                    + ", but units are made one at a time. Give a whole number.");
        }
        LineCycle cycle = cycleOf(policy);
        return Candidate.of(policy, cycle == null ? figures.atRest(policy.orderUpTo()) : figures.performance(cycle));
    }

    private InvalidInputException refusal(String problem) {
        return InvalidInputException.forItem(item.id(), problem);
    }

    /** The line starts only once a unit is missing, so s = S acts as S - 1. Below 0 it never starts. */
    private static double trigger(Policy policy) {
        return Math.min(Math.floor(policy.reorderPoint()), Math.rint(policy.orderUpTo()) - 1);
    }

    /**
     * The levels that a policy runs at. If S - s is below the minimum order, a line runs on until it is that far above
     * s, and a server waits for that many customers, in a room that holds them.
     */
    private Policy raised(Policy policy) {
        double least = (double) Decimals.ceil(item.minOrder());
        if (policy.orderUpTo() == 0 || trigger(policy) < 0 || policy.orderUpTo() - trigger(policy) >= least) {
            return policy;
        }
        double top = figures.isQueue() ? Math.max(least, policy.orderUpTo()) : trigger(policy) + least;
        return Policy.minMax(top - least, top);
    }

    private @Nullable LineCycle cycleOf(Policy given) {
        Policy policy = raised(given);
        if (table == null || policy.orderUpTo() == 0) {
            return null;
        }
        if (trigger(policy) < 0) {
            if (figures.isQueue()) {
                throw refusal("current.reorderPoint is negative, so the server never returns. Give 0 or more.");
            }
            return null;
        }
        if (policy.orderUpTo() > table.mostLevels()) {
            throw orders.tooLarge("current.orderUpTo is above " + Words.number(table.mostLevels()) + " units");
        }
        return new LineCycle(table, (int) Math.rint(policy.orderUpTo())).lowerTo((int) trigger(policy));
    }

    @Override
    public Proposal propose(Prices prices, int count) {
        if (table == null || !item.policies().contains(Policy.Type.MIN_MAX) || levels.highest() < levels.least()) {
            return Proposal.of(List.of(evaluate(Policy.none())), Proposal.Claim.COMPLETE);
        }
        LevelSearch search = search(table, prices, count);
        List<Candidate> best = search.policies().stream().map(this::evaluate).toList();
        if (!search.isClosed() && prices.equals(Prices.none()) && needsHigherLevel(best.get(0))) {
            throw orders.tooLarge("demand, costs and targets may call for a level above "
                    + Words.number(table.mostLevels()) + " units");
        }
        return Proposal.of(best, search.isProved() ? Proposal.Claim.RANKED : Proposal.Claim.SEARCHED);
    }

    /** Whether the best policy within reach would mislead: it misses a target, or rests where a larger lot pays. */
    private boolean needsHigherLevel(Candidate best) {
        double spareShare = Math.max(0, 1 - orders.units() * figures.processing());
        double economicLotCost = Math.sqrt(2 * item.costs().order() * orders.units() * item.holdingCost() * spareShare);
        return best.performance().service().shortfall(item.service()) > 0
                ? !figures.isQueue()
                : best.policy().type() == Policy.Type.NONE
                        && economicLotCost < best.performance().shortageCost();
    }

    private LevelSearch search(LevelTable tabulated, Prices prices, int count) {
        if (levels.least() > tabulated.mostLevels()) {
            throw orders.tooLarge("minOrder, minReorderPoint or step calls for a level above "
                    + Words.number(tabulated.mostLevels()) + " units");
        }
        LevelSearch search = new LevelSearch(tabulated, figures, figures.rates(prices), levels, count);
        search.run(prices.pricedCost(evaluate(Policy.none())));
        return search;
    }

    @Override
    public Performance report(Policy policy) {
        Performance performance = evaluate(policy).performance();
        LineCycle cycle = cycleOf(policy);
        double load = orders.units() * figures.processing();
        double shareLost = cycle == null ? Math.signum(orders.rate()) : figures.shareLost(cycle);
        Map<String, Double> details = new HashMap<>();
        details.put("load", load);
        details.put("utilisation", cycle == null ? 0 : cycle.busy() / cycle.time());
        if (figures.isQueue()) {
            Policy run = raised(policy);
            details.put("room", run.orderUpTo());
            details.put("threshold", run.orderUpTo() == 0 ? 0 : run.orderUpTo() - trigger(run));
            details.put("meanWait", Objects.requireNonNull(performance.service().meanWait()));
            details.put("meanCustomers", performance.meanStock());
            details.put("shareTurnedAway", shareLost);
        }
        return performance.toBuilder()
                .details(details)
                .notes(notes(policy, load))
                .build();
    }

    private List<String> notes(Policy policy, double load) {
        ModelNotes notes = new ModelNotes(item);
        Policy run = raised(policy);
        if (!run.equals(policy)) {
            notes.add("The levels are closer than the minimum order, so the figures are those of reorderPoint "
                    + Words.number(run.reorderPoint()) + " and orderUpTo " + Words.number(run.orderUpTo()) + ".");
        }
        if (table != null) {
            notes.addIfOutsideRails(OrderRule.of(item, run), 1);
        }
        if (!orders.isExact()) {
            notes.add("Order sizes are rounded to whole units.");
        }
        if (load > 1) {
            notes.add("The load is " + Words.number(load, 3) + ", so even without a stop at most "
                    + Words.number(100 / load, 3) + "% of demand can be served.");
        }
        if (table != null && policy.orderUpTo() > 0.9 * table.mostLevels()) {
            notes.add("The level is near the highest searched, " + Words.number(table.mostLevels())
                    + ", so a higher one may cost less. Check the holding cost, or count in larger units.");
        }
        return notes.toList();
    }
}
