package org.fahrplan.cli;

import java.io.IOException;

/** The operator's settings. What a call changes is in effect when it returns. */
interface Settings {
    /** Catches up with the files. */
    void refresh();

    /** Overrides one value, until the process ends or the settings in that PID's files change. */
    void set(String pid, String key, String value) throws IOException;
}
