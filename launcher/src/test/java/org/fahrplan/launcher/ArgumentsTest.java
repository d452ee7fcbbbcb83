package org.fahrplan.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArgumentsTest {
    @TempDir
    Path folder;

    @Test
    void takesItsOwnOptionsFromAnywhereBeforeTheDashes() throws Exception {
        Arguments arguments = Arguments.parse(
                folder.resolve("home"),
                List.of("--deploy", folder.toString(), "serve", "--config=" + folder, "--", "--deploy"));

        assertThat(arguments.home()).isEqualTo(new Home(folder.resolve("home"), folder, folder, "serve"));
        assertThat(arguments.rest()).containsExactly("serve", "--", "--deploy");
    }

    @Test
    void saysWhatIsWrongWithAFolder() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));

        assertThatThrownBy(() -> Arguments.parse(folder, List.of("--config"))).hasMessage("--config needs a folder.");
        assertThatThrownBy(() -> Arguments.parse(folder, List.of("--deploy=" + file)))
                .hasMessageEndingWith("is a file.");
        assertThatThrownBy(() -> Arguments.parse(folder, List.of("--deploy=" + file + "s")))
                .hasMessageEndingWith("does not exist.");
    }
}
