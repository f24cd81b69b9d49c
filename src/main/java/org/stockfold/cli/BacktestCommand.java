package org.stockfold.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "backtest", description = "Plans on the early history and replays the rest.")
final class BacktestCommand implements Callable<Integer> {
    @Mixin
    private CommonFlags common = new CommonFlags();

    @Override
    public Integer call() {
        common.console().error("backtest is not available yet.");
        return ExitCode.FAULT;
    }
}
