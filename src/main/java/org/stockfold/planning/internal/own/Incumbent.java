package org.stockfold.planning.internal.own;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stockfold.planning.internal.limits.Option;

/** The best plan so far by the solver's score. The judge is always left at it. */
final class Incumbent {
    private final Judge judge;
    private final Option[] plan;
    private Judge.Verdict verdict;

    Incumbent(Judge judge, Option[] start) {
        this.judge = judge;
        plan = start.clone();
        IntStream.range(0, plan.length).forEach(i -> judge.set(i, plan[i]));
        verdict = judge.verdict();
    }

    Option[] plan() {
        return plan.clone();
    }

    Option option(int item) {
        return plan[item];
    }

    Judge.Verdict verdict() {
        return verdict;
    }

    void offer(Option[] other) {
        offer(IntStream.range(0, plan.length).boxed().collect(Collectors.toMap(i -> i, i -> other[i])));
    }

    /** Keeps these changes, by item, if together they improve the score. */
    void offer(Map<Integer, Option> changes) {
        changes.forEach(judge::set);
        Judge.Verdict changed = judge.verdict();
        if (changed.beats(verdict)) {
            verdict = changed;
            changes.forEach((item, option) -> plan[item] = option);
        } else {
            changes.keySet().forEach(item -> judge.set(item, plan[item]));
        }
    }
}
