package org.stockfold.io.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.support.internal.Words;

/** What reading has to tell the planner: notes, warnings and faults. */
final class Findings {
    private static final int MOST_FAULTS = 1000;

    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<String, String> faults = new LinkedHashMap<>();
    private final Map<String, Set<Integer>> rowsAlike = new HashMap<>();

    private int skippable;

    /** Says whether {@code --skip-bad-rows} would get past the fault just added. */
    void skippable(boolean would) {
        skippable += would ? 1 : 0;
    }

    void note(String note) {
        notes.add(note);
    }

    /** States a cleaning rule with the number of things that it changed, unless there were none. */
    void count(String rule, double count, String noun) {
        if (count > 0) {
            note(rule + ": " + Words.count(count, noun) + ".");
        }
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    void fault(String fault) {
        fault(fault, 0, fault);
    }

    /** Faults with one {@code cause}, such as a column with no unit, are reported once. */
    void fault(String cause, int row, String fault) {
        faults.putIfAbsent(cause, fault);
        Set<Integer> rows = rowsAlike.computeIfAbsent(cause, key -> new HashSet<>());
        if (rows.size() <= MOST_FAULTS) {
            rows.add(row);
        }
        if (faults.size() >= MOST_FAULTS) {
            List<String> all = faults();
            all.add(0, "Reading stopped after " + Words.count(MOST_FAULTS, "fault") + ".");
            throw new InvalidInputException(all);
        }
    }

    void throwFaults() {
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults());
        }
    }

    private List<String> faults() {
        List<String> all = new ArrayList<>();
        faults.forEach((cause, fault) -> {
            int more = rowsAlike.getOrDefault(cause, Set.of()).size() - 1;
            String rows = (more >= MOST_FAULTS ? "at least " : "") + Words.count(more, "more row");
            all.add(more > 0 ? fault + " The same holds for " + rows + "." : fault);
        });
        if (skippable >= all.size() && all.size() < MOST_FAULTS) {
            all.set(
                    all.size() - 1,
                    all.get(all.size() - 1) + " Or leave out what cannot be read with --skip-bad-rows.");
        }
        return all;
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }
}
