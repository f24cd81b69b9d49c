package org.stockfold.placement.internal;

import java.util.function.DoubleUnaryOperator;

/**
 * What the messages say that each label costs more than its stage's best. That tells which times to add as labels, and
 * where the messages cannot decide.
 */
final class Beliefs {
    /**
     * A stage that the messages leave between a short and a long service time.
     *
     * @param time the middle between the two, in whole ticks
     * @param stake about how much cost hangs on the choice
     */
    record Doubt(int stage, double time, double stake) {}

    /**
     * One side of a stage.
     *
     * @param paid what the rest of the network on this side pays, at each label
     * @param excess by how much each label's belief lies above the least
     * @param partners for each label, the best time on the stage's other side
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Side(Polyline paid, double[] excess, double[] partners) {}

    private final Messages messages;
    private final Side[] inbound;
    private final Side[] quoted;

    Beliefs(Messages messages) {
        this.messages = messages;
        TimingProblem problem = messages.problem;
        StageMinimum minimum = messages.minimum;
        inbound = new Side[problem.size()];
        quoted = new Side[problem.size()];
        for (int j = 0; j < problem.size(); j++) {
            int stage = j;
            Polyline earlier = messages.earlier(j);
            Polyline later = messages.later(j);
            inbound[j] = side(earlier, time -> minimum.overQuotes(problem, stage, time, later), minimum);
            quoted[j] = side(later, time -> minimum.overInbound(problem, stage, time, earlier), minimum);
        }
    }

    private static Side side(Polyline paid, DoubleUnaryOperator rest, StageMinimum minimum) {
        double[] excess = paid.values().clone();
        double[] partners = new double[excess.length];
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < excess.length; k++) {
            excess[k] += rest.applyAsDouble(paid.times()[k]);
            partners[k] = minimum.time;
            least = Math.min(least, excess[k]);
        }
        for (int k = 0; k < excess.length; k++) {
            excess[k] -= least;
        }
        return new Side(paid, excess, partners);
    }

    /**
     * Across each link and each stage, both ways, hands over the one time whose interpolation most needs checking.
     *
     * @param negligible an error in a message that is not worth a label
     */
    void refineLabels(double negligible) {
        StageGraph graph = messages.graph;
        Labels labels = messages.labels;
        for (int j = 0; j < graph.size(); j++) {
            Side in = inbound[j];
            Side out = quoted[j];
            for (int link : graph.linksOut[j]) {
                labels.addInbound(
                        graph.to[link], unchecked(out.paid.times(), out.excess, messages.up[link], negligible));
            }
            for (int link : graph.linksIn[j]) {
                labels.addQuoted(
                        graph.from[link], unchecked(in.paid.times(), in.excess, messages.down[link], negligible));
            }
            labels.addQuoted(j, unchecked(in.partners, in.excess, out.paid, negligible));
            labels.addInbound(j, unchecked(out.partners, out.excess, in.paid, negligible));
        }
    }

    /**
     * Between two points a message is off by at most its change from one to the other, so a time whose excess is
     * greater cannot be the best. Of the others, this is the one with the least excess for that change; -1 if none.
     */
    private double unchecked(double[] times, double[] excess, Polyline message, double negligible) {
        double[] values = message.values();
        double whole = Math.abs(values[values.length - 1] - values[0]);
        double chosen = -1;
        double least = 1;
        for (int k = 0; k < times.length; k++) {
            double doubt = excess[k] + negligible;
            if (doubt < least * whole) {
                double change = message.changeAround(times[k]);
                if (doubt < least * change) {
                    least = doubt / change;
                    chosen = times[k];
                }
            }
        }
        messages.minimum.work += 10 + 2L * times.length;
        return chosen;
    }

    /**
     * The greatest doubt. Its stake is 0 if there is none.
     *
     * @param tie how many times its excess a label must have at stake to count as tied with the best
     */
    Doubt greatestDoubt(double tie) {
        Doubt greatest = new Doubt(0, 0, 0);
        for (int j = 0; j < quoted.length; j++) {
            double[] times = quoted[j].paid.times();
            double[] paid = quoted[j].paid.values();
            double[] excess = quoted[j].excess;
            int shorter = 0;
            for (int longer = 1; longer < times.length; longer++) {
                double stake = paid[longer] - paid[shorter] - tie * (excess[longer] + excess[shorter]);
                if (stake > greatest.stake) {
                    greatest = new Doubt(j, Math.floor((times[shorter] + times[longer]) / 2), stake);
                }
                if (paid[longer] + tie * excess[longer] < paid[shorter] + tie * excess[shorter]) {
                    shorter = longer;
                }
            }
        }
        return greatest;
    }
}
