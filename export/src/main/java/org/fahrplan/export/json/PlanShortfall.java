package org.fahrplan.export.json;

import java.util.List;
import org.fahrplan.api.plan.Conflict;
import org.fahrplan.io.Json;
import org.jspecify.annotations.Nullable;

/** Why a plan has no schedule, or what that falls short of, as every front end tells scripts. */
public record PlanShortfall(@Nullable String explanation, List<Item> conflicts) {
    /** A conflict. That of a whole balance has no component. */
    public record Item(String what, @Nullable String component, String time, double amount, String unit) {}

    /** The explanation is empty if all is well. */
    public static PlanShortfall of(String explanation, List<Conflict> conflicts) {
        return new PlanShortfall(
                Json.orNull(explanation),
                conflicts.stream()
                        .map(each -> new Item(
                                each.what(), Json.orNull(each.component()), each.time(), each.amount(), each.unit()))
                        .toList());
    }
}
