package org.stockfold.model.internal;

import java.util.ArrayList;
import java.util.List;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;

/** Collects what an item sets that its model cannot honour, so that the user sees every such field at once. */
public final class FieldRules {
    private final Item item;
    private final List<InvalidInputException> problems = new ArrayList<>();

    public FieldRules(Item item) {
        this.item = item;
    }

    /** Starts with what the item sets and the model declares that it refuses. */
    public static FieldRules of(Item item, ModelTraits traits) {
        FieldRules rules = new FieldRules(item);
        traits.problems(item).forEach(problem -> rules.require(false, problem));
        return rules;
    }

    /** Refuses a field that is set, saying what to do instead. */
    public FieldRules refuse(boolean isSet, String field, String fix) {
        return require(!isSet, ModelTraits.noMeaning(field, item.model(), fix));
    }

    /** Notes a problem, which starts with the field's name and ends with the fix, unless the condition holds. */
    public FieldRules require(boolean holds, String problem) {
        if (!holds) {
            problems.add(InvalidInputException.forItem(item.id(), problem));
        }
        return this;
    }

    /** Throws {@link InvalidInputException} if there was any problem. */
    public void check() {
        if (!problems.isEmpty()) {
            throw InvalidInputException.of(problems);
        }
    }
}
