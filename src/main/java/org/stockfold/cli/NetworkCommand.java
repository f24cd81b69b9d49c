package org.stockfold.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "network", description = "Simulates, compares and tunes supplier-and-retailer controllers.")
final class NetworkCommand implements Callable<Integer> {
    @Mixin
    private CommonFlags common = new CommonFlags();

    @Override
    public Integer call() {
        common.console().error("network is not available yet.");
        return ExitCode.FAULT;
    }
}
