package org.fahrplan.scip;

/** Defined anew beside JSCIPOpt's classes, because a JNI library belongs to the class loader that asks for it. */
public final class JniLibrary {
    private JniLibrary() {}

    /** Loads the library at this absolute path. */
    public static void load(String file) {
        System.load(file);
    }
}
