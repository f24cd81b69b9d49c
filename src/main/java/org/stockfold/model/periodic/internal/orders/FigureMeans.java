package org.stockfold.model.periodic.internal.orders;

import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Service;
import org.stockfold.probability.internal.Estimate;

/** The means of one rule's figures over replications, and their intervals. */
final class FigureMeans {
    private final Product product;
    private final Figures means = new Figures();
    private final Figures squares = new Figures();
    private double meanCost;
    private double costSquares;
    private int count;

    FigureMeans(Product product) {
        this.product = product;
    }

    /** By Welford's update. */
    void add(Figures replication) {
        count++;
        for (Figure figure : Figure.ALL) {
            double distance = replication.get(figure) - means.get(figure);
            means.add(figure, distance / count);
            squares.add(figure, distance * distance * (count - 1) / count);
        }
        double distance = product.cost(replication) - meanCost;
        meanCost += distance / count;
        costSquares += distance * distance * (count - 1) / count;
    }

    int count() {
        return count;
    }

    Score score() {
        Figures errors = new Figures();
        Figure.ALL.forEach(figure -> errors.set(figure, halfWidth(squares.get(figure))));
        return new Score(Method.SIMULATED, new Figures().add(means, 1), errors, halfWidth(costSquares));
    }

    private double halfWidth(double sumOfSquares) {
        return Estimate.student(count - 1) * Math.sqrt(sumOfSquares / (count - 1) / count);
    }

    /** Whether the cost is known to this share, and each level that has a target to thrice that share of its room. */
    boolean isKnownTo(double precision) {
        Service targets = product.item.service();
        Double wait = targets.meanWait();
        return halfWidth(costSquares) <= precision * meanCost
                && isKnownTo(precision, Figure.UNFILLED, room(targets.fillRate()))
                && isKnownTo(precision, Figure.SHORT_CYCLES, room(targets.cycleService()))
                && isKnownTo(precision, Figure.NOT_AT_ONCE, room(targets.servedAtOnce()))
                && isKnownTo(precision, Figure.WAIT, wait == null ? Double.POSITIVE_INFINITY : wait);
    }

    private boolean isKnownTo(double precision, Figure figure, double room) {
        double unused = Math.abs(room - means.get(figure));
        return halfWidth(squares.get(figure)) <= Math.max(3 * precision * room, unused / 8);
    }

    private static double room(@Nullable Double target) {
        return target == null ? Double.POSITIVE_INFINITY : 1 - target;
    }
}
