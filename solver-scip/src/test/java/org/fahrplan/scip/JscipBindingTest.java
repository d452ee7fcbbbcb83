package org.fahrplan.scip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Settings;
import org.fahrplan.api.solver.Solver;
import org.fahrplan.api.solver.SolverUnavailableException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** Where JSCIPOPT_HOME is set, {@link ScipSolverTest} runs the contract through that binding. */
class JscipBindingTest {
    @Test
    void isNotTheDefault() {
        assertThat(ScipBinding.chosenBy(null).description()).endsWith("JNA");
        assertThat(ScipBinding.chosenBy("").description()).endsWith("JNA");
    }

    @Test
    void saysWhatIsWrongWithTheFolder(@TempDir Path home) throws IOException {
        assertUnavailable(home, "no scip.jar");
        Files.createFile(Files.createDirectories(home.resolve("build/Release")).resolve("scip.jar"));
        assertUnavailable(home, "no " + System.mapLibraryName("jscip"));
        Files.createFile(home.resolve(System.mapLibraryName("jscip")));
        assertUnavailable(home, "jscip.SCIPJNI");
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "JSCIPOPT_HOME", matches = ".+")
    void worksInEachNewClassLoader() throws IOException, ReflectiveOperationException {
        URL[] classes = {ScipSolver.class.getProtectionDomain().getCodeSource().getLocation()};
        ClassLoader others = new ClassLoader(getClass().getClassLoader()) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                if (name.startsWith("org.fahrplan.scip.")) {
                    throw new ClassNotFoundException(name);
                }
                return super.loadClass(name, resolve);
            }
        };
        for (int i = 0; i < 2; i++) {
            try (URLClassLoader loader = new URLClassLoader(classes, others)) {
                Solver solver = (Solver) loader.loadClass(ScipSolver.class.getName())
                        .getConstructor()
                        .newInstance();
                assertThat(solver.description()).startsWith("SCIP through JSCIPOpt");
                Problem problem = new Problem(List.of(), List.of(), 7);
                assertThat(solver.solve(problem, Settings.of(60, 0), Monitor.SILENT)
                                .objective())
                        .isEqualTo(7);
            }
        }
    }

    private static void assertUnavailable(Path home, String cause) {
        ScipBinding binding = ScipBinding.chosenBy(home.toString());
        assertThat(binding.description()).contains("unavailable", cause);
        assertThatThrownBy(binding::create)
                .isInstanceOf(SolverUnavailableException.class)
                .hasMessageContainingAll("JSCIPOPT_HOME=" + home, cause);
    }
}
