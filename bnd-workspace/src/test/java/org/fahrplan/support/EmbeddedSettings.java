package org.fahrplan.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.ToIntFunction;
import org.fahrplan.launcher.Launcher;

/** The .cfg files of an embedded Fahrplan. */
public final class EmbeddedSettings {
    private EmbeddedSettings() {}

    /** They are read by each command, not by the framework, and stay in effect afterwards. */
    public static void apply(Launcher launcher) {
        @SuppressWarnings("unchecked")
        ToIntFunction<String[]> main = launcher.service(ToIntFunction.class, "(fahrplan.main=true)");
        assertThat(main.applyAsInt(new String[] {"--version"})).isZero();
    }
}
