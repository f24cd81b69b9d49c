package org.stockfold.analysis.internal.erp;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.internal.GuardRails;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.plan.ItemPlan;
import org.stockfold.support.internal.Bisection;
import org.stockfold.support.internal.Decimals;

/**
 * A reorder level of ERPNext. Once a day, at or below the level, ERPNext requests the quantity, or the distance to the
 * level if that is more.
 */
public record ErpNextRule(
        double level,
        double quantity,
        int decimals,
        Set<Departure> departures,
        @Nullable ErpFigures figures) implements ErpRule {
    /** A level stays as planned unless that loses half a point of fill rate, or adds a tenth to the shortage. */
    private static final double MOST_LOST = 0.005;

    private static final double MOST_ADDED_SHORTAGE = 0.1;
    private static final double HIGHEST_AIM = 0.9999;

    /** A promise that so many steps up do not keep is out of reach. */
    private static final long MOST_STEPS = 1 << 20;

    /** The rule nearest to the plan's, with its level raised if the run chose it and it would serve less. */
    public static ErpNextRule of(Item item, ItemPlan plan, RuleScorer scorer) {
        RoundedRule rule = RoundedRule.of(item, plan);
        Set<Departure> departures = EnumSet.noneOf(Departure.class);
        boolean fixed = rule.planned().isFixed();
        double quantity = fixed
                ? rule.lot()
                : rule.up(OrderRule.orderable(
                        item, Math.max(rule.leastOrder(), Math.rint(rule.typicalOrder() / rule.unit()) * rule.unit())));
        boolean everyReview = !fixed && rule.planned().lot() == 0;
        double level = everyReview ? rule.up(rule.top() - quantity) : rule.reorderPoint();
        if (RuleScorer.isLine(item)) {
            return new ErpNextRule(level, rule.lot(), rule.decimals(), EnumSet.of(Departure.LINE), null);
        }

        DailyTrial trial = new DailyTrial(item, scorer.day(), scorer.seed());
        boolean topsUp = trial.oftenExceeds(quantity);
        if (Decimals.snap(plan.policy().reviewCycle() / scorer.day()) != 1) {
            departures.add(Departure.DAILY);
        }
        if (!fixed) {
            departures.add(Departure.NO_MAXIMUM);
        }
        if (topsUp) {
            departures.add(rule.limitsOrders() ? Departure.NO_ORDER_LIMIT : Departure.TOPS_UP);
        }
        if (departures.isEmpty()) {
            return new ErpNextRule(level, quantity, rule.decimals(), departures, null);
        }

        DoubleFunction<Policy> inLots = at -> Policy.fixedQuantity(at, quantity).withReviewCycle(scorer.day());
        Item asRun = RuleScorer.asRun(item, inLots.apply(level), 0);
        Function<Policy, @Nullable ErpFigures> model = scorer.of(asRun);
        Map<Double, Optional<ErpFigures>> scored = new HashMap<>();
        DoubleFunction<Optional<ErpFigures>> figures = at -> scored.computeIfAbsent(
                at,
                key -> Optional.ofNullable(model.apply(inLots.apply(at)))
                        .map(found -> topsUp ? trial.adjust(found, OrderRule.of(asRun, inLots.apply(at))) : found));

        Double promised = plan.performance().service().fillRate();
        double room = Math.max(0, GuardRails.of(item).highestPosition() - level - quantity);
        double kept = promised != null && scorer.chose(item) ? raised(level, room, promised, rule, figures) : level;
        if (kept > level) {
            departures.add(Departure.RAISED);
        }
        return new ErpNextRule(
                kept, quantity, rule.decimals(), departures, figures.apply(kept).orElse(null));
    }

    /** The least level from {@code level} up that keeps the promise, as far as the guard rails leave {@code room}. */
    private static double raised(
            double level,
            double room,
            double promised,
            RoundedRule rule,
            DoubleFunction<Optional<ErpFigures>> figures) {
        double aim = Math.min(HIGHEST_AIM, promised - Math.min(MOST_LOST, MOST_ADDED_SHORTAGE * (1 - promised)));
        if (figures.apply(level).map(found -> found.fillRate() >= aim).orElse(true)) {
            return level;
        }
        // Steps of a 256th of an order move the fill rate by less than half a point.
        double step = Math.max(rule.unit(), rule.up(rule.typicalOrder() / 256));
        LongPredicate enough = steps -> figures.apply(rule.up(level + (double) steps * step))
                .map(found -> found.fillRate() >= Math.min(HIGHEST_AIM, promised))
                .orElse(false);
        long most = (long) Math.min(MOST_STEPS, Decimals.snap(room / step));
        long steps = Bisection.firstWhere(1, most, enough);
        return steps == MOST_STEPS + 1 ? level : rule.up(level + (double) Math.max(0, Math.min(steps, most)) * step);
    }
}
