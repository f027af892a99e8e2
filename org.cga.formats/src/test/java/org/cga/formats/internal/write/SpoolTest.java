package org.cga.formats.internal.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.cga.runtime.encode.Spooling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpoolTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 4 << 20, (4 << 20) + 1, 9 << 20})
  void givesBackWhatWasWrittenAndLeavesNoFile(int size) throws IOException {
    byte[] bytes = new byte[size];
    new Random(size).nextBytes(bytes);
    try (Spool spool = new Spool(new Spooling(4 << 20, folder))) {
      spool.write(bytes, 0, size - 1);
      spool.write(bytes[size - 1]);
      assertThat(spool.size()).isEqualTo(size);
      assertThat(spool.read().readAllBytes()).isEqualTo(bytes);
      assertThat(spool.read().readAllBytes()).isEqualTo(bytes);
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aFailureNamesTheTemporaryFolderAndHowToMoveIt() throws IOException {
    try (Spool spool = new Spool(new Spooling(4 << 20, folder.resolve("gone")))) {
      assertThatThrownBy(() -> spool.write(new byte[5 << 20]))
          .hasMessageContainingAll("temporary folder " + folder, "gone", "-Djava.io.tmpdir=");
    }
  }
}
