package org.stockfold.io.internal;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.io.internal.table.PlainTable;
import org.stockfold.io.internal.table.TableOptions;
import org.stockfold.support.internal.Words;

/** Reads the rules of a plan.csv or plan.xlsx that a planner may have edited. The figures in it are passed over. */
final class EditedPlan {
    private static final String ID = "id";
    private static final String POLICY = "policy";
    private static final String REVIEW = "reviewDays";
    private static final String OFFSET = "offsetDays";
    private static final String FACTOR = "safetyFactor";
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?|sum|summe|gesamt");
    private static final List<String> LEVELS = Stream.of(Policy.Type.values())
            .flatMap(type -> PolicyJson.levels(type).stream())
            .distinct()
            .toList();

    /** These are not read, but their decimals tell whether a level of 1,250 has a decimal comma. */
    private static final List<String> WITNESSES = List.of("fillRate", "meanStock", "stockValue", "daysOfCover");

    private final PlainTable table;
    private final TimeUnit unit;
    private final Map<String, Policy> policies = new LinkedHashMap<>();
    private final Map<String, String> places = new HashMap<>();
    private final List<String> byFactor = new ArrayList<>();

    /** Faults that count only if the table reader finds none of its own in those cells. */
    private final List<String> unreadCells = new ArrayList<>();

    /** Throws {@link InvalidInputException} with every bad row. The policies' durations are in {@code unit}. */
    EditedPlan(Path file, TimeUnit unit) {
        this.unit = unit;
        Map<String, List<String>> headers = new HashMap<>();
        Stream.of(LEVELS, WITNESSES, List.of(POLICY))
                .flatMap(List::stream)
                .forEach(name -> headers.put(name, List.of(name)));
        headers.put(ID, List.of(ID, "sku", "item"));
        headers.put("reorderPoint", List.of("reorderPoint", "min"));
        headers.put("orderUpTo", List.of("orderUpTo", "max"));
        headers.put(REVIEW, List.of(REVIEW, "reviewCycle", "review"));
        headers.put(OFFSET, List.of(OFFSET, "offset"));
        table = new PlainTable(file, TableOptions.NONE, headers);
        checkHeaders();
        table.read(this::read);
        if (!unreadCells.isEmpty()) {
            throw new InvalidInputException(unreadCells);
        }
    }

    private void checkHeaders() {
        if (!table.has(ID) || Stream.concat(LEVELS.stream(), Stream.of(POLICY)).noneMatch(table::has)) {
            throw new InvalidInputException(table.name()
                    + " is not a plan: it needs the column id, and a rule's columns,"
                    + " such as reorderPoint and orderUpTo. It has " + Words.someAndRest(table.headers(), 12) + ".");
        }
        Stream.concat(LEVELS.stream(), Stream.of(ID, POLICY, REVIEW, OFFSET))
                .filter(table::has)
                .map(table::header)
                .filter(header -> table.headers().stream()
                                .filter(header::equalsIgnoreCase)
                                .count()
                        > 1)
                .findFirst()
                .ifPresent(header -> {
                    throw new InvalidInputException(table.name() + " has the column " + Words.quoted(header)
                            + " twice. Remove or rename the one that is not to be read.");
                });
    }

    private void read(PlainTable.Row row) {
        if (holdsNoRule(row)) {
            return;
        }
        String id = row.text(ID);
        Map<String, Double> levels = new LinkedHashMap<>();
        boolean unread = false;
        for (String name : LEVELS) {
            Double level = row.number(name);
            if (level != null) {
                levels.put(name, level);
            }
            unread |= level == null && !row.text(name).isEmpty();
        }
        if (id.isEmpty()) {
            row.fault("the id is empty. Give the row its item's id, or delete the row.");
            return;
        }
        String first = places.putIfAbsent(id, row.place());
        try {
            if (first != null) {
                throw new InvalidInputException("the id is also in " + first + ". Keep one row for each item"
                        + (id.matches("\\d+") ? "; a spreadsheet may have dropped the zeros before one id." : "."));
            }
            policies.put(id, policy(row, levels));
        } catch (InvalidInputException fault) {
            String problem = "item " + Words.quoted(id) + ": " + fault.reasons().get(0);
            if (unread) {
                unreadCells.add(row.place() + ": " + problem);
            } else {
                row.fault(problem);
            }
        }
    }

