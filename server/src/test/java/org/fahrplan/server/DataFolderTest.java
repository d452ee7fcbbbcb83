package org.fahrplan.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFolderTest {
    @TempDir
    Path folder;

    @Test
    void keepsAcceptedPlansAndRemovesDrafts() throws IOException {
        String accepted = DataFolder.newId();
        try (DataFolder data = DataFolder.open(folder)) {
            Files.createDirectory(data.draft(accepted));
            data.accept(accepted);
            Files.createDirectories(data.draft(DataFolder.newId()).resolve("situation"));
        }
        try (DataFolder data = DataFolder.open(folder)) {
            assertThat(data.recover()).containsExactly(accepted);
            assertThat(folder.resolve("plans").toFile().list()).containsExactly(accepted);
        }
    }

    @Test
    void refusesAnotherFormatAndAFile() throws IOException {
        Path format = Files.writeString(folder.resolve("format"), "2");

        assertThatThrownBy(() -> DataFolder.open(folder)).hasMessageContaining("it has format 2");
        assertThatThrownBy(() -> DataFolder.open(format)).hasMessageContaining("it is a file");
    }

    @Test
    void tellsAClientNoPathButThatTheDiskIsFull() throws IOException {
        try (DataFolder data = DataFolder.open(folder)) {
            Path upload = data.draft(DataFolder.newId()).resolve("situation").resolve("today.xml");

            assertThat(data.withoutPaths(List.of(upload + ":3: wrong"))).containsExactly("today.xml:3: wrong");
            assertThat(data.refusal(new IOException("No space left on device")).status())
                    .isEqualTo(507);
        }
    }
}
