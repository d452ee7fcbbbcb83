package org.fahrplan.testtools;

import java.nio.file.Path;

/** Where the tests find the files of the repository. */
public final class Repository {
    public static final Path ROOT = Path.of(System.getProperty("fahrplan.root")).normalize();

    /** Cases with other people's data. They are not part of the repository. */
    public static final Path SHARED_CASES = ROOT.resolveSibling("shared").resolve("cases");

    private Repository() {}
}