    /** A row that was cleared, one of units below the headers, or one of totals. */
    private boolean holdsNoRule(PlainTable.Row row) {
        String levels = LEVELS.stream().map(row::text).collect(Collectors.joining());
        if (row.text(ID).isEmpty()) {
            return levels.chars().noneMatch(Character::isDigit);
        }
        return row.text(POLICY).isEmpty()
                && (levels.isEmpty()
                        || (table.has(POLICY) && TOTAL.matcher(row.text(ID)).matches()));
    }

    private Policy policy(PlainTable.Row row, Map<String, Double> levels) {
        Policy.Type type = type(row, levels.keySet());
        List<String> needed = PolicyJson.levels(type);
        String key = Words.key(type);
        if (type == Policy.Type.ORDER_UP_TO && !Collections.disjoint(needed, levels.keySet())) {
            // Either sets the other, and the model reads 0 as not given.
            if (levels.containsKey(FACTOR) && levels.containsKey("orderUpTo")) {
                byFactor.add(row.text(ID));
                levels.remove("orderUpTo");
            }
            needed.forEach(name -> levels.putIfAbsent(name, 0.0));
        }
        for (String name : LEVELS) {
            if (needed.contains(name) && !levels.containsKey(name)) {
                throw new InvalidInputException("the policy " + key + " needs a number in " + name + ". "
                        + (table.has(name) ? "Fill that in" : "Add that column") + ", or change the policy.");
            }
            if (!needed.contains(name) && levels.containsKey(name)) {
                throw new InvalidInputException(
                        "the policy " + key + " has no " + name + ". Clear that cell, or change the policy.");
            }
        }
        ObjectNode fields = JsonNodeFactory.instance.objectNode().put("type", key);
        levels.forEach(fields::put);
        Double cycle = row.days(REVIEW);
        Double offset = row.days(OFFSET);
        if ((cycle != null && cycle < 0) || (offset != null && offset < 0)) {
            throw new InvalidInputException(REVIEW + " or " + OFFSET + " is negative. Give a number of days.");
        }
        return PolicyJson.read(new JsonValue(fields, "", unit))
                .withReviewCycle(cycle == null ? 0 : RuleDays.read(cycle, unit))
                .withOffset(offset == null ? null : RuleDays.read(offset, unit));
    }

    /** The type that the row names, or else the one that has just the levels that are filled in. */
    private static Policy.Type type(PlainTable.Row row, Set<String> filled) {
        String named = row.text(POLICY).replaceAll("[-_ ]", "");
        for (Policy.Type type : Policy.Type.values()) {
            if (named.isEmpty()
                    ? !filled.isEmpty() && filled.equals(Set.copyOf(PolicyJson.levels(type)))
                    : named.equalsIgnoreCase(Words.key(type))) {
                return type;
            }
        }
        if (named.isEmpty()) {
            throw new InvalidInputException("the cells that are filled in make no rule. Give reorderPoint with either"
                    + " orderUpTo or orderQuantity, or name the policy.");
        }
        throw new InvalidInputException("the policy " + Words.quoted(row.text(POLICY)) + " is not known. Use one of: "
                + Stream.of(Policy.Type.values()).map(Words::key).collect(Collectors.joining(", ")) + ".");
    }

    /** By id, as the table spells it. */
    Map<String, Policy> policies() {
        return policies;
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>(table.warnings());
        if (!byFactor.isEmpty()) {
            warnings.add(table.name() + ": " + FACTOR + " sets the level of " + Words.items(byFactor)
                    + ". For a change to orderUpTo to count, clear " + FACTOR + ".");
        }
        return warnings;
    }
}
