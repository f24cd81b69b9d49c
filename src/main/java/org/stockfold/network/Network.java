package org.stockfold.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.InvalidInputException;

/** One product's supplier and retailers, with the settings that a {@link Controller} starts from. */
public final class Network {
    private final Supplier supplier;
    private final List<Retailer> retailers;
    private final Map<String, Integer> indexes = new HashMap<>();

    private Network(Supplier supplier, List<Retailer> retailers) {
        this.supplier = Objects.requireNonNull(supplier);
        this.retailers = List.copyOf(retailers);
        if (retailers.isEmpty()) {
            throw new InvalidInputException("retailers is empty. Give at least one retailer.");
        }
        for (Retailer retailer : retailers) {
            if (indexes.put(retailer.id(), indexes.size()) != null) {
                throw new InvalidInputException(
                        "retailer \"" + retailer.id() + "\" is listed twice. Give each retailer its own id.");
            }
        }
    }

    /** Throws {@link InvalidInputException} unless there is a retailer and all ids differ. */
    public static Network of(Supplier supplier, List<Retailer> retailers) {
        return new Network(supplier, retailers);
    }

    /** The one supplier. */
    public Supplier supplier() {
        return supplier;
    }

    /** The retailers. Observations and orders refer to each by its index here; the order changes no decision. */
    public List<Retailer> retailers() {
        return retailers;
    }

    /** The index of a retailer; throws {@link InvalidInputException} if there is none with that id. */
    public int indexOf(String retailerId) {
        Integer index = indexes.get(retailerId);
        if (index == null) {
            throw new InvalidInputException("The network has no retailer \"" + retailerId + "\". Check the id.");
        }
        return index;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Network that
                        && supplier.equals(that.supplier)
                        && retailers.equals(that.retailers));
    }

    @Override
    public int hashCode() {
        return Objects.hash(supplier, retailers);
    }

    @Override
    public String toString() {
        return "Network{" + supplier + ", " + retailers + "}";
    }
}
