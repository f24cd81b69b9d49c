package org.stockfold.planning.internal.own;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockfold.planning.internal.limits.Option;

/**
 * Items that share a penalty, such as those of one supplier whose cap is passed.
 *
 * @param penalty of all the matches that these items can change
 */
record Offenders(List<Integer> items, long penalty) {
    /**
     * Sorts items into groups by the matches that name them or that they touch. A match that a change touches is scored anew, and so has a
     * new token.
     *
     * @param other for each item, an option that changes the penalty, or null if it has none
     */
    static List<Offenders> find(OwnConstraint.Probe probe, Option[] plan, IntFunction<@Nullable Option> other) {
        int[] leader = IntStream.range(0, plan.length).toArray();
        boolean[] involved = new boolean[plan.length];
        List<OwnConstraint.Match> matches = probe.matches();
        // For each match, the last item that touched it, or -1.
        IdentityHashMap<Object, Integer> owners = new IdentityHashMap<>();
        for (OwnConstraint.Match match : matches) {
            owners.put(match.token(), -1);
            for (int item : match.items()) {
                involved[item] = true;
                leader[root(leader, item)] = root(leader, match.items()[0]);
            }
        }
        for (int i = 0; i < plan.length; i++) {
            Option option = other.apply(i);
            if (option == null) {
                continue;
            }
            probe.set(i, option);
            probe.penalty();
            probe.set(i, plan[i]);
            matches = probe.matches();
            IdentityHashMap<Object, Integer> next = new IdentityHashMap<>(matches.size());
            for (OwnConstraint.Match match : matches) {
                next.put(match.token(), Objects.requireNonNullElse(owners.remove(match.token()), i));
            }
            for (int owner : owners.values()) {
                involved[i] = true;
                if (owner >= 0) {
                    leader[root(leader, owner)] = root(leader, i);
                }
            }
            owners = next;
        }
        Map<Integer, Long> penalties = new HashMap<>();
        for (OwnConstraint.Match match : matches) {
            int owner = Objects.requireNonNull(owners.get(match.token()));
            if (owner >= 0) {
                penalties.merge(root(leader, owner), match.penalty(), Long::sum);
            }
        }
        Map<Integer, List<Integer>> groups = new TreeMap<>();
        IntStream.range(0, plan.length)
                .filter(i -> involved[i])
                .forEach(i -> groups.computeIfAbsent(root(leader, i), root -> new ArrayList<>())
                        .add(i));
        return groups.entrySet().stream()
                .map(group -> new Offenders(group.getValue(), penalties.getOrDefault(group.getKey(), 0L)))
                .toList();
    }

    private static int root(int[] leader, int item) {
        int root = item;
        while (leader[root] != root) {
            leader[root] = leader[leader[root]];
            root = leader[root];
        }
        return root;
    }
}
