package org.fahrplan.api.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Role;
import org.osgi.annotation.versioning.ProviderType;

/** A building and its situation, read and found free of errors. Immutable. */
@ProviderType
public interface Building {
    /** The configuration's id. */
    String id();

    /** The time to plan for. */
    Horizon horizon();

    /** The units of the configuration's root, which results are given in. */
    Units units();

    /** The element name of each component, such as {@code HeatPump}, by id and in the order of the ids. */
    SortedMap<String, String> components();

    /** What a component is to rule-based control; empty if it does not say. */
    List<Role> roles(String id);

    /** Where the situation wants its schedule written. */
    Optional<Path> scheduleFile();

    /** The documents and every series file that they name. */
    Set<Path> files();

    /** How each series was understood, over the horizon that was read. */
    List<SeriesSummary> series();

    /** What was odd in the input, but no error. */
    List<String> warnings();

    /** The same building on a part of the horizon. Its initial state and its final levels stay as they are. */
    Building slice(int from, int units);

    /**
     * The building on the rest of the horizon, in the state that it has after following a schedule.
     *
     * @param schedule begins with this horizon, and has at least so many units
     * @param units fewer than the horizon has
     */
    Building after(Schedule schedule, int units);

    /** The building on its first so many units, knowing that the rest follows: its final levels are not yet due. */
    Building window(int units);

    /** The same building and series, in the state of another situation of it. */
    Building inStateOf(Building measured);

    /**
     * The same building with another number in one attribute of a component's situation. It is not reviewed again.
     *
     * @param value in standard units
     * @throws IllegalArgumentException if the component has no such attribute
     */
    Building with(String id, String attribute, double value);
}
