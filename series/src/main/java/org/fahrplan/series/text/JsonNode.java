package org.fahrplan.series.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.io.Failures;
import org.fahrplan.series.input.TextLimits;
import org.fahrplan.series.input.Typography;
import org.fahrplan.series.table.Field;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value with its line.
 *
 * @param key its name in the object around it; empty in an array
 * @param text a scalar's text; empty for others
 */
record JsonNode(Type type, String key, String text, List<JsonNode> children, int line) {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .build();

    enum Type {
        OBJECT,
        ARRAY,
        SCALAR
    }

    /** Several values in a row, as in JSON Lines, become an array. */
    static JsonNode parse(String fileName, String text) throws InputException {
        try (JsonParser parser = FACTORY.createParser(text)) {
            List<JsonNode> roots = new Reader(fileName, parser).children(0);
            return roots.size() == 1 ? roots.get(0) : new JsonNode(Type.ARRAY, "", "", roots, 1);
        } catch (JsonProcessingException e) {
            String where =
                    e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr();
            String why =
                    String.valueOf(e.getOriginalMessage()).split(" \\((?:start marker|for |from )|: enable|\\n", 2)[0];
            throw new InputException(fileName + " is not sound JSON" + where + ": " + why + ".");
        } catch (IOException e) {
            throw new InputException(fileName + " is not sound JSON: " + Failures.cause(e) + ".");
        }
    }

    boolean isScalar() {
        return type == Type.SCALAR;
    }

    /** The text of the first scalar member with such a name. */
    @Nullable
    String member(Pattern name) {
        return children.stream()
                .filter(child ->
                        child.isScalar() && name.matcher(Field.key(child.key)).matches())
                .map(JsonNode::text)
                .findFirst()
                .orElse(null);
    }

    private static final class Reader {
        private final String fileName;
        private final JsonParser parser;
        private int count;

        Reader(String fileName, JsonParser parser) {
            this.fileName = fileName;
            this.parser = parser;
        }

        List<JsonNode> children(int depth) throws IOException, InputException {
            TextLimits.require(fileName, depth, TextLimits.NESTING, "levels of nesting");
            List<JsonNode> children = new ArrayList<>();
            for (JsonToken token = parser.nextValue();
                    token != null && !token.isStructEnd();
                    token = parser.nextValue()) {
                TextLimits.require(fileName, ++count, TextLimits.JSON_VALUES, "values");
                String key = Objects.requireNonNullElse(parser.currentName(), "");
                TextLimits.require(fileName, key.length(), 10 * TextLimits.WORD, "characters in a name");
                int line = parser.currentTokenLocation().getLineNr();
                if (token.isStructStart()) {
                    Type type = token == JsonToken.START_OBJECT ? Type.OBJECT : Type.ARRAY;
                    children.add(new JsonNode(type, key, "", children(depth + 1), line));
                } else {
                    children.add(new JsonNode(Type.SCALAR, key, Typography.clean(parser.getText()), List.of(), line));
                }
            }
            return List.copyOf(children);
        }
    }
}
