package org.stockfold.planning.internal.result;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Service;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.Plan;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.search.ItemPool;

/** Aims higher for the simulated items that met their targets in the search, and miss them on fresh random numbers. */
final class StricterTargets {
    private StricterTargets() {}

    /** New pools for those items, by their index. */
    static Map<Integer, ItemPool> of(List<ItemPool> pools, Option[] choice, Plan plan) {
        Map<String, Service> missed = plan.items().stream()
                .filter(item -> item.performance().service().shortfall(item.targets()) > 0)
                .collect(Collectors.toMap(
                        ItemPlan::id, item -> item.performance().service()));
        Map<Integer, ItemPool> stricter = new TreeMap<>();
        for (int i = 0; i < choice.length && !missed.isEmpty(); i++) {
            Item item = pools.get(i).item;
            Service fresh = missed.get(item.id());
            if (fresh != null
                    && choice[i].shortfall == 0
                    && !item.pinned()
                    && item.demand().mean() > 0) {
                Service aimed = pools.get(i).model.item.service();
                Service seen = choice[i].performance().service();
                Service targets = Service.builder()
                        .fillRate(share(Service::fillRate, item.service(), aimed, seen, fresh))
                        .cycleService(share(Service::cycleService, item.service(), aimed, seen, fresh))
                        .servedAtOnce(share(Service::servedAtOnce, item.service(), aimed, seen, fresh))
                        .meanWait(wait(item.service(), aimed, seen, fresh))
                        .build();
                stricter.put(i, pools.get(i).aimingAt(targets, choice[i]));
            }
        }
        return stricter;
    }

    /** Beyond what the failed policy showed in the search, by its miss; but at most halfway from there to 100%. */
    private static @Nullable Double share(
            Function<Service, @Nullable Double> level, Service wanted, Service aimed, Service seen, Service fresh) {
        Double target = level.apply(wanted);
        Double shown = level.apply(seen);
        Double reached = level.apply(fresh);
        if (target == null || shown == null || reached == null || reached >= target) {
            return level.apply(aimed);
        }
        return shown + Math.min(target - reached, (1 - shown) / 2);
    }

    private static @Nullable Double wait(Service wanted, Service aimed, Service seen, Service fresh) {
        Double target = wanted.meanWait();
        Double shown = seen.meanWait();
        Double reached = fresh.meanWait();
        if (target == null || shown == null || reached == null || reached <= target) {
            return aimed.meanWait();
        }
        return shown - Math.min(reached - target, shown / 2);
    }
}
