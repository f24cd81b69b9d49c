package org.stockfold.model.periodic.internal.periods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;

/**
 * The Markov chain of the position after a review, with backorders. It shares no code with the model. Demand takes a
 * few whole values, and the lead time and review cycle are whole periods.
 */
final class PlainChain {
    double stock;
    double backlog;
    double fillRate;
    double cycleService;
    double orderRate;
    double orderVariance;
    double highest = Double.NEGATIVE_INFINITY;

    private final List<Double> positions = new ArrayList<>();

    PlainChain(Item item, Map<Double, Double> demand, Policy policy) {
        int cycle = (int) policy.reviewCycle();
        int lead = (int) item.leadTime().mean();
        List<Map<Double, Double>> sums = new ArrayList<>(List.of(Map.of(0.0, 1.0)));
        for (int periods = 0; periods < lead + cycle; periods++) {
            Map<Double, Double> sum = new HashMap<>();
            sums.get(periods).forEach((a, p) -> demand.forEach((b, q) -> sum.merge(a + b, p * q, Double::sum)));
            sums.add(sum);
        }
        double[] shares = shares(item, policy, sums.get(cycle));
        double perReview = cycle * item.demand().mean();
        fillRate = 1;
        for (int i = 0; i < shares.length; i++) {
            double position = positions.get(i);
            double share = shares[i];
            highest = share > 1e-12 ? Math.max(highest, position) : highest;
            for (int close = lead + 1; close <= lead + cycle; close++) {
                double owed = shortAt(sums.get(close), position);
                backlog += share * owed / cycle;
                stock += share * (position - close * item.demand().mean() + owed) / cycle;
            }
            fillRate -=
                    share * (shortAt(sums.get(lead + cycle), position) - shortAt(sums.get(lead), position)) / perReview;
            sums.get(lead + cycle).forEach((units, p) -> cycleService += units <= position ? share * p : 0);
            sums.get(cycle).forEach((units, p) -> {
                double order = PlainReplay.order(item, policy, position - units);
                orderRate += order > 0 ? share * p / cycle : 0;
                orderVariance += share * p * (order - perReview) * (order - perReview);
            });
        }
    }

    private double[] shares(Item item, Policy policy, Map<Double, Double> review) {
        boolean fixed = policy.type() == Policy.Type.FIXED_QUANTITY;
        double low = policy.reorderPoint();
        positions.add(fixed ? low + PlainReplay.order(item, policy, low) : policy.orderUpTo());
        Map<Double, Integer> index = new HashMap<>(Map.of(positions.get(0), 0));
        List<double[]> moves = new ArrayList<>();
        for (int from = 0; from < positions.size(); from++) {
            for (Map.Entry<Double, Double> draw : review.entrySet()) {
                double left = positions.get(from) - draw.getKey();
                double next = left + PlainReplay.order(item, policy, left) + 0.0;
                if (index.putIfAbsent(next, positions.size()) == null) {
                    positions.add(next);
                }
                moves.add(new double[] {from, index.get(next), draw.getValue()});
            }
        }
        int size = positions.size();
        double[][] balance = new double[size][size];
        for (double[] move : moves) {
            balance[(int) move[1]][(int) move[0]] += move[2];
            balance[(int) move[0]][(int) move[0]] -= move[2];
        }
        Arrays.fill(balance[0], 1);
        double[] sum = new double[size];
        sum[0] = 1;
        return new LUDecomposition(new Array2DRowRealMatrix(balance, false))
                .getSolver()
                .solve(new ArrayRealVector(sum))
                .toArray();
    }

    private static double shortAt(Map<Double, Double> demand, double position) {
        double sum = 0;
        for (Map.Entry<Double, Double> draw : demand.entrySet()) {
            sum += draw.getValue() * Math.max(0, draw.getKey() - position);
        }
        return sum;
    }
}
