package org.stockfold.benchmark;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import org.stockfold.io.internal.chain.MadeUpChains;
import org.stockfold.placement.PlacementPlan;
import org.stockfold.placement.Placer;
import org.stockfold.placement.SupplyChain;
import org.stockfold.wording.internal.PlacementWords;

/**
 * The time to place safety stock in made-up chains of eight levels with eight links a stage. The arguments are the numbers
 * of stages; without any, 2,000 and 20,000. A small chain goes first, so that no size pays for starting Timefold.
 */
public final class PlacementScale {
    private PlacementScale() {}

    public static void main(String[] arguments) {
        Placer placer = Placer.create();
        placer.solve(MadeUpChains.manufacturer(80, 200, 8, 1));
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        for (String size : arguments.length == 0 ? new String[] {"2000", "20000"} : arguments) {
            int stages = Integer.parseInt(size);
            SupplyChain chain = MadeUpChains.manufacturer(stages, 8 * stages, 8, 1);
            long cpu = system.getProcessCpuTime();
            long wall = System.nanoTime();
            PlacementPlan plan = placer.solve(chain);
            System.out.printf(
                    "%,d stages, %,d links: %.1f s, %.1f s of CPU. %s %s%n",
                    chain.stages().size(),
                    chain.links().size(),
                    (System.nanoTime() - wall) / 1e9,
                    (system.getProcessCpuTime() - cpu) / 1e9,
                    PlacementWords.headline(plan),
                    PlacementWords.proof(plan));
        }
    }
}
