package org.stockfold.placement.internal;

import java.util.Arrays;

/**
 * Sequential tree-reweighted message passing (Kolmogorov 2006) over continuous times. Each link carries two functions:
 * {@code up}, what the customer's side pays more if the supplier quotes a longer time, and {@code down}, what the
 * supplier's side pays more if the customer accepts only a shorter one.
 *
 * <p>A stage computes what it sends at its own {@link Labels}, and the receiver reads it as a {@link Polyline}. So each
 * stage needs only the few dozen times that matter to it, however large the network is.
 */
final class Messages {
    final TimingProblem problem;
    final StageGraph graph;
    final Labels labels;
    final StageMinimum minimum;

    /** By link. Each never falls. */
    final Polyline[] up;

    /** By link. Each never rises. */
    final Polyline[] down;

    Messages(TimingProblem problem, StageMinimum minimum) {
        this.problem = problem;
        this.minimum = minimum;
        graph = problem.graph;
        labels = new Labels(problem);
        up = new Polyline[graph.from.length];
        Arrays.fill(up, Polyline.ZERO);
        down = up.clone();
    }

    /** Starts a narrower problem from where {@code wider} stands. */
    Messages(TimingProblem problem, Messages wider) {
        this.problem = problem;
        minimum = wider.minimum;
        graph = problem.graph;
        labels = new Labels(problem, wider.labels);
        up = wider.up.clone();
        down = wider.down.clone();
    }

    /** What the suppliers' side pays, at each inbound label of a stage. */
    Polyline earlier(int stage) {
        return minimum.sum(down, graph.linksIn[stage], labels.inbound[stage], 1);
    }

    /** What the customers' side pays, at each label of a stage's service time. */
    Polyline later(int stage) {
        return minimum.sum(up, graph.linksOut[stage], labels.quoted[stage], 1);
    }

    /** The share of a stage's belief that each of its links carries. */
    private double share(int stage) {
        return 1.0 / Math.max(graph.linksIn[stage].length, graph.linksOut[stage].length);
    }

    /** Renews every {@code down}, suppliers first. */
    void forward() {
        for (int j = 0; j < graph.size(); j++) {
            if (graph.linksOut[j].length == 0) {
                continue;
            }
            double[] times = labels.quoted[j];
            Polyline earlier = earlier(j);
            double[] belief = later(j).values();
            for (int k = 0; k < times.length; k++) {
                belief[k] = share(j) * (belief[k] + minimum.overInbound(problem, j, times[k], earlier));
            }
            double[] sent = new double[times.length];
            for (int link : graph.linksOut[j]) {
                System.arraycopy(belief, 0, sent, 0, sent.length);
                up[link].addTo(sent, times, -1);
                for (int k = 1; k < sent.length; k++) {
                    sent[k] = sent[k] < sent[k - 1] ? sent[k] : sent[k - 1];
                }
                down[link] = fromZero(times, sent, sent[sent.length - 1]);
            }
        }
    }

    /** Renews every {@code up}, customers first. */
    void backward() {
        for (int j = graph.size() - 1; j >= 0; j--) {
            if (graph.linksIn[j].length == 0) {
                continue;
            }
            double[] times = labels.inbound[j];
            Polyline later = later(j);
            double[] belief = earlier(j).values();
            for (int k = 0; k < times.length; k++) {
                belief[k] = share(j) * (belief[k] + minimum.overQuotes(problem, j, times[k], later));
            }
            double[] sent = new double[times.length];
            for (int link : graph.linksIn[j]) {
                System.arraycopy(belief, 0, sent, 0, sent.length);
                down[link].addTo(sent, times, -1);
                for (int k = sent.length - 2; k >= 0; k--) {
                    sent[k] = sent[k] < sent[k + 1] ? sent[k] : sent[k + 1];
                }
                up[link] = fromZero(times, sent, sent[0]);
            }
        }
    }

    private Polyline fromZero(double[] times, double[] values, double least) {
        for (int k = 0; k < values.length; k++) {
            values[k] -= least;
        }
        minimum.work += 20 + 3L * times.length;
        return Polyline.through(times, values);
    }
}
