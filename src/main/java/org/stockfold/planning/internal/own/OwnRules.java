package org.stockfold.planning.internal.own;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.stockfold.planning.internal.limits.Additions;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.limits.SharedLimits;
import org.stockfold.planning.internal.search.Assignment;
import org.stockfold.planning.internal.search.CandidateSearch;
import org.stockfold.planning.internal.search.ItemPool;
import org.stockfold.planning.internal.search.ItemWork;
import org.stockfold.planning.internal.search.StartingPlan;

/**
 * Plans under an application's own constraints. Each one that penalizes the plan is measured and added to the limits as
 * a {@link Lesson}, and the catalogue is planned under those as under any limit. That repeats while the new plan meets
 * a penalty that no lesson foresaw. What is learnt only guides: the score decides which plan is kept.
 */
public final class OwnRules {
    private static final int ROUNDS = 8;

    private final Assignment problem;
    private final ItemWork work;
    private final Incumbent best;
    private final BooleanSupplier stop;
    private final Repertoires items;
    private final List<Lesson> lessons = new ArrayList<>();
    private Assignment guided;

    private boolean explored;

    public OwnRules(Assignment problem, ItemWork work, Judge judge, Option[] start) {
        this.problem = problem;
        this.work = work;

        stop = work::shouldStop;
        items = new Repertoires(problem);
        guided = problem;
        best = new Incumbent(judge, start);
    }

    /**
     * Leaves the judge at the best plan found, and returns what the local search needs to go on from there.
     *
     * @param softUnit the money per time unit that one unit of the soft score stands for
     */
    public Guidance plan(List<OwnConstraint> constraints, double softUnit) {
        Map<OwnConstraint, int[]> open = new LinkedHashMap<>();
        constraints.forEach(constraint -> open.put(constraint, new int[items.size()]));
        Option[] plan = best.plan();
        int rounds = 0;
        while (rounds < ROUNDS && !stop.getAsBoolean() && learn(open, plan, softUnit)) {
            plan = solve();
            best.offer(plan);
            // Further lessons cannot help once the rows are out of reach.
            rounds = guided.limitsOutOfReach() ? ROUNDS : rounds + 1;
        }
        boolean regular = lessons.stream().noneMatch(Lesson::mayMislead);
        if (explored && (best.verdict().hard() > 0 || !regular)) {
            new Polish(items, best, problem.relaxation.prices(), stop)
                    .run(lessons.stream().flatMap(Lesson::groups).distinct().toList());
        }
        return new Guidance(
                items, guided, !lessons.isEmpty(), regular && best.verdict().hard() == 0);
    }

    /** Returns whether anything was learnt. */
    private boolean learn(Map<OwnConstraint, int[]> open, Option[] plan, double softUnit) {
        boolean learnt = false;
        for (Lesson lesson : lessons) {
            learnt |= lesson.capOverpaid(plan);
        }
        for (Map.Entry<OwnConstraint, int[]> each : new LinkedHashMap<>(open).entrySet()) {
            OwnConstraint constraint = each.getKey();
            if (constraint.probe(plan, false).penalty() == 0 || !explore(plan)) {
                continue;
            }
            Lesson lesson = new Lesson(constraint, items, plan, each.getValue(), softUnit);
            if (!lesson.isEmpty()) {
                lessons.add(lesson);
                learnt = true;
            }
            if (lesson.byItem) {
                open.remove(constraint);
            }
        }
        return learnt;
    }

    /** Returns false if it was stopped. */
    private boolean explore(Option[] plan) {
        if (!explored) {
            work.forEach("", plan.length, i -> {
                if (!stop.getAsBoolean()) {
                    items.get(i).explore(plan[i]);
                }
            });
            explored = !stop.getAsBoolean();
        }
        return explored && !stop.getAsBoolean();
    }

    private Option[] solve() {
        Additions additions = new Additions(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        lessons.forEach(lesson -> lesson.addTo(additions));
        SharedLimits limits = problem.limits.with(additions);
        ItemPool[] pools = new ItemPool[items.size()];
        work.forEach("", pools.length, i -> {
            Repertoire own = items.get(i);
            pools[i] = own.pool.reopened(
                    limits,
                    own.fit().stream().map(option -> option.candidate).toList(),
                    lessons.stream().anyMatch(lesson -> lesson.needsSearch(i)) ? new ShiftSearch(own) : null);
        });
        guided = CandidateSearch.resume(List.of(pools), limits, work, problem.relaxation.prices());
        Option[] plan = StartingPlan.of(guided);
        return IntStream.range(0, plan.length)
                .mapToObj(i -> items.assignable(i, plan[i]))
                .toArray(Option[]::new);
    }
}
