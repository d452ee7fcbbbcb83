package org.fahrplan.api.plan;

import java.nio.file.Path;

/** Where a building's two XML documents are. */
public record Documents(Path configuration, Path situation) {}
