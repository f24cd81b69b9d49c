package org.stockfold.model.continuous;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.stockfold.catalog.Policy;
import org.stockfold.model.continuous.PolicySpace.Point;

/**
 * Stochastic approximation in s and S - s. The paper's steps A / n need A tuned to the units. Here each slope is divided
 * by its recent size, and each step length grows while the slope keeps its sign and shrinks when it turns.
 * The answer is the mean of the later iterates. Where a target binds, the search slides along it.
 */
final class GradientSearch {
    private static final int DRAWS = 600;
    private static final int MOST_APPROACH = 400;
    private static final int AVERAGED = 40;
    /** Changes of sign after which a coordinate is taken to be near its best value. */
    private static final int TURNS = 8;

    private final Scorer scorer;
    private final PolicySpace space;
    private final RandomGenerator random;
    private final Stepper level;
    private final Stepper width;
    private double reorderPoint;
    private double span;

    /** The step length of one coordinate. */
    private static final class Stepper {
        private double length;
        private double usual;
        private double last;
        private int turns;

        Stepper(double length) {
            this.length = length;
        }

        /** The move down this slope. The length stays above {@code least}, so that noise cannot stall the search. */
        double move(double slope, double least) {
            if (slope * last > 0) {
                length *= 1.3;
            } else {
                length /= 2;
                turns++;
            }
            length = Math.max(length, least);
            last = slope;
            usual = Math.max(Math.abs(slope), 0.7 * usual);
            return usual == 0 ? 0 : -length * slope / usual;
        }
    }

    private GradientSearch(Scorer scorer, PolicySpace space, Policy start, RandomGenerator random) {
        this.scorer = scorer;
        this.space = space;
        this.random = random;
        reorderPoint = start.reorderPoint();
        span = start.orderUpTo() - start.reorderPoint();
        level = new Stepper(scorer.spread());
        width = new Stepper(Math.max(span, scorer.sizes().mean()) / 2);
    }

    /** The policies passed, from {@code start} to the answer. */
    static List<Policy> path(Scorer scorer, PolicySpace space, Policy start, RandomGenerator random) {
        return new GradientSearch(scorer, space, start, random).run(start);
    }

    private List<Policy> run(Policy start) {
        List<Policy> path = new ArrayList<>(List.of(start));
        project();
        for (int n = 1; n <= MOST_APPROACH && Math.min(level.turns, width.turns) < TURNS; n++) {
            advance(0.05);
            path.add(policy());
        }
        double reorderPoints = 0;
        double spans = 0;
        for (int n = 1; n <= AVERAGED; n++) {
            advance(0.05 / Math.sqrt(n));
            reorderPoints += reorderPoint;
            spans += span;
            if (n % 4 == 0) {
                path.add(policy());
            }
        }
        reorderPoint = reorderPoints / AVERAGED;
        span = spans / AVERAGED;
        project();
        path.add(policy());
        return List.copyOf(path);
    }

    /** One run and one step, whose length is at least {@code share} of each coordinate's natural scale. */
    private void advance(double share) {
        GradientRun run = GradientRun.of(scorer, reorderPoint, reorderPoint + span, DRAWS, random);
        double levelSlope = run.infinitesimal();
        double spanSlope = run.infinitesimal() + run.smoothed();
        double scale = span + scorer.sizes().mean();
        boolean held = levelSlope > 0 && reorderPoint <= lowest(span) + space.step() / 2;
        if (held) {
            double wider = space.step() * space.span(span + Math.max(scale / 16, space.step()));
            double narrower = space.step() * space.span(span - Math.max(scale / 16, space.step()));
            spanSlope += wider > narrower ? levelSlope * (lowest(wider) - lowest(narrower)) / (wider - narrower) : 0;
        }
        boolean blocked =
                spanSlope > 0 ? span <= space.leastSpan() * space.step() : span >= space.mostSpan() * space.step();
        boolean topped = levelSlope < 0 && reorderPoint >= highest(span);
        reorderPoint += level.move(held || topped ? 0 : levelSlope, share * scorer.spread());
        // At most halving or doubling keeps S - s from leaping to where the cost is flat.
        span += Math.max(-scale / 2, Math.min(scale, width.move(blocked ? 0 : spanSlope, share * scale)));
        width.length = Math.min(width.length, scale);
        if (held) {
            reorderPoint = Double.NEGATIVE_INFINITY;
        }
        project();
    }

    private double lowest(double units) {
        long steps = space.span(units);
        return (space.floor(steps) - steps) * space.step();
    }

    private double highest(double units) {
        long steps = space.span(units);
        return (space.ceiling(steps) - steps) * space.step();
    }

    private void project() {
        span = Math.max(space.leastSpan() * space.step(), Math.min(space.mostSpan() * space.step(), span));
        reorderPoint = Math.max(lowest(span), Math.min(highest(span), reorderPoint));
    }

    private Policy policy() {
        long steps = space.span(span);
        return space.policy(new Point(steps, steps + Math.round(reorderPoint / space.step())));
    }
}
