package org.stockfold.io.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.FaultCode;
import org.stockfold.support.internal.Words;

/**
 * A place in a JSON document, read as the kind of value that belongs there. Whatever does not fit throws {@link
 * InvalidInputException} with the field's dotted name and the fix. A null counts as left out.
 *
 * @param name the dotted name, which is empty at the root
 * @param unit the unit of bare durations and rates, and of all that is returned
 */
public record JsonValue(JsonNode node, String name, TimeUnit unit) {

    private static final int SHOWN = 40;

    /** The root of a file, in the {@code timeUnit} that it must state. */
    public static JsonValue root(JsonNode root) {
        return new JsonValue(
                root, "", new JsonValue(root, "", TimeUnit.YEAR).get("timeUnit").choice(TimeUnit.class));
    }

    /** Whether anything stands here. */
    public boolean isPresent() {
        return !node.isMissingNode() && !node.isNull();
    }

    /** The field {@code key}, present or not. */
    public JsonValue get(String key) {
        return new JsonValue(node.path(key), name.isEmpty() ? key : name + "." + key, unit);
    }

    /** Whether the field {@code key} is present. */
    public boolean has(String key) {
        return node.hasNonNull(key);
    }

    /** Reads this value, or returns null if it is left out. */
    public <T> @Nullable T orNull(Function<JsonValue, T> reader) {
        return isPresent() ? reader.apply(this) : null;
    }

    /** Reads this value, or returns {@code otherwise} if it is left out. */
    public <T> T or(T otherwise, Function<JsonValue, T> reader) {
        return isPresent() ? reader.apply(this) : otherwise;
    }

    /** This number, or 0 if it is left out. */
    public double numberOrZero() {
        return isPresent() ? number() : 0;
    }

    /** Checks that this is an object with no keys but {@code keys}, and returns it. */
    public JsonValue object(String... keys) {
        return object(Arrays.asList(keys));
    }

