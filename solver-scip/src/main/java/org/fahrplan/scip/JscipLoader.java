package org.fahrplan.scip;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import javax.management.JMException;
import javax.management.MBeanServer;
import javax.management.ObjectName;
import javax.management.StandardMBean;

/**
 * Loads JSCIPOpt once in a process. Only one class loader can have a JNI library, so this one must outlive the bundle:
 * it is left with the platform's MBean server, where the bundle's successors find it.
 */
final class JscipLoader extends URLClassLoader {
    private JscipLoader(Path jar) throws IOException {
        super(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
    }

    static ClassLoader of(Path jar, Path library) throws IOException, JMException, ReflectiveOperationException {
        MBeanServer server = ManagementFactory.getPlatformMBeanServer();
        ObjectName name = new ObjectName("org.fahrplan:type=JSCIPOpt,library=" + ObjectName.quote(library.toString()));
        synchronized (JscipLoader.class) {
            if (!server.isRegistered(name)) {
                JscipLoader loader = new JscipLoader(jar);
                loader.link(library);
                server.registerMBean(new StandardMBean(Map.entry("loader", loader), Map.Entry.class), name);
            }
            return (ClassLoader) server.getAttribute(name, "Value");
        }
    }

    private void link(Path library) throws IOException, ReflectiveOperationException {
        try (InputStream in = JniLibrary.class.getResourceAsStream("JniLibrary.class")) {
            // A wrong jar must fail before the library is bound to this loader.
            loadClass("jscip.SCIPJNI");
            byte[] code = Objects.requireNonNull(in).readAllBytes();
            defineClass(JniLibrary.class.getName(), code, 0, code.length)
                    .getMethod("load", String.class)
                    .invoke(null, library.toString());
        } catch (ReflectiveOperationException | LinkageError e) {
            close();
            throw e;
        }
    }
}
