package org.stockfold.io.internal;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.model.internal.Models;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.Plan;
import org.stockfold.support.internal.Words;

/** The policies of a plan, to serve as the policies in use of a catalogue whose time unit may be another. */
public final class SavedPolicies {
    private static final String KEEP_IDS = " A plan written with --xlsx keeps its ids as they are.";
    private static final Pattern UNSEEN = Pattern.compile("[\\p{Z}\\p{C}]");
    private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=\\d+$)");
    private static final Pattern ROUNDED_ID = Pattern.compile("\\d([.,]\\d+)?E\\+\\d+");

    private final String source;
    private final Map<String, Policy> policies = new LinkedHashMap<>();

    private final List<String> readWarnings = new ArrayList<>();

    /** The ids of a table by their plain form; null for a form that two of them share. */
    private final Map<String, @Nullable String> byPlainId = new HashMap<>();

    private SavedPolicies(String source) {
        this.source = source;
    }

    /** The policies of {@code plan}, with their durations in {@code unit}. */
    public static SavedPolicies of(Plan plan, TimeUnit unit) {
        SavedPolicies saved = new SavedPolicies("the plan");
        plan.items().forEach(item -> saved.add(item, plan.timeUnit(), unit));
        return saved;
    }

    /** The policies in a plan.json, plan.csv or plan.xlsx; none if there is no file. */
    public static SavedPolicies read(@Nullable Path file, TimeUnit unit) {
        SavedPolicies saved = new SavedPolicies(file == null ? "" : file.toString());
        if (file != null && !ProblemReader.isJson(file)) {
            EditedPlan table = new EditedPlan(file, unit);
            saved.policies.putAll(table.policies());
            saved.readWarnings.addAll(table.warnings());
            for (String id : saved.policies.keySet()) {
                saved.byPlainId.put(plain(id), saved.byPlainId.containsKey(plain(id)) ? null : id);
            }
        } else if (file != null) {
            TimeUnit from = PlanReader.head(file).timeUnit();
            PlanReader.forEachItem(file, from, item -> saved.add(item, from, unit));
        }
        return saved;
    }

    private void add(ItemPlan item, TimeUnit from, TimeUnit to) {
        Policy policy = item.policy();
        Double offset = policy.offset();
        policies.put(
                item.id(),
                policy.withReviewCycle(to.convert(policy.reviewCycle(), from))
                        .withOffset(offset == null ? null : to.convert(offset, from)));
    }

    /** The item's policy, if the plan has the item. */
    public @Nullable Policy of(String id) {
        return policies.get(savedId(id));
    }

    private String savedId(String id) {
        return byPlainId.isEmpty() || policies.containsKey(id)
                ? id
                : Objects.requireNonNullElse(byPlainId.get(plain(id)), id);
    }

    /** An id without what a spreadsheet or the table reader may change: spacing, case, and zeros before a number. */
    private static String plain(String id) {
        String letters =
                UNSEEN.matcher(Normalizer.normalize(id, Normalizer.Form.NFC)).replaceAll("");
        return LEADING_ZEROS.matcher(letters).replaceFirst("").toLowerCase(Locale.ROOT);
    }

    /** Warns of items that only one side has; throws {@link InvalidInputException} if they have none in common. */
    public List<String> check(List<Item> items) {
        if (source.isEmpty()) {
            return List.of();
        }
        List<String> added =
                items.stream().map(Item::id).filter(id -> of(id) == null).toList();
        if (!items.isEmpty() && added.size() == items.size()) {
            throw new InvalidInputException("none of the items is in " + source + ". Give a plan of the same catalogue."
                    + adviceOnRoundedIds(policies.keySet()));
        }
        Set<String> dropped = new LinkedHashSet<>(policies.keySet());
        items.forEach(item -> dropped.remove(savedId(item.id())));
        List<String> warnings = new ArrayList<>(readWarnings);
        List<String> respelled = respelled(items);
        if (!respelled.isEmpty()) {
            warnings.add(source + " spells " + Words.items(respelled) + " otherwise, as in "
                    + Words.quoted(savedId(respelled.get(0))) + ", and was taken to mean the same." + KEEP_IDS);
        }
        List<String> untimed = items.stream()
                .filter(item -> Models.traits(item.model()).reviewsPeriodically())
                .map(Item::id)
                .filter(id -> !byPlainId.isEmpty() && lacksCycle(of(id)))
                .toList();
        if (!untimed.isEmpty()) {
            warnings.add(source + " gives no reviewDays for " + Words.items(untimed)
                    + ", so the problem's review cycle is taken, which may not be the plan's.");
        }
        if (!added.isEmpty()) {
            warnings.add(source + " has no policy for " + Words.items(added) + ".");
        }
        if (!dropped.isEmpty()) {
            warnings.add(source + " also has " + Words.items(List.copyOf(dropped)) + ", which the problem does not."
                    + adviceOnRoundedIds(dropped));
        }
        return warnings;
    }

    private static boolean lacksCycle(@Nullable Policy policy) {
        return policy != null && policy.type() != Policy.Type.NONE && policy.reviewCycle() == 0;
    }

    /** The items that were matched by their plain ids; throws if that gives one row to two of them. */
    private List<String> respelled(List<Item> items) {
        Map<String, String> owners = new HashMap<>();
        List<String> respelled = new ArrayList<>();
        for (Item item : byPlainId.isEmpty() ? List.<Item>of() : items) {
            String saved = savedId(item.id());
            String other = owners.putIfAbsent(saved, item.id());
            if (other != null) {
                throw new InvalidInputException("the row " + Words.quoted(saved) + " of " + source + " may mean item "
                        + Words.quoted(other) + " or " + Words.quoted(item.id()) + ". Give each a row with its full id."
                        + KEEP_IDS);
            }
            if (!saved.equals(item.id())) {
                respelled.add(item.id());
            }
        }
        return respelled;
    }

    private static String adviceOnRoundedIds(Set<String> ids) {
        return ids.stream().anyMatch(id -> ROUNDED_ID.matcher(id).matches())
                ? " A spreadsheet has rounded long ids." + KEEP_IDS
                : "";
    }
}
