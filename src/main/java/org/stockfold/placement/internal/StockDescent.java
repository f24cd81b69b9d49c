package org.stockfold.placement.internal;

/** Improves a plan by moving the stock of one stage at a time, for as long as that saves. */
final class StockDescent {
    private static final int MOST_SWEEPS = 3;

    private final TimingProblem problem;
    private final Retiming plan;
    private final double leastSaving;

    StockDescent(TimingProblem problem, double[] start) {
        this.problem = problem;
        plan = new Retiming(problem, start);
        leastSaving = 1e-12 * problem.cost(start);
    }

    double[] run() {
        boolean saved = true;
        for (int sweep = 0; sweep < MOST_SWEEPS && saved; sweep++) {
            saved = false;
            for (int j = problem.size() - 1; j >= 0; j--) {
                saved |= improve(j);
            }
        }
        return plan.plan();
    }

    long work() {
        return 2 * plan.work();
    }

    private boolean improve(int stage) {
        double ready = plan.ready(stage);
        double quoted = plan.quoted(stage);
        if (ready > quoted) {
            plan.quote(stage, ready, true);
            if (keepIfCheaper()) {
                return true;
            }
            for (boolean passOn : new boolean[] {true, false}) {
                plan.hurry(stage, quoted - problem.lead[stage], passOn);
                if (keepIfCheaper()) {
                    return true;
                }
            }
        }
        if (quoted > problem.low[stage]) {
            plan.quote(stage, 0, true);
            return keepIfCheaper();
        }
        return false;
    }

    private boolean keepIfCheaper() {
        plan.useSlack();
        boolean cheaper = plan.saving() > leastSaving;
        if (cheaper) {
            plan.keep();
        } else {
            plan.undo();
        }
        return cheaper;
    }
}
