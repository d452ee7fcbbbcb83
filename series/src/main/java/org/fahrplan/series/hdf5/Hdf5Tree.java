package org.fahrplan.series.hdf5;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Link;
import io.jhdf.api.Node;
import io.jhdf.exceptions.HdfException;
import io.jhdf.links.SoftLink;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.series.input.Wording;
import org.jspecify.annotations.Nullable;

/** Finds data sets in an HDF5 file. It follows links itself, since jhdf would follow them into any other file. */
public record Hdf5Tree(String fileName, Group root) {
    private static final int MAX_LINKS = 16;
    private static final int MAX_LISTED = 30;
    private static final int MAX_GROUPS_SEARCHED = 1000;

    public Dataset dataSet(String path) throws InputException {
        if (node(path) instanceof Dataset dataSet) {
            return dataSet;
        }
        throw new InputException(path + " in " + fileName + " is a group, not a data set. " + listing());
    }

    Node node(String path) throws InputException {
        Deque<String> steps = new ArrayDeque<>(steps(path));
        Node node = root;
        int links = 0;
        while (!steps.isEmpty()) {
            Node child = node instanceof Group group ? child(group, steps.pop()) : null;
            if (child == null) {
                throw new InputException(fileName + " has no data set " + Wording.quote(path) + ". " + listing());
            } else if (child instanceof SoftLink link) {
                if (++links > MAX_LINKS) {
                    throw new InputException(path + " in " + fileName + " is a link that leads in a circle.");
                }
                List<String> target = steps(link.getTargetPath());
                target.addAll(steps);
                steps = new ArrayDeque<>(target);
                node = link.getTargetPath().startsWith("/") ? root : node;
            } else if (child instanceof Link link) {
                throw new InputException(path + " in " + fileName + " is an external link to " + link.getTargetPath()
                        + ", and those are not followed. Name that file in fileName.");
            } else {
                node = child;
            }
        }
        return node;
    }

    // An accent may be a character of its own in one name, and part of its letter in the other.
    private static @Nullable Node child(Group group, String name) {
        return Stream.of(
                        name,
                        Normalizer.normalize(name, Normalizer.Form.NFC),
                        Normalizer.normalize(name, Normalizer.Form.NFD))
                .map(group.getChildren()::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static List<String> steps(String path) {
        return Pattern.compile("/")
                .splitAsStream(path)
                .filter(step -> !step.isEmpty() && !step.equals("."))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    // One group that jhdf cannot open must not hide the others.
    private static Collection<Node> readable(Group group) {
        try {
            return group.getChildren().values();
        } catch (HdfException e) {
            return List.of();
        }
    }

    /** A sentence that names the data sets. */
    String listing() {
        Set<String> paths = new TreeSet<>();
        Set<Long> seen = new HashSet<>(Set.of(root.getAddress()));
        Deque<Group> groups = new ArrayDeque<>(List.of(root));
        while (!groups.isEmpty() && seen.size() < MAX_GROUPS_SEARCHED) {
            for (Node child : readable(groups.pop())) {
                if (child instanceof Dataset) {
                    paths.add(child.getPath());
                } else if (child instanceof Group group && seen.add(group.getAddress())) {
                    groups.add(group);
                }
            }
        }
        if (paths.isEmpty()) {
            return "No data sets were found in it.";
        }
        return "It holds " + paths.stream().limit(MAX_LISTED).collect(Collectors.joining(", "))
                + (paths.size() > MAX_LISTED || !groups.isEmpty() ? " and more." : ".");
    }
}
