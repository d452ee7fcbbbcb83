package org.fahrplan.cli;

import java.io.IOException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import picocli.CommandLine.Command;

/** The way into the shell. It names no type of Gogo or JLine, which are installed for this command alone. */
@Command(
        name = OpenShell.NAME,
        description = "Open Felix's Gogo shell, with these commands and its own.",
        footer = "%nIt reads from a terminal or a pipe. Type 'help' in it, and 'exit' to leave.")
final class OpenShell implements Action {
    static final String NAME = "shell";

    @Override
    public Exit run(Services services, Output output) throws IOException {
        // The framework's context outlives any bundle that the operator stops.
        Shell.run(
                FrameworkUtil.getBundle(OpenShell.class)
                        .getBundleContext()
                        .getBundle(Constants.SYSTEM_BUNDLE_ID)
                        .getBundleContext(),
                services);
        return Exit.DONE;
    }
}