    /** Checks that this is an object with no keys but {@code keys}, and returns it. */
    public JsonValue object(Collection<String> keys) {
        if (!node.isObject()) {
            throw wanted("an object with fields among " + String.join(", ", keys));
        }
        List<String> problems = new ArrayList<>();
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            if (!keys.contains(field.getKey())) {
                problems.add(unknownKey(field.getKey(), keys));
            }
        }
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
        return this;
    }

    String unknownKey(String key, Collection<String> keys) {
        return quoted(key) + " is not a known key" + (name.isEmpty() ? "" : " of " + name) + ". "
                + Spelling.suggest(key, keys);
    }

    /** The fields of an object whose keys are free, without those that are null. */
    public <T> Map<String, T> map(Function<JsonValue, T> reader) {
        if (!node.isObject()) {
            throw wanted("an object, between { and }");
        }
        Map<String, T> map = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            if (has(field.getKey())) {
                map.put(wellFormed(field.getKey()), reader.apply(get(field.getKey())));
            }
        }
        return map;
    }

    /** The elements of a list. */
    public <T> List<T> list(Function<JsonValue, T> reader) {
        if (!node.isArray()) {
            throw wanted("a list, between [ and ]");
        }
        List<T> list = new ArrayList<>();
        for (JsonNode element : node) {
            list.add(reader.apply(new JsonValue(element, name + "[" + list.size() + "]", unit)));
        }
        return List.copyOf(list);
    }

    /** The elements of a list, or one value that stands for a list of one. */
    public <T> List<T> oneOrList(Function<JsonValue, T> reader) {
        return node.isArray() ? list(reader) : List.of(reader.apply(this));
    }

    /** A finite number. */
    public double number() {
        if (!node.isNumber()) {
            throw wanted(node.isTextual() ? "a number, without quotes" : "a number");
        }
        if (!Double.isFinite(node.doubleValue())) {
            throw problem("is too large. Give a number between -1e30 and 1e30.");
        }
        return node.doubleValue();
    }

    /** A whole number within the range of an int. */
    public int whole() {
        if (!node.isNumber() || node.doubleValue() != node.intValue()) {
            throw wanted("a whole number");
        }
        return node.intValue();
    }

    /** 0.95 or "95%". */
    public double share() {
        if (node.isTextual()) {
            return parsed(() -> Units.share(name, node.textValue()));
        }
        if (!node.isNumber() || node.doubleValue() < 0 || node.doubleValue() > 1) {
            throw wanted("a share from 0 to 1, or a percentage such as \"95%\"");
        }
        return number();
    }

    /** A bare number of time units, or "14 days". */
    public double duration() {
        if (node.isTextual()) {
            return parsed(() -> Units.duration(name, node.textValue(), unit));
        }
        return notNegative("a duration of 0 or more, such as 2 or \"14 days\"");
    }

    /** A bare number per time unit, or "487.3/year". */
    public double rate() {
        if (node.isTextual()) {
            // "25%" commonly means a year's. In any other time unit it could mean either, and is refused.
            String text = node.textValue();
            return parsed(
                    () -> Units.rate(name, unit == TimeUnit.YEAR && text.endsWith("%") ? text + "/year" : text, unit));
        }
        return notNegative("a rate of 0 or more, such as 2 or \"487.3/year\"");
    }

    private static double parsed(DoubleSupplier text) {
        try {
            return text.getAsDouble();
        } catch (InvalidInputException fault) {
            throw FaultCode.BAD_FIELD.mark(fault);
        }
    }

    private double notNegative(String wanted) {
        if (!node.isNumber() || node.doubleValue() < 0) {
            throw wanted(wanted);
        }
        return number();
    }

    /** Text. A whole number counts as its digits. */
    public String text() {
        if (!node.isTextual() && !node.isIntegralNumber()) {
            throw wanted("text in double quotes");
        }
        return wellFormed(node.asText());
    }

    private String wellFormed(String text) {
        if (text.codePoints().anyMatch(point -> Character.getType(point) == Character.SURROGATE)) {
            throw problem("has half of a Unicode character. Remove it.");
        }
        return text;
    }

    /** True or false. */
    public boolean flag() {
        if (!node.isBoolean()) {
            throw wanted("true or false, without quotes");
        }
        return node.booleanValue();
    }

    /** One of {@code names}. */
    public String choice(Collection<String> names) {
        if (!node.isTextual()) {
            throw wanted("one of: " + String.join(", ", names));
        }
        if (!names.contains(node.textValue())) {
            throw problem("is " + shown(node) + ", which is not known. " + Spelling.suggest(node.textValue(), names));
        }
        return node.textValue();
    }

    /** A constant of {@code type}, spelled as {@link Words#key} does. */
    public <E extends Enum<E>> E choice(Class<E> type) {
        E[] constants = type.getEnumConstants();
        List<String> names = Arrays.stream(constants).map(Words::key).toList();
        return constants[names.indexOf(choice(names))];
    }

    /** An error about this value; {@code rest} follows its name and ends with the fix. */
    public InvalidInputException problem(String rest) {
        return FaultCode.BAD_FIELD.error(name + " " + rest);
    }

    /** The error that this value is missing, or is not {@code wanted}. */
    public InvalidInputException wanted(String wanted) {
        return isPresent()
                ? problem("is " + shown(node) + ". Give " + wanted + ".")
                : FaultCode.MISSING_FIELD.error(name + " is missing. Give " + wanted + ".");
    }

    /** Runs a factory whose errors start with a parameter's name, and puts this value's name before them. */
    public <T> T build(Supplier<T> factory) {
        try {
            return factory.get();
        } catch (InvalidInputException fault) {
            boolean named = FaultCode.MISSING_FIELD.marks(fault) || FaultCode.BAD_FIELD.marks(fault);
            throw named ? fault : named(fault);
        } catch (IllegalArgumentException refused) {
            throw named(new InvalidInputException(String.valueOf(refused.getMessage())));
        }
    }

    private InvalidInputException named(InvalidInputException fault) {
        // The name joins each reason, since a place would be dropped where an item's faults are gathered.
        List<String> problems = fault.problems().stream()
                .map(problem -> name.isEmpty() ? problem : name + ": " + problem)
                .toList();
        return FaultCode.BAD_FIELD.mark(new InvalidInputException(problems));
    }

    static String shown(JsonNode node) {
        if (node.isContainerNode()) {
            return node.isArray() ? "a list" : "an object";
        }
        return node.isTextual() ? quoted(node.textValue()) : cut(node.asText());
    }

    static String quoted(String text) {
        return "\"" + cut(text) + "\"";
    }

    private static String cut(String text) {
        return text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text;
    }
}
