package org.cga.cli.internal.dap;

import java.util.concurrent.Callable;
import org.cga.lang.ide.dap.DebugAdapter;
import picocli.CommandLine.Command;

/** Runs the debug adapter. */
@Command(
    name = "dap",
    description =
        "Speaks the Debug Adapter Protocol on standard input and output, for editors such as Neovim and VS Code.")
public final class DapCommand implements Callable<Integer> {
  @Override
  public Integer call() throws InterruptedException {
    DebugAdapter.serve(System.in, System.out);
    return 0;
  }
}
