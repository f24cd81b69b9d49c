package org.stockfold.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;

class GuardRailFilesTest {
    @Test
    void guardRailsAndACappedPolicyReadBackEqual(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("p.json"), """
                {"timeUnit": "week", "defaults": {"minReorderPoint": 0, "stockBasis": "timeAverage"},
                 "items": [{"id": "a", "demand": {"type": "perPeriod", "period": 1, "quantity": 5},
                   "shortage": "lostSales", "maxStock": 0.5, "maxCover": "14 days", "shelfLife": 3,
                   "current": {"type": "capped", "reorderPoint": 9, "orderUpTo": 20, "maxOrder": 6}}]}
                """);
        Catalog catalog = ProblemFiles.read(file);
        Item item = catalog.items().get(0);
        assertThat(item.minReorderPoint()).isZero();
        assertThat(item.maxCover()).isEqualTo(2);
        assertThat(item.current()).isEqualTo(Policy.capped(9, 20, 6));
        ProblemFiles.write(catalog, folder.resolve("again.json"));
        assertThat(ProblemFiles.read(folder.resolve("again.json"))).isEqualTo(catalog);
    }
}
