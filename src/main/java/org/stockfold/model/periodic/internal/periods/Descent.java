package org.stockfold.model.periodic.internal.periods;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.support.internal.Decimals;

/**
 * A local search within one {@link PolicyRange}. It moves along a ladder of lots or of caps, and finds the best reorder
 * point at each rung. The ladders are fixed, so that searches at nearby prices meet the same policies.
 */
final class Descent {
    /** A walk along a ladder passes at most so many rungs that gain nothing. */
    private static final int LONGEST_WALK = 4;

    private final PolicyRange range;
    private final Terms terms;
    private final Function<Policy, Trial> trials;
    private final double levelStep;
    private final long levelStride;

    /** What the stock of one more step of the reorder point costs: the height of the teeth in the cost over lots. */
    private final double tooth;

    /**
     * @param levelStep reorder points are multiples of it, or lie on a guard rail
     * @param levelStride the first move of a reorder point, in those steps
     * @param stockPrice per unit and time unit
     */
    Descent(PolicyRange range, Function<Policy, Trial> trials, double levelStep, long levelStride, double stockPrice) {
        this.range = range;
        this.trials = trials;
        this.levelStep = levelStep;
        this.levelStride = levelStride;
        terms = range.cycle.terms;
        tooth = terms.hasTargets() ? stockPrice * Math.max(levelStep, range.cycle.lump) : 0;
    }

    /** The best that it finds over the lots, under the cap of {@code from}. The first move is so many rungs. */
    Trial overLots(Policy from, Ladder lots, long stride) {
        OrderRule rule = terms.rule(from);
        return over(lots, rule.lot(), stride, from, (lot, near) -> {
            double cap = Math.max(from.maxOrder(), Double.MIN_NORMAL);
            return bestLevel(near.reorderPoint(), lot, cap);
        });
    }

    /** The best that it finds over the caps, starting at {@code cap}, with the lot of {@code from}. */
    Trial overCaps(Policy from, Ladder caps, double cap) {
        double lot = Decimals.tidy(terms.rule(from).lot());
        return over(caps, cap, 1, from, (each, near) -> bestLevel(near.reorderPoint(), lot, each));
    }

    /** Finds the best policy with a rung's value, starting at the policy that was best at the nearest rung. */
    private interface AtRung {
        Trial best(double value, Policy near);
    }

    private Trial over(Ladder ladder, double value, long stride, Policy from, AtRung search) {
        TreeMap<Long, Trial> known = new TreeMap<>();
        long start = ladder.rungOf(value);
        LongFunction<Trial> score = rung -> {
            Trial trial = known.get(rung);
            if (trial == null) {
                Map.Entry<Long, Trial> near = rung < start ? known.ceilingEntry(rung) : known.floorEntry(rung);
                trial = search.best(
                        ladder.at(rung),
                        near == null ? from : near.getValue().candidate().policy());
                known.put(rung, trial);
            }
            return trial;
        };
        long best = descend(start, 0, ladder.highest, stride, score);
        return score.apply(walk(walk(best, -1, 0, score), 1, ladder.highest, score));
    }

    /** Under a target the reorder point jumps by whole steps, so a rung within a tooth of the best may hide a better. */
    private long walk(long from, int way, long end, LongFunction<Trial> score) {
        long best = from;
        for (long rung = from; rung != end && Math.abs(rung - best) < LONGEST_WALK; ) {
            rung += way;
            Trial trial = score.apply(rung);
            Trial least = score.apply(best);
            if (Trial.BEST_FIRST.compare(trial, least) < 0) {
                best = rung;
            } else if (trial.shortfall() > least.shortfall() || trial.cost() > least.cost() + tooth) {
                break;
            }
        }
        return best;
    }

    private Trial bestLevel(double from, double lot, double cap) {
        double lowest = range.lowestReorderPoint(lot);
        double highest = Math.max(lowest, Math.min(range.highestReorderPoint(lot), ampleLevel(lot)));
        LongFunction<Trial> score = level -> trials.apply(range.policy(
                Math.max(lowest, Math.min(highest, Decimals.tidy((double) level * levelStep))), lot, cap));
        long low = Decimals.floor(lowest / levelStep);
        long high = Decimals.ceil(highest / levelStep);
        long level = Math.max(low, Math.min(high, Math.round(from / levelStep)));
        for (long rise = levelStride; level < high && score.apply(level).shortfall() > 0; rise *= 2) {
            level = Math.min(high, level + rise);
        }
        return score.apply(descend(level, low, high, levelStride, score));
    }

    /** No higher reorder point is of use. */
    private double ampleLevel(double lot) {
        CycleGrid grid = range.cycle.grid(range.cycle.rungOf(lot));
        double level = (double) Choices.ampleReorderPoint(grid) * grid.unit;
        // Single batches and capped orders fall behind after a large demand, and need more cover than the lead time's.
        boolean lags = range.type == Policy.Type.CAPPED
                || (range.type == Policy.Type.FIXED_QUANTITY && terms.ordersOneBatch());
        return PolicyRange.up(lags && !terms.holdsForFree() ? 4 * (level + grid.unit) : level, range.step);
    }

    /** A local minimum from {@code low} to {@code high}. The stride doubles while it gains, and then halves down to 1. */
    private static long descend(long start, long low, long high, long firstStride, LongFunction<Trial> score) {
        long at = start;
        Trial best = score.apply(at);
        long stride = firstStride;
        int way = -1;
        int gains = 0;
        for (int failures = 0; stride > 0; ) {
            long next = Math.max(low, Math.min(high, at + way * stride));
            Trial trial = next == at ? best : score.apply(next);
            if (Trial.BEST_FIRST.compare(trial, best) < 0) {
                at = next;
                best = trial;
                stride *= ++gains > 1 ? 2 : 1;
                failures = 1;
            } else if (++failures == 2) {
                stride /= 2;
                failures = 0;
                gains = 0;
            } else {
                way = -way;
            }
        }
        return at;
    }
}
