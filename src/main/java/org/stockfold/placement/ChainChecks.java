package org.stockfold.placement;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.placement.internal.Ticks;
import org.stockfold.support.internal.RangeChecks;
import org.stockfold.support.internal.Words;

/** Refuses stages and links that make no chain. Every message names the stages and ends with the fix. */
final class ChainChecks {
    /** The most stages of a path that a message names. */
    private static final int NAMED = 20;

    private static final Pattern NOT_LETTERS = Pattern.compile("[^\\p{L}\\p{N}]");

    private ChainChecks() {}

    static String name(Stage stage) {
        return "stage " + Words.quoted(stage.id());
    }

    static String path(List<String> ids) {
        List<String> names = new ArrayList<>(ids.stream().map(Words::quoted).toList());
        if (names.size() > NAMED + 1) {
            names.subList(NAMED / 2, names.size() - NAMED / 2).clear();
            names.add(NAMED / 2, Words.number(ids.size() - NAMED) + " more");
        }
        return String.join(" -> ", names);
    }

    static void stage(Stage stage) {
        if (stage.id().isBlank()) {
            throw new InvalidInputException("a stage has no id. Give each a name of its own.");
        }
        RangeChecks checks = new RangeChecks(problem -> new InvalidInputException(name(stage) + ": " + problem));
        checks.notNegative("costAdded", stage.costAdded());
        times(stage).forEach(checks::notNegative);
        Double service = stage.cycleService();
        if (stage.demand() != null && service == null) {
            throw new InvalidInputException(name(stage) + ": it has demand but no cycleService. Give one such as 95%.");
        }
        if (service != null) {
            checks.require(
                    service >= 0.5 && service < 1, "cycleService", service, "a share from 0.5 to below 1, such as 95%");
        }
        Double fixed = stage.fixedServiceTime();
        Double longest = stage.maxServiceTime();
        if (fixed != null && longest != null && fixed > longest * (1 + 1e-12)) {
            throw new InvalidInputException(name(stage) + ": its fixedServiceTime of " + Words.number(fixed)
                    + " breaks its maxServiceTime of " + Words.number(longest) + ". Change one of them.");
        }
    }

    private static Map<String, Double> times(Stage stage) {
        Map<String, Double> times = new LinkedHashMap<>();
        times.put("leadTime", stage.leadTime());
        Optional.ofNullable(stage.maxServiceTime()).ifPresent(time -> times.put("maxServiceTime", time));
        Optional.ofNullable(stage.fixedServiceTime()).ifPresent(time -> times.put("fixedServiceTime", time));
        Optional.ofNullable(stage.currentServiceTime()).ifPresent(time -> times.put("currentServiceTime", time));
        return times;
    }

    /** All but cycles and promises, which {@link StageOrder} and {@link ChainModel} find. */
    static void chain(List<Stage> stages, List<Link> links, TimeUnit unit) {
        List<String> problems = new ArrayList<>();
        if (stages.isEmpty()) {
            problems.add("there is no stage. List at least one.");
        }
        Set<String> ids = new HashSet<>();
        for (Stage stage : stages) {
            if (!ids.add(stage.id())) {
                problems.add(name(stage) + " is listed twice. Keep one, or give each a name of its own.");
            }
            times(stage).forEach((field, time) -> {
                // A promise may be as long as it likes, since no plan reaches it.
                if (!field.equals("maxServiceTime") && time * unit.days() > Ticks.MOST_DAYS) {
                    problems.add(name(stage) + ": " + field + " is above " + Words.count(Ticks.MOST_DAYS, "day")
                            + ". Check its unit.");
                }
            });
        }
        Set<List<String>> pairs = new HashSet<>();
        for (Link link : links) {
            Stream.of(link.from(), link.to())
                    .distinct()
                    .filter(id -> !ids.contains(id))
                    .forEach(id -> problems.add(link.name() + " names " + Words.quoted(id) + ", which is not a stage. "
                            + fix(id, ids, problems.size())));
            if (!pairs.add(List.of(link.from(), link.to()))) {
                problems.add(link.name() + " is listed twice. Keep one, with the whole quantity.");
            }
        }
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
        Set<String> supplying = links.stream().map(Link::from).collect(Collectors.toSet());
        List<String> idle = stages.stream()
                .filter(stage -> stage.demand() == null && !supplying.contains(stage.id()))
                .map(stage -> name(stage)
                        + " supplies no other stage and has no demand. Give its demand, or link it to its customer.")
                .toList();
        if (!idle.isEmpty()) {
            throw new InvalidInputException(idle);
        }
    }

    /** Only the first few problems get a suggestion, since each looks through all stages. */
    private static String fix(String unknown, Set<String> ids, int problemsSoFar) {
        String wanted = letters(unknown);
        return ids.stream()
                .filter(id -> problemsSoFar < NAMED && letters(id).equals(wanted))
                .min(Comparator.naturalOrder())
                .map(id -> "Did you mean " + Words.quoted(id) + "?")
                .orElse("Correct its spelling, or add the stage.");
    }

    private static String letters(String id) {
        return NOT_LETTERS
                .matcher(Normalizer.normalize(id, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
