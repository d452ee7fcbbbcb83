package org.fahrplan.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/** A private copy of a whole bundle. It is the copy that runs, so the original may be overwritten at any moment. */
record JarCopy(Path copy, String name, Version version) {
    /** Why a file is no bundle, as a sentence. */
    static final class RefusedException extends Exception {
        private static final long serialVersionUID = 1L;

        /** Whether it may just be on its way. */
        final boolean incomplete;

        RefusedException(String reason, boolean incomplete) {
            super(reason);
            this.incomplete = incomplete;
        }
    }

    static JarCopy take(Path jar, FileStamp stamp, Path copy) throws RefusedException {
        try {
            if (!Files.isRegularFile(jar)) {
                throw new RefusedException("It is no file, or a link that leads nowhere.", false);
            }
            Files.copy(jar, copy);
            if (!FileStamp.of(jar).equals(stamp)) {
                throw new RefusedException("It is still being written.", true);
            }
            return read(copy);
        } catch (AccessDeniedException e) {
            throw new RefusedException("It cannot be read: permission denied.", false);
        } catch (IOException | IllegalArgumentException e) {
            throw new RefusedException("It cannot be read: " + e.getMessage() + ".", false);
        }
    }

    private static JarCopy read(Path copy) throws IOException, RefusedException {
        try (JarFile file = new JarFile(copy.toFile(), false)) {
            Manifest manifest = file.getManifest();
            Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
            String name = headers.getValue(Constants.BUNDLE_SYMBOLICNAME);
            if (name == null) {
                throw new RefusedException("It is not a bundle: its manifest has no Bundle-SymbolicName.", false);
            }
            return new JarCopy(
                    copy,
                    name.replaceFirst(";.*", "").strip(),
                    Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION)));
        } catch (ZipException e) {
            try (InputStream content = Files.newInputStream(copy)) {
                int first = content.read();
                throw first == 'P' || first <= 0
                        ? new RefusedException("It is truncated or damaged, and is tried again when it changes.", true)
                        : new RefusedException("It is not a jar file.", false);
            }
        }
    }
}
