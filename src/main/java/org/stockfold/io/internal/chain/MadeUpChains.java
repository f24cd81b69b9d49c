package org.stockfold.io.internal.chain;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.placement.Link;
import org.stockfold.placement.Stage;
import org.stockfold.placement.SupplyChain;

/** Made-up chains for tests and benchmarks. The same arguments give the same chain. */
public final class MadeUpChains {
    /** The stages around a customer's own place in the level before, from which most of its suppliers come. */
    private static final double NEARBY = 20;

    private MadeUpChains() {}

    /**
     * A manufacturer with bought parts in the first level and shops in the last. Lead times have two decimals, costs
     * differ by factors of thousands, and one stage in eight takes no time or adds no cost. Most links join the stages of
     * one product family, and one in twenty comes from anywhere, in any earlier level.
     *
     * @param links about so many, but at least enough to connect every stage
     */
    public static SupplyChain manufacturer(int stages, int links, int levels, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int width = Math.max(1, stages / levels);
        List<Stage> all = IntStream.range(0, width * levels)
                .mapToObj(j -> stage(j, j < width, j >= width * (levels - 1), random))
                .toList();
        Set<Link> joined = new LinkedHashSet<>();
        for (int j = width; j < all.size(); j++) {
            joined.add(Link.of(all.get(j - width).id(), all.get(j).id()));
        }
        for (long tries = 0; joined.size() < links && tries < 20L * links; tries++) {
            int to = width + random.nextInt(all.size() - width);
            int level = to / width;
            int from = random.nextInt(20) == 0
                    ? random.nextInt(level * width)
                    : (level - 1) * width + Math.floorMod(to + Math.round(NEARBY * random.nextGaussian()), width);
            joined.add(Link.of(all.get(from).id(), all.get(to).id()));
        }
        return SupplyChain.builder(TimeUnit.DAY, 0.25)
                .stages(all)
                .links(List.copyOf(joined))
                .build();
    }

    private static Stage stage(int number, boolean bought, boolean sells, SplittableRandom random) {
        double days = Math.rint(100 * Math.exp(random.nextGaussian(bought ? 3.2 : 1.5, 0.8))) / 100;
        Stage.Builder stage = Stage.builder((bought ? "part-" : sells ? "shop-" : "module-") + number)
                .leadTime(random.nextInt(8) == 0 ? 0 : days)
                .costAdded(random.nextInt(8) == 0 ? 0 : Math.exp(random.nextGaussian(1, 2)));
        if (sells) {
            double mean = Math.exp(random.nextGaussian(2, 1.5));
            stage.demand(ChainDraft.demand(1, mean, mean * random.nextDouble(0.2, 1.5)))
                    .cycleService(0.95)
                    .maxServiceTime(5.0 * random.nextInt(4));
        }
        return stage.build();
    }
}
