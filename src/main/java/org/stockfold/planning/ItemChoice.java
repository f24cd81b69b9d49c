package org.stockfold.planning;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPin;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.valuerange.CountableValueRange;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.plan.LimitUse;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.score.ScoreScale;
import org.stockfold.planning.internal.score.ScoredLimit;
import org.stockfold.planning.internal.search.ItemPool;

/**
 * The planning entity: one item and the policy chosen for it, review cycle and offset included. Its model computed each
 * policy's performance once, so the accessors are cheap enough for constraints.
 */
@PlanningEntity
public final class ItemChoice {
    @PlanningId
    private String id;

    @ValueRangeProvider(id = "options")
    private CountableValueRange<Option> options;

    @PlanningVariable(valueRangeProviderRefs = "options")
    private @Nullable Option option;

    @PlanningPin
    private boolean fixed;

    private int index;
    private ItemPool pool;
    private ScoreScale scale;

    /** For Timefold's cloner, which then sets every field. */
    @SuppressWarnings("NullAway.Init")
    ItemChoice() {}

    ItemChoice(int index, ItemPool pool, ScoreScale scale) {
        this.index = index;
        this.pool = pool;
        this.scale = scale;
        id = pool.item().id();
        List<Option> range = pool.range();
        options = new OptionRange(range);
        fixed = pool.item().pinned() && range.size() == 1;
        option = fixed ? range.get(0) : null;
    }

    /** The item. */
    public Item item() {
        return pool.item();
    }

    /** Whether a policy has been chosen. It has for every entity that {@code forEach} passes to a constraint. */
    public boolean isAssigned() {
        return option != null;
    }

    /** The policy chosen; throws {@link IllegalStateException} if there is none yet. */
    public Policy policy() {
        return option().policy();
    }

    /** What the chosen policy achieves; throws {@link IllegalStateException} if there is none yet. */
    public Performance performance() {
        return option().performance();
    }

    /** Whether the chosen policy is the one in use. False for an item that has none in use. */
    public boolean keepsCurrent() {
        return option != null && pool.isCurrent(option);
    }

    /** The soft weight that equals {@code cost}, in money per time unit, for a penalty of an application's own. */
    public long softWeight(double cost) {
        return scale.soft(cost);
    }

    Option option() {
        if (option == null) {
            throw new IllegalStateException(
                    "Item \"" + id + "\" has no policy yet. Solve first, or check isAssigned().");
        }
        return option;
    }

    List<Option> options() {
        return ((OptionRange) options).listed;
    }

    int index() {
        return index;
    }

    void choose(Option chosen) {
        option = chosen;
    }

    /** Lists options that were found only while solving, and the chosen one. */
    void admit(List<Option> found) {
        options = new OptionRange(Stream.of(options(), found, List.of(option()))
                .flatMap(List::stream)
                .distinct()
                .toList());
    }

    /** Changes the variable with the notifications that the solver needs. */
    void change(ScoreDirector<InventorySolution> director, Option to) {
        if (!to.equals(option)) {
            director.beforeVariableChanged(this, "option");
            option = to;
            director.afterVariableChanged(this, "option");
        }
    }

    ScoreScale scale() {
        return scale;
    }

    long costPenalty() {
        return scale.cost(index, option());
    }

    boolean missesServiceTarget() {
        return option().shortfall > 0;
    }

    long serviceShortfall() {
        return ScoreScale.shortfall(option());
    }

    boolean breaksOrderingRules() {
        return !option().allowed;
    }

    /** The value of its stock, as a use of the budget if there is one. */
    List<ScoredLimit.Use> stockValue() {
        return scale.uses(LimitUse.Kind.BUDGET, option());
    }

    /** The units that it orders, as a use of the capacity of each review cycle or calendar slot in which it does. */
    List<ScoredLimit.Use> unitsOrdered() {
        return scale.uses(LimitUse.Kind.CAPACITY, option());
    }

    /** The demand that it leaves unfilled, as a use of what the catalogue's fill rate allows. */
    List<ScoredLimit.Use> unfilledDemand() {
        return scale.uses(LimitUse.Kind.FILL_RATE, option());
    }

    /** What it adds to each named limit that covers it. */
    List<ScoredLimit.Use> namedLimitUses() {
        return scale.uses(LimitUse.Kind.NAMED, option());
    }

    @Override
    public String toString() {
        return id;
    }
}
