package org.stockfold.planning.internal.limits;

import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Item;
import org.stockfold.model.Measure;
import org.stockfold.model.Prices;

/** The figures of a policy that limits add up, each with the price by which a model is told of it. */
@SuppressWarnings("EnumOrdinal") // Prices are kept in an array by figure.
public enum ItemFigure implements Gauge {
    MEAN_STOCK(Measure.MEAN_STOCK, true, each -> each.performance().meanStock(), Prices.Builder::meanStock),
    PEAK_MEAN(Measure.PEAK_STOCK, true, each -> each.performance().peakMean(), Prices.Builder::peakMean),
    PEAK_VARIANCE(Measure.PEAK_STOCK, true, each -> each.performance().peakVariance(), Prices.Builder::peakVariance),
    UNFILLED(
            Measure.FILL_RATE,
            false,
            each -> 1 - Objects.requireNonNullElse(each.performance().service().fillRate(), 1.0),
            Prices.Builder::unfilled),
    ORDER_RATE(Measure.ORDER_RATE, false, each -> each.performance().orderRate(), Prices.Builder::orderRate),
    TOP_STOCK(Measure.TOP_STOCK, true, each -> each.candidate().policy().topStock(), Prices.Builder::topStock),
    /** Every policy but the one in use pays the same, and that one is always on the menu, so no model need be told. */
    CHANGED(null, false, each -> each.changed() ? 1 : 0, (builder, price) -> {});

    private static final List<ItemFigure> ALL = List.of(values());

    /** What the item's model must measure for this figure to have a meaning; null if it has one under every model. */
    public final @Nullable Measure needs;

    private final boolean inUnits;

    @SuppressWarnings("ImmutableEnumChecker") // A function without state.
    private final ToDoubleFunction<ItemPolicy> figure;

    @SuppressWarnings("ImmutableEnumChecker")
    private final BiConsumer<Prices.Builder, Double> price;

    /** @param inUnits whether it is a quantity of the item, and so grows with its demand */
    ItemFigure(
            @Nullable Measure needs,
            boolean inUnits,
            ToDoubleFunction<ItemPolicy> figure,
            BiConsumer<Prices.Builder, Double> price) {
        this.needs = needs;
        this.inUnits = inUnits;
        this.figure = figure;
        this.price = price;
    }

    /** Room for a price on each figure. */
    public static double[] noPrices() {
        return new double[ALL.size()];
    }

    /** A model takes no negative price, so such a one counts as 0. */
    public static Prices.Builder toPrices(double[] prices) {
        Prices.Builder builder = Prices.builder();
        ALL.forEach(each -> each.price.accept(builder, Math.max(0, prices[each.ordinal()])));
        return builder;
    }

    @Override
    public double read(ItemPolicy run) {
        return figure.applyAsDouble(run);
    }

    @Override
    public void charge(Item item, double price, double[] prices) {
        prices[ordinal()] += price;
    }

    @Override
    public double typical(Item item) {
        return inUnits ? item.demand().mean() : 1;
    }
}
