package org.stockfold.planning.internal.search;

/**
 * How much of the candidate search a catalogue gets. It depends on counts alone, so that a run repeats exactly.
 *
 * @param count the policies asked of each model in a round
 * @param finalCount the same in the last round, at the final prices
 * @param menuSize the options kept for an item
 * @param tolerance the share of the cost by which the bound may stay below the relaxation
 * @param ladder multiples of the final prices at which more policies are asked, for the search to trade with
 * @param boundRounds the rounds spent on narrowing the chords of pooled rows
 */
public record Effort(
        int count, int finalCount, int menuSize, double tolerance, int rounds, double[] ladder, int boundRounds) {
    public static Effort forSolve(int items) {
        int boundRounds = Math.max(items <= 20_000 ? 24 : 8, Math.min(400, 60_000 / items));
        if (items <= 50) {
            double[] ladder = {
                1.0 / 64, 1.0 / 16, 0.25, 0.5, 0.8, 0.95, 0.99, 0.999, 1.001, 1.01, 1.05, 1.25, 2, 4, 16, 64
            };
            return new Effort(8, Math.min(1000, 6000 / items), 100_000, 1e-8, 60, ladder, boundRounds);
        }
        if (items <= 1000) {
            return new Effort(
                    8, Math.max(16, 8000 / items), 1000, 1e-6, 40, new double[] {0.5, 0.9, 1.1, 2}, boundRounds);
        }
        int count = items <= 20_000 ? 6 : 3;
        return new Effort(count, count, 4 * count, 1e-5, 30, new double[0], boundRounds);
    }

    /** For plans under an application's constraints, which get no bound of their own. */
    static Effort withoutBound(int items) {
        Effort full = forSolve(items);
        return new Effort(full.count, full.finalCount, full.menuSize, full.tolerance, full.rounds, full.ladder, 0);
    }

    /** For a later point of a sweep, which starts from the options and prices of the points before it. */
    public static Effort forSweep(int items) {
        Effort full = forSolve(items);
        return items <= 50
                ? new Effort(8, Math.min(100, full.finalCount()), 200, 1e-7, 60, new double[] {0.99, 1.01}, 60)
                : new Effort(
                        2,
                        2,
                        Math.min(200, full.menuSize()),
                        items <= 1000 ? 5e-5 : 3e-4,
                        30,
                        new double[0],
                        full.boundRounds() / 8);
    }
}
