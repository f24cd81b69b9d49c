package org.stockfold.cli;

import picocli.CommandLine.Command;

@Command(
        name = "evaluate",
        description = "Scores each item's policy in use.",
        footer = {
            "  stockfold evaluate examples/warehouse.json",
            "  stockfold evaluate examples/warehouse.json --current last-month/plan.json"
        })
final class EvaluateCommand extends PlanCommand {
    @Override
    boolean chooses() {
        return false;
    }
}
