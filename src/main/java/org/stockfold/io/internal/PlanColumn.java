package org.stockfold.io.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.analysis.internal.ExceptionList;
import org.stockfold.analysis.internal.Saving;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.io.internal.text.SheetFigures;
import org.stockfold.model.internal.ModelTraits;
import org.stockfold.model.internal.Models;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.Plan;
import org.stockfold.support.internal.Words;
import org.stockfold.wording.internal.ExceptionWords;
import org.stockfold.wording.internal.Phrases;
import org.stockfold.wording.internal.RuleWords;

/**
 * A column of plan.csv and plan.xlsx. Durations are in days, and each rate has its time unit in its name.
 *
 * @param cell gives a text, a double, or null for an empty cell
 */
record PlanColumn(String name, Function<ItemPlan, @Nullable Object> cell) {
    private static final int MOST_ATTRIBUTES = 100;

    /** Programs may count on the order, so a new column goes at the end. */
    static List<PlanColumn> of(Plan plan, ExceptionList exceptions) {
        TimeUnit unit = plan.timeUnit();
        List<PlanColumn> columns = new ArrayList<>(rule(unit));
        columns.addAll(figures(unit));
        plan.items().stream()
                .flatMap(item -> item.attributes().keySet().stream())
                .distinct()
                .sorted()
                .limit(MOST_ATTRIBUTES)
                .forEach(name -> columns.add(new PlanColumn(
                        "attributes." + name, item -> item.attributes().get(name))));
        columns.addAll(List.of(
                amount("safetyStock", item -> safetyStock(item, item.leadTime())),
                amount(
                        "daysOfCover",
                        item -> item.demandMean() > 0
                                ? days(item.performance().meanStock() / item.demandMean(), unit)
                                : null),
                amount("leadTimeDays", item -> days(item.leadTime(), unit)),
                new PlanColumn("unitCost", ItemPlan::unitCost),
                new PlanColumn("packSize", item -> item.packSize() > 0 ? item.packSize() : null),
                new PlanColumn("minOrder", item -> item.minOrder() > 0 ? item.minOrder() : null),
                inUse("minInUse", PlanColumn::min),
                inUse("maxInUse", PlanColumn::max),
                level("maxOrder"),
                new PlanColumn("exceptionRank", item -> {
                    ExceptionList.Entry entry = exceptions.get(item);
                    return entry == null ? null : Double.valueOf(entry.rank());
                }),
                new PlanColumn("exceptions", item -> ExceptionWords.of(exceptions.get(item), unit))));
        return columns;
    }

    private static List<PlanColumn> rule(TimeUnit unit) {
        return List.of(
                new PlanColumn("id", ItemPlan::id),
                new PlanColumn("description", ItemPlan::description),
                new PlanColumn("rule", item -> RuleWords.of(item, unit)),
                new PlanColumn("model", ItemPlan::model),
                new PlanColumn("policy", item -> Words.key(item.policy().type())),
                new PlanColumn(
                        "reviewDays",
                        item -> item.policy().reviewCycle() > 0
                                ? RuleDays.write(item.policy().reviewCycle(), unit)
                                : null),
                new PlanColumn("offsetDays", item -> {
                    Double offset = item.policy().offset();
                    return offset == null ? null : RuleDays.write(offset, unit);
                }),
                level("reorderPoint"),
                level("orderUpTo"),
                level("orderQuantity"),
                level("lot"),
                level("safetyFactor"));
    }

    private static List<PlanColumn> figures(TimeUnit unit) {
        String per = "Per" + Phrases.capital(Words.key(unit));
        return List.of(
                amount("demand" + per, ItemPlan::demandMean),
                amount("orders" + per, item -> item.performance().orderRate()),
                amount("meanStock", item -> item.performance().meanStock()),
                amount("stockValue", item -> item.performance().meanStock() * item.unitCost()),
                share("fillRate", Service::fillRate),
                share("cycleService", Service::cycleService),
                share("servedAtOnce", Service::servedAtOnce),
                amount("meanWaitDays", item -> days(item.performance().service().meanWait(), unit)),
                amount("cost" + per, item -> item.performance().cost()),
                amount("ordering" + per, item -> item.performance().orderingCost()),
                amount("holding" + per, item -> item.performance().holdingCost()),
                amount("shortage" + per, item -> item.performance().shortageCost()),
                amount("operating" + per, item -> item.performance().operatingCost()),
                new PlanColumn("method", item -> Words.key(item.performance().method())),
                amount(
                        "halfWidth" + per,
                        item -> item.performance().method() == Method.SIMULATED
                                ? item.performance().halfWidth()
                                : null),
                new PlanColumn(
                        "ruleInUse", item -> item.current() == null ? null : RuleWords.of(item, item.current(), unit)),
                amount("saving" + per, item -> item.current() == null ? null : Saving.of(item)),
                new PlanColumn(
                        "notes",
                        item -> Stream.concat(item.notes().stream(), item.performance().notes().stream())
                                .collect(Collectors.joining(" "))));
    }

    private static PlanColumn level(String name) {
        return new PlanColumn(name, item -> PolicyJson.level(item.policy(), name));
    }

    private static PlanColumn amount(String name, Function<ItemPlan, @Nullable Double> figure) {
        return new PlanColumn(name, item -> {
            Double value = figure.apply(item);
            return value == null || !Double.isFinite(value) ? null : SheetFigures.amount(value);
        });
    }

    private static PlanColumn share(String name, Function<Service, @Nullable Double> figure) {
        return new PlanColumn(name, item -> {
            Double value = figure.apply(item.performance().service());
            return value == null ? null : SheetFigures.share(value);
        });
    }

    private static PlanColumn inUse(String name, ToDoubleFunction<Policy> level) {
        return new PlanColumn(name, item -> {
            Candidate current = item.current();
            return current == null || current.policy().type() == Policy.Type.NONE
                    ? null
                    : level.applyAsDouble(current.policy());
        });
    }

    private static double min(Policy policy) {
        return policy.type() == Policy.Type.ORDER_UP_TO ? policy.orderUpTo() : policy.reorderPoint();
    }

    private static double max(Policy policy) {
        return policy.type() == Policy.Type.FIXED_QUANTITY
                ? policy.reorderPoint() + policy.orderQuantity()
                : policy.orderUpTo();
    }

    /**
     * What is left when a delivery comes, if demand is at its mean. If an order outlasts a cycle, the next is placed
     * half a cycle's demand below the reorder point on average. Otherwise every review orders, and rounding to packs or
     * lots adds half of one.
     */
    private static @Nullable Double safetyStock(ItemPlan item, @Nullable Double leadTime) {
        Policy policy = item.policy();
        if (leadTime == null
                || policy.type() == Policy.Type.NONE
                || Models.traits(item.model()).subject() != ModelTraits.Subject.STOCK) {
            return null;
        }
        double cycleDemand = item.demandMean() * policy.reviewCycle();
        double order = OrderRule.orderable(max(policy) - min(policy), item.minOrder(), item.packSize());
        double afterOrder = policy.type() == Policy.Type.FIXED_QUANTITY
                ? min(policy) + order / 2
                : max(policy) + item.packSize() / 2;
        double atOrder = order >= cycleDemand ? min(policy) - cycleDemand / 2 : afterOrder - cycleDemand;
        return atOrder - item.demandMean() * leadTime;
    }

    private static @Nullable Double days(@Nullable Double time, TimeUnit unit) {
        return time == null ? null : TimeUnit.DAY.convert(time, unit);
    }
}
