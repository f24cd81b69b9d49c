package org.stockfold.model.periodic.internal.periods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.model.internal.LeadTimeSweep;
import org.stockfold.probability.internal.Estimate;

/** Simulates one policy with lost sales over successive blocks of demand. Time is in periods. */
final class Shelf {
    /** The totals of one block. */
    private record BlockTotals(
            double periods,
            double stockArea,
            double demand,
            double lost,
            double stockouts,
            double orders,
            double squares) {}

    private final Terms terms;
    private final OrderRule rule;
    private final double cycle;
    private final LeadTimeSweep leadTimes;
    private final List<BlockTotals> tallies = new ArrayList<>();

    /** The orders under way, a ring from {@code oldest} to before {@code newest}. */
    private double[] arrivals = new double[16];

    private double[] quantities = new double[16];
    private int oldest;
    private int newest;
    private double lastArrival;

    private double onHand;
    private double position;
    private double clock;
    /** The next review that will order, and the number that rounds that order's lead time. */
    private double due = Double.POSITIVE_INFINITY;

    private double dueRounding;
    private double lastShortCycle = -1;
    private double orders;
    private double squares;
    private double[] record = new double[0];
    private double recordFrom;

    /** Starts with a full shelf, which the block then wears in. */
    Shelf(Terms terms, OrderRule rule, double cycle, DemandPath.Block warmUp) {
        this.terms = terms;
        this.rule = rule;
        this.cycle = cycle;
        onHand = rule.top();
        position = onHand;
        double phase = warmUp.rounding.length > 0 ? warmUp.rounding[0] : 0;
        leadTimes = new LeadTimeSweep(terms.leadTimes.periods, terms.leadTimes.probabilities, phase);
        leadTimes.pace(warmUp.time.length);
        run(warmUp);
        tallies.clear();
    }

    void run(DemandPath.Block block) {
        double start = clock;
        double area = 0;
        double demand = 0;
        double lost = 0;
        double stockouts = 0;
        double instant = 1e-6 * Math.min(1, cycle);
        orders = 0;
        squares = 0;
        for (int i = 0; i < block.time.length; i++) {
            double now = block.time[i];
            while (due < block.nextReview[i] - instant) {
                order();
            }
            area += onHand * (now - clock);
            clock = now;
            while (oldest != newest && arrivals[oldest] <= now + instant) {
                onHand += quantities[oldest];
                area += quantities[oldest] * Math.max(0, now - arrivals[oldest]);
                oldest = (oldest + 1) & (arrivals.length - 1);
            }
            double sold = block.size[i];
            demand += sold;
            if (sold > onHand + rule.tolerance()) {
                lost += sold - onHand;
                sold = onHand;
                double shortCycle = Math.floor((now + instant) / cycle);
                stockouts += shortCycle > lastShortCycle ? 1 : 0;
                lastShortCycle = shortCycle;
            }
            if (block.span.length > 0 && sold > 0) {
                area += sold * timeOnShelf(block, i, sold);
            }
            onHand -= sold;
            position -= sold;
            if (rule.isDue(position)) {
                due = block.nextReview[i];
                dueRounding = block.rounding.length > 0 ? block.rounding[i] : 0;
            }
        }
        tallies.add(new BlockTotals(clock - start, Math.max(0, area), demand, lost, stockouts, orders, squares));
        leadTimes.pace(orders); // One sweep a block gives each block every lead time.
    }

    /**
     * How long after an event's date its sold units are still counted, on average, where stock is counted within
     * periods. The units of a demand come at random through its slot, and the first ones are those that are sold.
     */
    private double timeOnShelf(DemandPath.Block block, int event, double sold) {
        double share = (sold + terms.quantum) / (block.size[event] + terms.quantum) / 2;
        return Math.max(0, block.offset[event] + block.span[event] * share - terms.tick / 2);
    }

    /** Goods must arrive between periods, so a random lead time is rounded up or down in a way that keeps its mean. */
    private double leadTime() {
        if (!terms.leadTimes.isRandom()) {
            return terms.leadTimes.periods[0];
        }
        double grain = Math.min(1, cycle);
        return grain * Math.floor(leadTimes.next() / grain + dueRounding);
    }

    private void order() {
        double quantity = rule.order(position);
        if (quantity > 0) {
            position += quantity;
            orders++;
            squares += quantity * quantity;
            lastArrival = Math.max(lastArrival, due + leadTime()); // No order overtakes another.
            arrivals[newest] = lastArrival;
            quantities[newest] = quantity;
            newest = (newest + 1) & (arrivals.length - 1);
            if (newest == oldest) {
                arrivals = unrolled(arrivals);
                quantities = unrolled(quantities);
                oldest = 0;
                newest = arrivals.length / 2;
            }
            if (record.length > 0 && (due - recordFrom) / cycle < record.length) {
                record[(int) ((due - recordFrom) / cycle)] = quantity;
            }
        }
        due = quantity > 0 && rule.isDue(position) ? due + cycle : Double.POSITIVE_INFINITY;
    }

    private double[] unrolled(double[] ring) {
        double[] longer = new double[2 * ring.length];
        System.arraycopy(ring, oldest, longer, 0, ring.length - oldest);
        System.arraycopy(ring, 0, longer, ring.length - oldest, oldest);
        return longer;
    }

    /** The units ordered at successive reviews. */
    double[] orders(DemandPath path, int reviews, int skipped) {
        double[] all = new double[skipped + reviews];
        record = all;
        recordFrom = clock - 1e-6 * cycle;
        while (clock < recordFrom + (all.length + 1.0) * cycle) {
            run(path.next());
        }
        return Arrays.copyOfRange(all, skipped, all.length);
    }

    /** The number of review cycles so far that lost a sale. */
    double stockouts() {
        return total(BlockTotals::stockouts);
    }

    double reviews() {
        return total(BlockTotals::periods) / cycle;
    }

    /** The cost per time unit of the blocks so far. */
    Estimate cost() {
        Item item = terms.item;
        ToDoubleFunction<BlockTotals> cost = tally -> item.holdingCost() * tally.stockArea()
                + (item.costs().order() * tally.orders() + terms.costPerUnitShort() * tally.lost()) / terms.period;
        return new Estimate(
                total(cost) / total(BlockTotals::periods),
                Estimate.student(tallies.size() - 1) * error(cost, BlockTotals::periods));
    }

    Flows flows() {
        double periods = total(BlockTotals::periods);
        double reviews = reviews();
        return new Flows(
                Method.SIMULATED,
                total(BlockTotals::stockArea) / periods,
                total(BlockTotals::lost) / total(BlockTotals::demand),
                Math.min(1, stockouts() / reviews),
                Math.min(1, total(BlockTotals::orders) / reviews),
                total(BlockTotals::squares) / reviews,
                cost().halfWidth(),
                error(BlockTotals::lost, BlockTotals::demand),
                error(BlockTotals::stockouts, BlockTotals::periods) * cycle);
    }

    private double total(ToDoubleFunction<BlockTotals> figure) {
        double sum = 0;
        for (BlockTotals tally : tallies) {
            sum += figure.applyAsDouble(tally);
        }
        return sum;
    }

    /** The standard error of a ratio of totals, by batch means. */
    private double error(ToDoubleFunction<BlockTotals> amount, ToDoubleFunction<BlockTotals> per) {
        return Estimate.ratioError(
                tallies.stream().mapToDouble(amount).toArray(),
                tallies.stream().mapToDouble(per).toArray());
    }
}
