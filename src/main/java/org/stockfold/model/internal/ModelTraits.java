package org.stockfold.model.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.support.internal.Words;

/**
 * What a model accepts, and what kind of thing it plans. The model checks its items against this, and the file reader
 * withholds the defaults that do not fit.
 *
 * <p>A field is accepted unless it is <em>refused</em>, which is an error, or <em>ignored</em>, which leaves it without
 * effect. Each built-in model has one subclass, listed in {@code META-INF/services}; {@link Models#traits} finds it.
 */
public class ModelTraits {
    /** What a model's policies control, which decides the words for them. */
    public enum Subject {
        /** Stock that is ordered from a supplier. */
        STOCK,
        /** Stock that a production line makes. */
        LINE,
        /** Customers who wait for a server. */
        QUEUE
    }

    /** A field or policy that does not fit items of some shapes. It is ignored if there is no problem to report. */
    private record Exclusion<T>(
            T excluded, Predicate<ItemShape> when, @Nullable String problem) {}

    private final String name;
    private final Subject subject;
    private final boolean reviewsPeriodically;
    private final List<Exclusion<ItemField>> fields;
    private final List<Exclusion<Policy.Type>> policies;

    protected ModelTraits(Declaration declared) {
        name = declared.name;
        subject = declared.subject;
        reviewsPeriodically = declared.reviewsPeriodically;
        fields = List.copyOf(declared.fields);
        policies = List.copyOf(declared.policies);
    }

    /** The name by which an item selects the model. */
    public final String name() {
        return name;
    }

    public final Subject subject() {
        return subject;
    }

    /** Whether even a policy that names no review cycle acts only at reviews. */
    public final boolean reviewsPeriodically() {
        return reviewsPeriodically;
    }

    /** Whether the field takes effect for an item of this shape. */
    public final boolean accepts(ItemField field, ItemShape shape) {
        return !excludes(fields, field, shape);
    }

    /** Whether the model can choose a policy of this type for an item of this shape. */
    public final boolean accepts(Policy.Type type, ItemShape shape) {
        return !excludes(policies, type, shape);
    }

    private static <T> boolean excludes(List<Exclusion<T>> exclusions, T wanted, ItemShape shape) {
        for (Exclusion<T> exclusion : exclusions) {
            if (exclusion.excluded.equals(wanted) && exclusion.when.test(shape)) {
                return true;
            }
        }
        return false;
    }

    final boolean ignores(ItemField field, ItemShape shape) {
        return fields.stream()
                .anyMatch(each -> each.excluded == field && each.problem == null && each.when.test(shape));
    }

    /** One problem for each refused field or policy that the item sets. */
    final List<String> problems(Item item) {
        ItemShape shape = ItemShape.of(item);
        List<String> problems = new ArrayList<>();
        addProblems(fields, field -> field.isSet(item), shape, problems);
        addProblems(policies, item.policies()::contains, shape, problems);
        return problems;
    }

    private static <T> void addProblems(
            List<Exclusion<T>> exclusions, Predicate<T> isSet, ItemShape shape, List<String> problems) {
        for (Exclusion<T> exclusion : exclusions) {
            if (exclusion.problem != null && isSet.test(exclusion.excluded) && exclusion.when.test(shape)) {
                problems.add(exclusion.problem);
            }
        }
    }

    /** The advice for a field that only another model has. */
    protected static String useModel(String other) {
        return "Remove it, or use the model " + other + ".";
    }

    static String noMeaning(String field, String model, String fix) {
        return field + " has no meaning in the model " + model + ". " + fix;
    }

    /** Collects a model's traits. It starts as a model of stock that accepts everything. */
    public static final class Declaration {
        private final String name;
        private final List<Exclusion<ItemField>> fields = new ArrayList<>();
        private final List<Exclusion<Policy.Type>> policies = new ArrayList<>();
        private Subject subject = Subject.STOCK;
        private boolean reviewsPeriodically;

        public Declaration(String name) {
            this.name = name;
        }

        public Declaration plans(Subject planned) {
            subject = planned;
            return this;
        }

        public Declaration reviewsPeriodically() {
            reviewsPeriodically = true;
            return this;
        }

        /** Refuses the fields for every item, saying what to do instead. */
        public Declaration refuses(String fix, ItemField... refused) {
            for (ItemField field : refused) {
                fields.add(new Exclusion<>(field, shape -> true, noMeaning(field.label(), name, fix)));
            }
            return this;
        }

        /** Refuses the fields for some items. The {@code reason} continues a sentence that starts with the field's name. */
        public Declaration refusesIf(Predicate<ItemShape> when, String reason, ItemField... refused) {
            for (ItemField field : refused) {
                fields.add(new Exclusion<>(field, when, field.label() + " " + reason));
            }
            return this;
        }

        /** The same for a type of policy. */
        public Declaration refusesIf(Predicate<ItemShape> when, String reason, Policy.Type refused) {
            policies.add(new Exclusion<>(refused, when, label(refused) + " " + reason));
            return this;
        }

        /** Refuses the fields that describe a production line. */
        public Declaration hasNoLine() {
            return refuses(useModel("production"), ItemField.RUNNING_COST, ItemField.IDLE_COST, ItemField.LINE);
        }

        /** Plans every item without these costs of a shortage, and says so; see {@link UnusedCosts}. */
        public Declaration ignores(ItemField... costs) {
            return ignoresIf(shape -> true, costs);
        }

        /** The same for some items. */
        public Declaration ignoresIf(Predicate<ItemShape> when, ItemField... costs) {
            for (ItemField field : costs) {
                fields.add(new Exclusion<>(field, when, null));
            }
            return this;
        }

        /** Refuses every other type of policy, saying what to do instead. */
        public Declaration refusesPoliciesBut(String fix, Policy.Type... offered) {
            for (Policy.Type type : others(offered)) {
                policies.add(new Exclusion<>(type, shape -> true, noMeaning(label(type), name, fix)));
            }
            return this;
        }

        /** Lets an item list other types of policy too, but never chooses them. */
        public Declaration ignoresPoliciesBut(Policy.Type... offered) {
            for (Policy.Type type : others(offered)) {
                policies.add(new Exclusion<>(type, shape -> true, null));
            }
            return this;
        }

        private static Set<Policy.Type> others(Policy.Type... types) {
            return EnumSet.complementOf(EnumSet.copyOf(List.of(types)));
        }

        private static String label(Policy.Type type) {
            return "policies: " + Words.key(type);
        }
    }
}
