/** Where to hold safety stock in a supply chain. Build a {@link org.stockfold.placement.SupplyChain}, and give it to a {@link org.stockfold.placement.Placer}. Durations and demand are in the chain's time unit, and costs are for a year. */
@NullMarked
package org.stockfold.placement;

import org.jspecify.annotations.NullMarked;
