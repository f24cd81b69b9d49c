package org.stockfold.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "sweep", description = "Solves along a range of one limit.")
final class SweepCommand implements Callable<Integer> {
    @Mixin
    private CommonFlags common = new CommonFlags();

    @Override
    public Integer call() {
        common.console().error("sweep is not available yet.");
        return ExitCode.FAULT;
    }
}
