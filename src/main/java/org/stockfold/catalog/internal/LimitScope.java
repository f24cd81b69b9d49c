package org.stockfold.catalog.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.NamedLimit;
import org.stockfold.support.internal.RangeChecks;
import org.stockfold.support.internal.Words;

/** Which items a named limit covers, in which group, and with what weight. */
public final class LimitScope {
    /** Without leading zeros, which mark a code such as 007 that is not the number 7. */
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,29})(\\.\\d{1,30})?");

    /** What a limit may name though no item has it as an attribute. */
    public static final List<String> OWN_FIELDS = List.of("id", "unitCost", "leadTime");

    private final NamedLimit limit;
    private final Map<String, Double> amounts = new HashMap<>();

    public LimitScope(NamedLimit limit) {
        this.limit = limit;
        limit.groupAmounts().forEach((group, amount) -> amounts.put(plain(group), amount));
    }

    /** The attributes that the limit reads. */
    public Set<String> attributes() {
        Set<String> names = new LinkedHashSet<>(limit.where().keySet());
        names.addAll(limit.whereNot().keySet());
        Stream.of(limit.per(), limit.times()).filter(Objects::nonNull).forEach(names::add);
        return names;
    }

    /** The item's group, which is empty if the limit has no groups; null if the item does not pass the conditions. */
    public @Nullable String group(Item item) {
        if (!limit.where().entrySet().stream().allMatch(condition -> has(item, condition))
                || limit.whereNot().entrySet().stream().anyMatch(condition -> has(item, condition))) {
            return null;
        }
        String per = limit.per();
        return per == null ? "" : plain(required(item, per, "to find its group"));
    }

    /** The amount of a group; null if it has no limit. */
    public @Nullable Double amount(String group) {
        return amounts.containsKey(group) ? amounts.get(group) : limit.amount();
    }

    /** Every amount that the limit gives. */
    public Stream<Double> amounts() {
        return Stream.concat(Stream.ofNullable(limit.amount()), amounts.values().stream());
    }

    /** Whether the item counts in the row that the plan shows for this group, or for null in any row. */
    public boolean covers(Item item, @Nullable String group) {
        String own = group(item);
        return own != null && amount(own) != null && (group == null || group.equals(own));
    }

    /** The value of the attribute {@code times}, or 1. */
    public double times(Item item) {
        String attribute = limit.times();
        if (attribute == null) {
            return 1;
        }
        String text = required(item, attribute, "as a weight");
        double weight = number(text);
        if (!(weight >= 0 && weight <= RangeChecks.LARGEST)) {
            throw InvalidInputException.forItem(
                    item.id(),
                    "attribute " + Words.quoted(attribute) + " is " + Words.quoted(text) + ", and " + place()
                            + " needs it as a weight. Give a number of 0 or more, such as 12.5.");
        }
        return weight;
    }

    private static double number(String text) {
        try {
            return new BigDecimal(text).doubleValue();
        } catch (NumberFormatException noNumber) {
            return Double.NaN;
        }
    }

    /** Throws {@link InvalidInputException} for every name, value and weight that does not fit these items. */
    public void check(List<Item> items) {
        for (String attribute : attributes()) {
            if (items.stream().allMatch(item -> value(item, attribute) == null)) {
                throw unknown(attribute, items);
            }
        }
        Stream.of(limit.where(), limit.whereNot())
                .flatMap(conditions -> conditions.entrySet().stream())
                .forEach(condition -> checkOccur(condition.getKey(), condition.getValue(), items));
        if (limit.per() != null) {
            checkOccur(limit.per(), limit.groupAmounts().keySet(), items);
        }
        List<InvalidInputException> faults = new ArrayList<>();
        int covered = 0;
        for (Item item : items) {
            try {
                if (covers(item, null)) {
                    times(item);
                    covered++;
                }
            } catch (InvalidInputException fault) {
                faults.add(fault);
            }
        }
        if (!faults.isEmpty()) {
            throw InvalidInputException.of(faults);
        }
        if (covered == 0) {
            throw new InvalidInputException(
                    place() + ": no item meets all its conditions. Change them, or drop the limit.");
        }
    }

    private InvalidInputException unknown(String attribute, List<Item> items) {
        Set<String> known = new TreeSet<>();
        items.forEach(item -> known.addAll(item.attributes().keySet()));
        known.addAll(OWN_FIELDS);
        return InvalidInputException.forItem(
                items.get(0).id(),
                "attribute " + Words.quoted(attribute) + " is unknown here and on every other item, and " + place()
                        + " needs it. Add it, or use one of " + Words.someAndRest(known, 20) + ".");
    }

    /** A value that no item has is most likely mistyped, and the limit would then hold for the wrong items. */
    private void checkOccur(String attribute, Collection<String> values, List<Item> items) {
        Set<String> found = new TreeSet<>();
        items.stream()
                .map(item -> value(item, attribute))
                .filter(Objects::nonNull)
                .forEach(value -> found.add(plain(value)));
        for (String value : values) {
            if (!found.contains(plain(value))) {
                throw new InvalidInputException(place() + ": no item has " + Words.quoted(value) + " as its "
                        + Words.quoted(attribute) + ". Use one of " + Words.someAndRest(found, 20) + ".");
            }
        }
    }

    private static boolean has(Item item, Map.Entry<String, List<String>> condition) {
        String value = value(item, condition.getKey());
        return value != null
                && condition.getValue().stream().map(LimitScope::plain).anyMatch(plain(value)::equals);
    }

    private String required(Item item, String attribute, String purpose) {
        String value = value(item, attribute);
        if (value == null) {
            throw InvalidInputException.forItem(
                    item.id(),
                    "attribute " + Words.quoted(attribute) + " is missing, and " + place() + " needs it " + purpose
                            + ". Give it, or leave the item out of the limit with where.");
        }
        return value;
    }

    private static @Nullable String value(Item item, String attribute) {
        String given = item.attributes().get(attribute);
        if (given != null) {
            return given.isBlank() ? null : given.strip();
        }
        return switch (attribute) {
            case "id" -> item.id();
            case "unitCost" -> Words.plain(item.unitCost());
            case "leadTime" -> Words.plain(item.leadTime().mean());
            default -> null;
        };
    }

    /** One spelling for a value, so that 2 and 2.0 are the same. */
    private static String plain(String value) {
        String text = value.strip();
        return text.indexOf('.') >= 0 && NUMBER.matcher(text).matches()
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text;
    }

    /** The limit as a message names it. */
    public String place() {
        return "limit " + Words.quoted(limit.name());
    }
}
