package org.stockfold.model.periodic.internal.orders;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * The positions of a min-max rule whose orders are rounded up to packs. A replenishment lifts the position to r points
 * above S, with r below the pack. No order changes the position's remainder by the pack, so demand alone makes that
 * remainder uniform; and that fixes how often each r occurs.
 */
final class PackedCycle {
    /** The share of replenishments that end r points above S. */
    final double[] starts;
    /** The visits to each position, counted down from the highest. */
    final Visits visits;
    /** The number of positions above the reorder point. */
    final int positions;

    private final int pack;

    /** Lot and pack are in grid points; the renewal masses reach at least to their sum. */
    PackedCycle(Visits renewals, int lot, int pack) {
        this.pack = pack;
        double[][] byRemainder = new double[pack][pack];
        for (int start = 0; start < pack; start++) {
            for (int d = 0; d < lot + start; d++) {
                byRemainder[Math.floorMod(start - d, pack)][start] += renewals.at(d);
            }
        }
        double[] solution = new LUDecomposition(new Array2DRowRealMatrix(byRemainder, false))
                .getSolver()
                .solve(new ArrayRealVector(pack, 1.0))
                .toArray();
        starts = PoissonDemand.normalized(solution);
        positions = lot + pack - 1;
        double[] masses = new double[positions];
        for (int start = 0; start < pack; start++) {
            for (int d = 0; d < lot + start; d++) {
                masses[pack - 1 - start + d] += starts[start] * renewals.at(d);
            }
        }
        visits = new Visits(masses);
    }

    /** The mean number of reviews from one replenishment to the next. */
    double reviews() {
        return visits.total(positions);
    }

    /** The mean square of the quantity at a review, in squared grid points. */
    double meanSquare(double[] cycleDemand) {
        double sum = 0;
        for (int d = 0; d < positions; d++) {
            for (int demanded = positions - d; demanded < cycleDemand.length; demanded++) {
                double quantity = d + demanded - (d + demanded) % pack;
                sum += visits.at(d) * cycleDemand[demanded] * quantity * quantity;
            }
        }
        return sum / reviews();
    }
}
