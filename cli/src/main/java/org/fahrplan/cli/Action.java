package org.fahrplan.cli;

import java.io.IOException;
import org.fahrplan.api.plan.InputException;

/** One command. Its fields are its arguments, which picocli fills; {@link Commands} lists it and reports its errors. */
interface Action {
    /**
     * Does the work.
     *
     * @throws IOException with a message for the user
     */
    Exit run(Services services, Output output) throws InputException, IOException;
}
