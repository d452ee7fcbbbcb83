package org.fahrplan.building.state;

import static org.fahrplan.api.component.Quantity.TEMPERATURE;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Param;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.form.FieldValues;
import org.fahrplan.building.form.Form;
import org.fahrplan.building.form.LegacyGuesses;
import org.fahrplan.building.form.Parameter;
import org.fahrplan.building.form.Spelling;
import org.fahrplan.building.form.Value;
import org.fahrplan.building.form.ValueText;

/** The fields of one component's situation that hold state, also those in its rows. */
public final class StateFields {
    /**
     * One of them.
     *
     * @param name as in the format; in a row, as in {@code Row[2].name}
     * @param owner the situation or the row
     * @param lists the lists of rows that it lies in, outermost first
     */
    private record Field(String name, Parameter parameter, Object owner, List<String> lists) {
        Param.Meaning declared() {
            Param.Meaning meaning = parameter.declared().meaning();
            return lists.isEmpty() || meaning == Param.Meaning.LEVEL ? meaning : Param.Meaning.NONE;
        }
    }

    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final Map<String, Integer> rowCounts = new LinkedHashMap<>();
    private final Horizon horizon;

    /** The situation's times count from the start of this horizon. */
    public StateFields(Object situation, Horizon horizon) {
        this.horizon = horizon;
        collect("", situation, List.of());
    }

    private void collect(String prefix, Object owner, List<String> lists) {
        for (Parameter parameter : Form.of(owner.getClass()).parameters()) {
            String name = prefix + parameter.name();
            if (parameter.kind() == Parameter.Kind.ROW) {
                List<?> rows = parameter.items(owner);
                rowCounts.put(name, rows.size());
                List<String> inner =
                        Stream.concat(lists.stream(), Stream.of(name)).toList();
                for (int i = 0; i < rows.size(); i++) {
                    collect(name + "[" + (i + 1) + "].", rows.get(i), inner);
                }
            } else if (parameter.kind() == Parameter.Kind.ATTRIBUTE
                    && parameter.declared().state()) {
                fields.put(name, new Field(name, parameter, owner, lists));
            }
        }
    }

    public Map<String, Value> values() {
        return values(field -> true);
    }

    /** Without those that merely have their default. A time since the last switch says nothing without the switch. */
    public Map<String, Value> stated() {
        boolean timed = fields.values().stream()
                .anyMatch(field -> meaning(field) == Param.Meaning.TIME_SINCE_SWITCH
                        && !field.parameter.items(field.owner).isEmpty());
        return values(field -> !hasDefault(field) || (timed && meaning(field) == Param.Meaning.SWITCH));
    }

    /** Those that another situation has too. Rows are paired in their order, and only if both have as many. */
    public Map<String, Value> valuesFitting(StateFields other) {
        return values(field -> field.lists.stream().allMatch(list -> hasAsMany(other, list)));
    }

    /** The first kind of row of which the other situation has more or fewer. */
    public Optional<String> otherRows(StateFields other) {
        return rowCounts.keySet().stream()
                .filter(list -> !hasAsMany(other, list))
                .findFirst();
    }

    private boolean hasAsMany(StateFields other, String list) {
        return Objects.equals(rowCounts.get(list), other.rowCounts.get(list));
    }

    private Map<String, Value> values(Predicate<Field> chosen) {
        Map<String, Value> values = new TreeMap<>();
        fields.values().stream()
                .filter(chosen)
                .forEach(field -> values.put(field.name, FieldValues.get(field.parameter, field.owner, horizon)));
        return values;
    }

    private static boolean hasDefault(Field field) {
        Object blank = Form.of(field.owner.getClass()).blank();
        return !field.parameter.required() && field.parameter.items(field.owner).equals(field.parameter.items(blank));
    }

    /** Changes the situation. An {@link IllegalArgumentException} tells the user of a wrong name or kind of value. */
    public void set(String name, Value value) {
        Field field = field(name);
        FieldValues.set(field.parameter, field.owner, value, horizon);
    }

    /** The same for a value from outside, which must be one that a document could state. Messages use these units. */
    public void setChecked(String name, Value value, Units units) {
        ValueText.require(parameter(name), value, units, horizon);
        set(name, value);
    }

    /** The declaration of one, under its whole name; refused as by {@link #set}. */
    public Parameter parameter(String name) {
        return field(name).parameter.named(name);
    }

    private Field field(String name) {
        Field field = fields.get(name);
        if (field == null) {
            throw new IllegalArgumentException("has no state " + Spelling.quote(name) + ".");
        }
        return field;
    }

    /** Whether this is the situation or a row, and has state of its own. */
    public boolean liesIn(Object owner) {
        return fields.values().stream().anyMatch(field -> field.owner.equals(owner));
    }

    /** The name of the one that the component itself declares to mean this. */
    public Optional<String> declared(Param.Meaning meaning) {
        return fields.values().stream()
                .filter(field -> field.declared() == meaning)
                .map(Field::name)
                .findFirst();
    }

    public List<StateAttribute> attributes(Units units) {
        List<String> aliases = fields.values().stream().map(this::alias).toList();
        return fields.values().stream()
                .map(field -> new StateAttribute(
                        field.name,
                        Collections.frequency(aliases, alias(field)) == 1 ? alias(field) : "",
                        field.parameter.isAmount() ? units.symbol(field.parameter.quantity()) : "",
                        meaning(field)))
                .toList();
    }

    private Param.Meaning meaning(Field field) {
        Param.Meaning guess = LegacyGuesses.meaning(field.name, field.parameter.quantity());
        return field.declared() != Param.Meaning.NONE || declared(guess).isPresent() ? field.declared() : guess;
    }

    /** What a sensor would call it; empty if it has no such name. */
    private String alias(Field field) {
        if (field.parameter.quantity() == TEMPERATURE) {
            return "temperature";
        }
        return switch (meaning(field)) {
            case SWITCH -> "on";
            case LEVEL -> "level";
            default -> "";
        };
    }
}
