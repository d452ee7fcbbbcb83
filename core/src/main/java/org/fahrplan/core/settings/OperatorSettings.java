package org.fahrplan.core.settings;

import java.io.IOException;
import java.util.Map;

/** The operator's settings. What a call changes is in effect when it returns. */
public interface OperatorSettings {
    /** Catches up with the files. */
    void refresh();

    /** Overrides one value, until the process ends or the settings in that PID's files change. */
    void set(String pid, String key, String value) throws IOException;

    /** Lays values over those of the files, until the process ends. Returns all that are then in effect. */
    Map<String, String> pin(String pid, Map<String, String> values) throws IOException;
}
