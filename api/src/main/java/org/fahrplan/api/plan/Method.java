package org.fahrplan.api.plan;

import java.util.Locale;

/** How the planner came by a schedule. Further methods may be added. */
public enum Method {
    /** Dynamic programming over one store's level chose the switching. */
    RECURSION,
    /** The switching of an earlier schedule was kept. */
    WARM_START,
    /** A long horizon was solved part by part. */
    WINDOWS,
    /** A solver searched the model, with the either/or rules added as they were needed. */
    SEARCH,
    /** A solver was given the whole model as it is. */
    PLAIN;

    /** The word that JSON and the log use, such as {@code warm-start}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
