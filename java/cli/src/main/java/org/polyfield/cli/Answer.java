package org.polyfield.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * What a command found: the keys of its JSON object, and its lines for people. Values are kept as they are, and only
 * the form that is wanted is turned into text.
 */
final class Answer {
    private final Map<String, Object> fields = new LinkedHashMap<>();
    private final List<List<Object>> explanation = new ArrayList<>();
    private final List<List<Object>> lines = new ArrayList<>();

    /**
     * Sets a JSON key. A Boolean, Integer or Long stays what it is, a List becomes an array and an Answer an object.
     * Anything else, such as a BigInteger, an element or a polynomial, becomes a string.
     */
    Answer put(String key, Object value) {
        fields.put(key, value);
        return this;
    }

    /** Adds a line for people, made of these parts with nothing between them. A List is joined with commas. */
    Answer line(Object... parts) {
        lines.add(List.of(parts));
        return this;
    }

    /** Sets a key, and adds the line "key: value". */
    Answer labelled(String key, Object value) {
        return put(key, value).line(key, ": ", value);
    }

    /** Sets a key, and adds its value as a line. */
    Answer value(String key, Object value) {
        return put(key, value).line(value);
    }

    /** Adds a line of working, like {@link #line}. It comes before the answer, or under the key "explanation". */
    Answer explain(Object... parts) {
        explanation.add(List.of(parts));
        return this;
    }

    String toText(Printer printer) {
        StringJoiner text = new StringJoiner("\n");
        for (List<Object> line : explanation) {
            text.add(join(line, printer));
        }
        for (List<Object> line : lines) {
            text.add(join(line, printer));
        }
        return text.toString();
    }

    String toJson(Printer printer) {
        StringWriter text = new StringWriter();
        try (JsonWriter json = new JsonWriter(text)) {
            write(json, printer);
        } catch (IOException e) {
            throw new IllegalStateException("a StringWriter failed", e);
        }
        return text.toString();
    }

    private static String join(List<Object> parts, Printer printer) {
        StringBuilder line = new StringBuilder();
        for (Object part : parts) {
            line.append(printer.print(part));
        }
        return line.toString();
    }

    private void write(JsonWriter json, Printer printer) throws IOException {
        json.beginObject();
        for (Map.Entry<String, Object> field : fields.entrySet()) {
            write(json.name(field.getKey()), field.getValue(), printer);
        }
        if (!explanation.isEmpty()) {
            json.name("explanation").beginArray();
            for (List<Object> line : explanation) {
                json.value(join(line, printer));
            }
            json.endArray();
        }
        json.endObject();
    }

    private static void write(JsonWriter json, Object value, Printer printer) throws IOException {
        if (value instanceof Answer answer) {
            answer.write(json, printer);
        } else if (value instanceof List<?> list) {
            json.beginArray();
            for (Object item : list) {
                write(json, item, printer);
            }
            json.endArray();
        } else if (value instanceof Boolean flag) {
            json.value(flag.booleanValue());
        } else if (value instanceof Integer || value instanceof Long) {
            json.value(((Number) value).longValue());
        } else {
            json.value(printer.print(value));
        }
    }
}
