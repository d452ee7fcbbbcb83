package org.fahrplan.mqtt;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fahrplan.api.plan.Units;
import org.fahrplan.io.Json;
import org.jspecify.annotations.Nullable;

/** A JSON object under construction. Its numbers are rounded as the plain set points are. */
final class JsonObject {
    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    static <T> JsonObject of(Map<String, T> map, Function<T, Object> value) {
        JsonObject json = new JsonObject();
        map.forEach((name, each) -> json.with(name, value.apply(each)));
        return json;
    }

    JsonObject with(String name, @Nullable Object value) {
        fields.put(name, value == null ? null : plain(value));
        return this;
    }

    private static Object plain(Object value) {
        if (value instanceof JsonObject object) {
            return object.fields;
        }
        if (value instanceof List<?> items) {
            return items.stream().map(JsonObject::plain).toList();
        }
        return value instanceof Double number && Double.isFinite(number) ? new BigDecimal(Units.number(number)) : value;
    }

    @Override
    public String toString() {
        return Json.of(fields);
    }
}
