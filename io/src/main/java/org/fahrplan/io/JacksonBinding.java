package org.fahrplan.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.jr.ob.JSON;
import com.fasterxml.jackson.jr.ob.JacksonJrExtension;
import com.fasterxml.jackson.jr.ob.api.ExtensionContext;
import com.fasterxml.jackson.jr.ob.api.ReaderWriterProvider;
import com.fasterxml.jackson.jr.ob.api.ValueReader;
import com.fasterxml.jackson.jr.ob.api.ValueWriter;
import com.fasterxml.jackson.jr.ob.impl.JSONReader;
import com.fasterxml.jackson.jr.ob.impl.JSONWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Jackson jr, set up on first use. It is told that an instant is ISO 8601, and that a record has exactly its
 * components. On its own it would take one such as {@code isOn} for a bean's getter, and not read it back.
 */
final class JacksonBinding extends ReaderWriterProvider {
    private static final JsonFactory FACTORY =
            JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
    static final JSON JACKSON = JSON.builder(FACTORY)
            .enable(JSON.Feature.WRITE_NULL_PROPERTIES)
            .register(new JacksonJrExtension() {
                @Override
                protected void register(ExtensionContext context) {
                    context.insertProvider(new JacksonBinding());
                }
            })
            .build();

    static String write(Object value, boolean indent, DoubleFunction<String> numbers) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonGeneratorDelegate(FACTORY.createGenerator(text)) {
            @Override
            public void writeNumber(double number) throws IOException {
                writeNumber(Double.isFinite(number) ? numbers.apply(number) : "null");
            }

            @Override
            public void writeArray(double[] array, int offset, int length) throws IOException {
                JACKSON.write(
                        Arrays.stream(array, offset, offset + length).boxed().toList(), this);
            }
        }) {
            JACKSON.write(value, indent ? json.useDefaultPrettyPrinter() : json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    @Override
    public @Nullable ValueReader findValueReader(JSONReader context, Class<?> type) {
        return type != Instant.class
                ? null
                : new ValueReader(type) {
                    @Override
                    public @Nullable Object read(JSONReader reader, JsonParser json) throws IOException {
                        return json.hasToken(JsonToken.VALUE_NULL) ? null : Instant.parse(json.getText());
                    }
                };
    }

    @Override
    public @Nullable ValueWriter findValueWriter(JSONWriter context, Class<?> type) {
        return type.isRecord() || type == Instant.class ? new Writer(type) : null;
    }

    private record Writer(Class<?> valueType) implements ValueWriter {
        @Override
        public void writeValue(JSONWriter writer, JsonGenerator json, Object value) throws IOException {
            writer.writeValue(value instanceof Record record ? fields(record) : value.toString());
        }
    }

    static Map<String, @Nullable Object> fields(Record record) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            try {
                Method accessor = component.getAccessor();
                accessor.setAccessible(true);
                fields.put(component.getName(), accessor.invoke(record));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
        return fields;
    }
}
