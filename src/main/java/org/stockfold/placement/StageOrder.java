package org.stockfold.placement;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Collectors;
import org.stockfold.catalog.InvalidInputException;

/** Puts suppliers before their customers, and otherwise goes by id, so that the order of the input changes nothing. */
final class StageOrder {
    private StageOrder() {}

    /** Throws {@link InvalidInputException} with the stages of a cycle, if there is one. */
    static List<Stage> of(List<Stage> stages, List<Link> links) {
        Map<String, Stage> byId = stages.stream().collect(Collectors.toMap(Stage::id, stage -> stage));
        Map<String, List<Link>> out = links.stream().collect(Collectors.groupingBy(Link::from));
        Map<String, Integer> awaited = new HashMap<>();
        links.forEach(link -> awaited.merge(link.to(), 1, Integer::sum));
        PriorityQueue<String> free = new PriorityQueue<>();
        byId.keySet().stream().filter(id -> !awaited.containsKey(id)).forEach(free::add);
        List<Stage> ordered = new ArrayList<>();
        while (!free.isEmpty()) {
            String id = free.remove();
            ordered.add(Objects.requireNonNull(byId.get(id)));
            for (Link link : out.getOrDefault(id, List.of())) {
                if (awaited.merge(link.to(), -1, Integer::sum) == 0) {
                    awaited.remove(link.to());
                    free.add(link.to());
                }
            }
        }
        if (!awaited.isEmpty()) {
            throw new InvalidInputException(
                    "the links form a cycle: " + ChainChecks.path(cycle(awaited.keySet(), links))
                            + ". Remove one of these links, or turn it round.");
        }
        return ordered;
    }

    /** Each stage that is left has a supplier that is left, so going from supplier to supplier must come round. */
    private static List<String> cycle(Set<String> left, List<Link> links) {
        Map<String, String> supplier = new HashMap<>();
        links.stream()
                .filter(link -> left.contains(link.from()))
                .forEach(link -> supplier.putIfAbsent(link.to(), link.from()));
        Set<String> seen = new LinkedHashSet<>();
        String at = Collections.min(left);
        while (seen.add(at)) {
            at = Objects.requireNonNull(supplier.get(at));
        }
        List<String> walk = new ArrayList<>(seen);
        walk.add(at);
        List<String> cycle = walk.subList(walk.indexOf(at), walk.size());
        Collections.reverse(cycle);
        return cycle;
    }
}
