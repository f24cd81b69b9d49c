package org.stockfold.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.stockfold.Stockfold;
import org.stockfold.io.ProblemFiles;
import org.stockfold.plan.Plan;

/** Follows tables all the way to a plan. */
class PlansFromTablesTest extends Tables {
    private Plan solve(String table, String defaults) {
        file("t.csv", table);
        String problem = "{'formatVersion':1,'timeUnit':'day','itemTable':'t.csv','defaults':{" + defaults + "}}";
        return Stockfold.create().solve(ProblemFiles.read(file("p.json", problem.replace('\'', '"'))));
    }

    @Test
    void oddHistoriesGiveFinitePlans() {
        Plan plan = solve(
                """
                sku,2024-01,2024-02,2024-03,2024-04
                zeros,0,0,0,0
                one sale,0,3,0,0
                no zeros,5,7,6,5
                never in stock,OOS,OOS,OOS,OOS
                """,
                "'unitCost':5,'leadTime':12,'costs':{'order':20,'holdingRate':'25%/year'},'service':{'fillRate':0.95}");
        assertThat(plan.items()).hasSize(4).allSatisfy(item -> {
            assertThat(item.performance().cost()).isFinite();
            assertThat(item.policy().orderUpTo()).isBetween(0.0, 200.0);
        });
        assertThat(plan.items().get(0).performance().meanStock()).isZero();
        assertThat(plan.items().get(1).policy().orderUpTo()).isPositive();
    }

    @Test
    void seventyAWeekIsOneHundredAndTwentyOverTwelveDays() {
        String defaults = "'costs':{'holding':1},'service':{'fillRate':1}";
        Plan plan = solve("sku,Demand per week,sd,Lead time (days)\nat once,70,0,0\nlate,70,0,12\n", defaults);
        assertThat(plan.items().get(1).demandMean()).isCloseTo(10, within(1e-9));
        assertThat(plan.items().get(1).policy().orderUpTo()
                        - plan.items().get(0).policy().orderUpTo())
                .isEqualTo(120);
    }
}
