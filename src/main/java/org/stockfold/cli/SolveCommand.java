package org.stockfold.cli;

import picocli.CommandLine.Command;

@Command(
        name = "solve",
        description = "Chooses a policy for every item.",
        footer = {
            "  stockfold solve examples/warehouse.json",
            "  stockfold solve examples/parts.csv --fill-rate 95%% --order-cost 20 --holding-rate 25%%/year"
        })
final class SolveCommand extends PlanCommand {
    @Override
    boolean chooses() {
        return true;
    }
}
