package org.stockfold.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.stockfold.placement.PlacementPlan;
import org.stockfold.placement.StagePlan;
import org.stockfold.support.internal.Words;
import org.stockfold.wording.internal.PlacementWords;

/**
 * What chain.js draws. Stages are numbered from the dearest, which is the order in which a crowded column shows them.
 *
 * @param unit the time unit's name
 * @param links the numbers of each link's supplier and customer, one link after another
 */
record ChainDrawing(String unit, List<Box> stages, List<Integer> links) {
    /** One stage. Columns count from the left, and every link leads to the right. */
    record Box(
            String id,
            int column,
            boolean stock,
            double serviceTime,
            double leadTime,
            double safetyStock,
            double cost) {}

    static ChainDrawing of(PlacementPlan plan) {
        List<StagePlan> stages = PlacementWords.dearestFirst(plan);
        Map<String, Integer> numbers = new HashMap<>();
        stages.forEach(stage -> numbers.put(stage.stage().id(), numbers.size()));
        List<Integer> links = plan.chain().links().stream()
                .flatMap(link -> Stream.of(link.from(), link.to()))
                .map(id -> Objects.requireNonNull(numbers.get(id)))
                .toList();
        int[] steps = stepsToEnd(stages.size(), links);
        int last = Arrays.stream(steps).max().orElse(0);
        List<Box> boxes = new ArrayList<>();
        for (StagePlan stage : stages) {
            boxes.add(new Box(
                    stage.stage().id(),
                    last - steps[boxes.size()],
                    stage.holdsStock(),
                    stage.serviceTime(),
                    stage.stage().leadTime(),
                    stage.safetyStock(),
                    stage.cost()));
        }
        return new ChainDrawing(Words.key(plan.chain().timeUnit()), boxes, links);
    }

    /** The most links from each stage to an end stage. Each round settles at least one more column. */
    private static int[] stepsToEnd(int stages, List<Integer> links) {
        int[] steps = new int[stages];
        for (boolean grew = true; grew; ) {
            grew = false;
            for (int k = links.size() - 2; k >= 0; k -= 2) {
                if (steps[links.get(k)] <= steps[links.get(k + 1)]) {
                    steps[links.get(k)] = steps[links.get(k + 1)] + 1;
                    grew = true;
                }
            }
        }
        return steps;
    }
}
