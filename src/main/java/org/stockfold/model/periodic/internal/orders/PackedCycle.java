package org.stockfold.model.periodic.internal.orders;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.stockfold.model.internal.Landings;
import org.stockfold.support.internal.Decimals;

/**
 * The positions of a min-max rule whose orders pass S, because they are rounded up to packs or raised to a minimum.
 * Quantities are in grid points.
 */
final class PackedCycle {
    /** The share of replenishments that end r points above S. */
    final double[] starts;

    /** The visits to each position, counted down from the highest. */
    final Visits visits;

    /** The number of positions above the reorder point. */
    final int positions;

    /** See {@link Landings#settled}. */
    final boolean settled;

    /** From how far the position is below S, what is ordered. */
    private final IntUnaryOperator order;

    private PackedCycle(double[] starts, double[] visits, IntUnaryOperator order, boolean settled) {
        this.starts = starts;
        this.visits = new Visits(visits);
        this.order = order;
        this.settled = settled;
        positions = visits.length;
    }

    /**
     * No order in whole packs changes the position's remainder by the pack, so demand alone makes that remainder
     * uniform; and that fixes how often each start occurs. The renewal masses reach to lot plus pack.
     */
    static PackedCycle rounded(Visits renewals, int lot, int pack) {
        double[][] byRemainder = new double[pack][pack];
        for (int start = 0; start < pack; start++) {
            for (int d = 0; d < lot + start; d++) {
                byRemainder[Math.floorMod(start - d, pack)][start] += renewals.at(d);
            }
        }
        double[] starts = PoissonDemand.normalized(new LUDecomposition(new Array2DRowRealMatrix(byRemainder, false))
                .getSolver()
                .solve(new ArrayRealVector(pack, 1.0))
                .toArray());
        double[] masses = new double[lot + pack - 1];
        for (int start = 0; start < pack; start++) {
            for (int d = 0; d < lot + start; d++) {
                masses[pack - 1 - start + d] += starts[start] * renewals.at(d);
            }
        }
        return new PackedCycle(starts, masses, deficit -> (int) Decimals.roundUp(deficit, pack), true);
    }

    /** For a lot that falls short of the {@code least} order even in whole packs. */
    static PackedCycle raised(double[] cycleDemand, int lot, int pack, int least) {
        int above = least - lot;
        IntUnaryOperator order = deficit -> (int) Math.max(least, Decimals.roundUp(deficit, pack));
        Landings landings =
                Landings.follow(cycleDemand, above, least, depth -> depth - order.applyAsInt(depth - above));
        double[] starts = new double[above + 1];
        Arrays.setAll(starts, height -> landings.starts()[above - height]);
        return new PackedCycle(starts, landings.visits(), order, landings.settled());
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
                double quantity = order.applyAsInt(d + demanded - (starts.length - 1));
                sum += visits.at(d) * cycleDemand[demanded] * quantity * quantity;
            }
        }
        return sum / reviews();
    }
}
