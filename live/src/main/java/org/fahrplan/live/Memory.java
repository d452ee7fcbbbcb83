package org.fahrplan.live;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that outlives the process. */
record Memory(@Nullable Adopted adopted, List<Reading> readings) {
    static final Memory EMPTY = new Memory(null, List.of());
}
