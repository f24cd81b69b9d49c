package org.stockfold.analysis.internal.erp;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.plan.ItemPlan;
import org.stockfold.support.internal.Decimals;

/**
 * A reordering rule of Odoo. Strictly below the minimum, Odoo orders the distance to the maximum, rounded to the multiple.
 *
 * <p>An order in whole multiples leaves the position in a band that is one multiple wide. Where Odoo rounds up, the
 * maximum is the bottom of that band. Where it rounds down it is the top, and so it is where no multiple is set, since
 * every order then reaches at least the position that the plan's would.
 *
 * @param multiple 0 for none
 * @param manual whether a planner sets off the orders, on the plan's review days
 */
public record OdooRule(
        double min,
        double max,
        double multiple,
        boolean manual,
        int decimals,
        Set<Departure> departures,
        @Nullable ErpFigures figures)
        implements ErpRule {
    /** How a version of Odoo rounds an order to the multiple. */
    public enum Rounding {
        UP,
        /** But up if the maximum is 0. */
        DOWN,
        /** No multiple is set, except the default of one unit that some versions round down to. */
        UNKNOWN
    }

    /** Who sets off an order. */
    public enum Trigger {
        AUTO,
        MANUAL
    }

    /** The rule nearest to the plan's. A null {@code trigger} gives the one that keeps the policy's review cycle. */
    public static OdooRule of(
            Item item, ItemPlan plan, Rounding rounding, @Nullable Trigger trigger, RuleScorer scorer) {
        RoundedRule rule = RoundedRule.of(item, plan);
        Set<Departure> departures = EnumSet.noneOf(Departure.class);
        double cycle = plan.policy().reviewCycle();
        boolean rare = Decimals.snap(cycle / scorer.day()) > 1;
        boolean manual = trigger == null ? rare : trigger == Trigger.MANUAL;
        if (manual ? Decimals.snap(cycle / scorer.day()) < 1 : rare) {
            departures.add(Departure.DAILY);
            cycle = scorer.day();
        }
        if (rule.limitsOrders()) {
            departures.add(Departure.NO_ORDER_LIMIT);
        }

        boolean fixed = rule.planned().isFixed();
        double unit = rule.unit();
        double point = rule.reorderPoint();
        double multiple = fixed ? rule.lot() : item.packSize();
        double band = Math.max(0, multiple - unit);
        double bottom = rule.up(point + rule.leastOrder() - band);
        if (!fixed && bottom > rule.top()) {
            departures.add(Departure.NO_MINIMUM_ORDER);
        }
        bottom = fixed ? bottom : Math.max(bottom, rule.top());
        double max = rounding == Rounding.UP ? bottom : rule.up(bottom + band);
        Policy asRun = fixed ? Policy.fixedQuantity(point, multiple) : Policy.minMax(point, bottom);

        if (rounding == Rounding.UNKNOWN) {
            if (band > 0) {
                departures.add(Departure.NO_MULTIPLE);
            }
            if (rule.decimals() > 0 && (multiple == 0 || !Decimals.isWhole(multiple)) && rule.matters(1)) {
                departures.add(Departure.WHOLE_UNITS);
                max = rule.up(max + 1);
            }
            multiple = 0;
            // A min-max policy cannot aim below 0. At 0 it holds and serves nothing, as it would below.
            asRun = Policy.minMax(point, Math.max(0, max));
        } else if (rounding == Rounding.DOWN && max == 0 && band > 0) {
            // Too little to change any order, and enough for Odoo to round down.
            max = rule.decimals() == 0 ? 0.5 : unit;
        }

        ErpFigures figures = null;
        if (RuleScorer.isLine(item)) {
            departures = EnumSet.of(Departure.LINE);
        } else if (!departures.isEmpty()) {
            // The item's own model gives figures that compare with the plan's.
            boolean byFactor = plan.policy().type() == Policy.Type.ORDER_UP_TO;
            asRun = (byFactor && cycle == plan.policy().reviewCycle() ? Policy.orderUpTo(0, max) : asRun)
                    .withReviewCycle(cycle);
            figures = scorer.of(RuleScorer.asRun(item, asRun, multiple)).apply(asRun);
        }
        return new OdooRule(rule.up(point + unit), max, multiple, manual, rule.decimals(), departures, figures);
    }
}
