package org.stockfold.model.periodic.internal.orders;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.model.ModelSettings;
import org.stockfold.probability.Distribution;

/** An item whose demand is customer orders, with the figures that every evaluation derives from it. */
final class Product {
    final Item item;
    final ModelSettings settings;
    final Demand.Orders demand;
    final List<Double> cycles;
    /** Orders per time unit. An order for nothing, or for a negative amount, is no order. */
    final double rate;

    final double meanSize;
    /** The mean of the squared size. */
    final double meanSquare;
    /** The quantity of which every size is a multiple, or 0 if there is none. */
    final double sizeUnit;

    Product(Item item, Demand.Orders demand, ModelSettings settings) {
        this.item = item;
        this.settings = settings;
        this.demand = demand;
        Policy current = item.current();
        double usual = current != null && current.reviewCycle() > 0
                ? current.reviewCycle()
                : settings.timeUnit().convert(1, TimeUnit.WEEK);
        cycles = item.reviewCycles().isEmpty()
                ? List.of(usual)
                : item.reviewCycles().stream().distinct().sorted().toList();
        Distribution size = demand.size();
        double positive = size.survival(0);
        rate = demand.rate() * positive;
        meanSize = positive == 0 ? 0 : size.loss(0) / positive;
        // The second form is E[X^2; X > 0] of a normal, the one family that has negative values.
        double square = size.min() >= 0
                ? size.variance() + size.mean() * size.mean()
                : size.variance() * positive + size.mean() * size.loss(0);
        meanSquare = positive == 0 ? 0 : square / positive;
        sizeUnit = unitOf(size);
    }

    private static double unitOf(Distribution size) {
        double unit = size.hasWholeValues() ? 1 : 0;
        if (size.min() == size.max()) {
            return size.max();
        }
        if (size.parameters().get("values") instanceof List<?> values) {
            double common = 0;
            for (Object value : values) {
                common = Multiples.divisor(common, ((Number) value).doubleValue());
            }
            return Math.max(unit, common > 1e-6 * size.max() ? common : 0);
        }
        return unit;
    }

    /** Units demanded per time unit. */
    double flow() {
        return rate * meanSize;
    }

    double leadTime() {
        return item.leadTime().loss(0);
    }

    boolean hasFixedLeadTime() {
        return item.leadTime().min() == item.leadTime().max();
    }

    boolean losesSales() {
        return item.shortage() == Item.Shortage.LOST_SALES;
    }

    double longestCycle() {
        return cycles.get(cycles.size() - 1);
    }

    /** The standard deviation of the demand over a review cycle and the lead time, by the long-run variance. */
    double riskSd(double cycle) {
        return Math.sqrt(demand.sd() * demand.sd() * (cycle + leadTime())
                + flow() * flow() * item.leadTime().variance());
    }

    /** The cost per unit and time unit of a long wait. */
    double waitingCost() {
        return item.costs().backorder() + item.costs().late();
    }

    /** The cost per time unit of serving nothing from stock, waiting aside. */
    double unfilledCost() {
        return (item.costs().perUnitShort() + item.costs().lostSale()) * flow();
    }

    /** Whether never ordering has a finite cost and misses no target. */
    boolean mayNeverOrder() {
        Service nothing =
                Service.builder().fillRate(0.0).cycleService(0.0).servedAtOnce(0.0).build();
        return !losesSales() ? waitingCost() == 0 && nothing.shortfall(item.service()) == 0 : leastShare() == 0;
    }

    /** The highest of the targets that are shares, or 0. */
    double leastShare() {
        Service targets = item.service();
        return Stream.of(targets.fillRate(), targets.cycleService(), targets.servedAtOnce())
                .filter(Objects::nonNull)
                .reduce(0.0, Math::max);
    }

    /** Whether rounding to packs can change what a min-max rule orders. */
    boolean roundsToPacks() {
        return item.packSize() > 0 && !(sizeUnit > 0 && Multiples.divides(item.packSize(), sizeUnit));
    }

    /** What a review orders when the position is {@code deficit} units below the rule's top. */
    double quantity(Rule rule, double deficit) {
        double noise = Multiples.ROUNDING * meanSize;
        if (deficit < rule.lot() - noise || deficit <= noise) {
            return 0;
        }
        if (rule.fixed()) {
            return rule.lot() * (item.batches() == Item.Batches.ONE ? 1 : Math.floor((deficit + noise) / rule.lot()));
        }
        double pack = item.packSize();
        return pack > 0 ? pack * Math.ceil((deficit - noise) / pack) : deficit;
    }

    double shortageCost(Figures figures) {
        return item.costs().backorder() * figures.get(Figure.BACKLOG)
                + item.costs().late() * figures.get(Figure.LATE_UNITS)
                + unfilledCost() * figures.get(Figure.UNFILLED);
    }

    double cost(Figures figures) {
        return item.costs().order() * figures.get(Figure.ORDER_RATE)
                + item.holdingCost() * figures.get(Figure.STOCK)
                + shortageCost(figures);
    }

    Service service(Figures figures) {
        return Service.builder()
                .fillRate(served(figures.get(Figure.UNFILLED)))
                .cycleService(served(figures.get(Figure.SHORT_CYCLES)))
                .servedAtOnce(served(figures.get(Figure.NOT_AT_ONCE)))
                .meanWait(losesSales() ? null : Math.max(0, figures.get(Figure.WAIT)))
                .build();
    }

    private static double served(double missed) {
        return Math.max(0, Math.min(1, 1 - missed));
    }

    InvalidInputException refusal(String problem) {
        return InvalidInputException.forItem(item.id(), problem);
    }
}
