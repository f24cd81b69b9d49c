package org.stockfold.model.periodic.internal.periods;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.stockfold.probability.internal.Pmf;
import org.stockfold.probability.internal.RandomStreams;

/**
 * Random demand for a simulation, in blocks of events. Periods without demand are skipped.
 *
 * <p>Time is in periods and starts at a receipt. A period in which a review falls is cut in two there. A demand is dated
 * at the start of its period, so that the area under the stock is the sum of the closing stocks. Within a block the
 * sizes are stratified and the gaps sum to their mean, which removes most of the noise that lumpy demand brings.
 */
final class DemandPath {
    /** One stretch of events. */
    static final class Block {
        final double[] time;
        final double[] size;
        /** The time of the first review after each event. */
        final double[] nextReview;
        /** A uniform number that rounds the lead time of an order that each event sets off; empty if it is fixed. */
        final double[] rounding;

        /** When each event's slot begins, after its date, and how long it is. Empty if only whole periods count. */
        final double[] offset;

        final double[] span;

        Block(int events, boolean randomLeadTime, boolean withinPeriods) {
            time = new double[events];
            size = new double[events];
            nextReview = new double[events];
            rounding = new double[randomLeadTime ? events : 0];
            offset = new double[withinPeriods ? events : 0];
            span = new double[offset.length];
        }
    }

    /** The slots into which a review cycle is cut, and their demand. It holds no random state. */
    static final class Slots {
        final double cycle;
        /** The greatest probability that a slot has demand. */
        final double busy;

        private final Terms terms;
        /** From a receipt to the next review, above 0 and up to a cycle. */
        private final double review;
        /** The first slot after the review. */
        private final long afterReview;

        private final boolean cut;
        private final long count;
        /** For a whole period, the slots before and after a cut, and the last slot. */
        private final Sampler[] samplers = new Sampler[4];

        /** Of the same slots. */
        private final double[] lengths;

        Slots(Terms terms, DemandOverTime demand, double cycle) {
            this.terms = terms;
            this.cycle = cycle;
            review = terms.leadTimes.untilReview(cycle);
            cut = review < cycle && review != Math.rint(review);
            afterReview = (long) Math.ceil(review);
            count = (long) Math.ceil(cycle) + (cut ? 1 : 0);
            double start = Math.floor(review);
            double whole = Math.min(1, cycle);
            lengths = new double[] {
                whole,
                cut ? review - start : whole,
                cut ? Math.min(start + 1, cycle) - review : whole,
                cycle + 1 - Math.ceil(cycle)
            };
            Map<Double, Pmf> demands = new HashMap<>();
            double most = 0;
            for (double length : lengths) {
                most = Math.max(
                        most, demands.computeIfAbsent(length, demand::over).positive());
            }
            busy = most;
            Map<Double, Sampler> byLength = new HashMap<>();
            demands.forEach((length, quantity) -> byLength.put(length, new Sampler(quantity, busy)));
            Arrays.setAll(samplers, kind -> byLength.get(lengths[kind]));
        }

        double eventsPerPeriod() {
            return busy * (double) count / cycle;
        }

        private int kind(long slot) {
            if (cut && (slot == afterReview - 1 || slot == afterReview)) {
                return slot == afterReview ? 2 : 1;
            }
            return slot == count - 1 ? 3 : 0;
        }
    }

    private final Slots slots;
    private final int events;
    private final SplittableRandom demandRandom;
    private final SplittableRandom leadRandom;
    private long slot = -1;

    /** The same {@code purpose} gives the same path; another gives an independent one. */
    DemandPath(Slots slots, int events, String purpose) {
        this.slots = slots;
        this.events = events;
        Terms terms = slots.terms;
        demandRandom = RandomStreams.of(terms.settings.seed(), terms.item.id(), purpose + " demand", 0);
        leadRandom = RandomStreams.of(terms.settings.seed(), terms.item.id(), purpose + " lead time", 0);
    }

    Block next() {
        Terms terms = slots.terms;
        Block block = new Block(events, terms.leadTimes.isRandom(), terms.tick < Math.min(1, slots.cycle) * (1 - 1e-7));
        double total = 0;
        for (int i = 0; i < events; i++) {
            int other = (int) (demandRandom.nextDouble() * (i + 1));
            block.size[i] = block.size[other];
            block.size[other] = (i + demandRandom.nextDouble()) / events;
            block.time[i] = slots.busy < 1 ? demandRandom.nextExponential() : 0;
            total += block.time[i];
        }
        double scale = slots.busy < 1 ? events / total / -Math.log1p(-slots.busy) : 0;
        for (int i = 0; i < events; i++) {
            slot += 1 + (long) (block.time[i] * scale);
            long cycles = slots.count == 1 ? slot : slot / slots.count;
            long within = slot - cycles * slots.count;
            boolean late = within >= slots.afterReview;
            double start = (double) cycles * slots.cycle;
            block.time[i] = start + (double) (late && slots.cut ? within - 1 : within);
            block.nextReview[i] = start + slots.review + (late ? slots.cycle : 0);
            int kind = slots.kind(within);
            block.size[i] = slots.samplers[kind].draw(block.size[i]);
            if (block.span.length > 0) {
                block.offset[i] = kind == 2 ? slots.lengths[1] : 0;
                block.span[i] = slots.lengths[kind];
            }
        }
        Arrays.setAll(block.rounding, i -> leadRandom.nextDouble());
        return block;
    }
}
