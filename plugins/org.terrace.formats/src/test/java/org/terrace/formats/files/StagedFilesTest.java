package org.terrace.formats.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagedFilesTest {
    @TempDir
    Path folder;

    @Test
    void writersSideBySideShareANewFolder() throws InterruptedException, ExecutionException {
        ExecutorService threads = Executors.newFixedThreadPool(2);
        try {
            for (int round = 0; round < 300; round++) {
                Path shared = folder.resolve(round + "/a/b/c");
                AtomicInteger ready = new AtomicInteger();
                Callable<List<Path>> writer = () -> {
                    Path file = shared.resolve(ready.incrementAndGet() + ".csv");
                    while (ready.get() < 2) {
                        Thread.yield();
                    }
                    try (StagedFiles staged = new StagedFiles()) {
                        staged.write(file, out -> out.write('x'));
                        return staged.commit();
                    }
                };
                for (Future<List<Path>> written : threads.invokeAll(List.of(writer, writer))) {
                    assertThat(written.get().get(0)).hasContent("x");
                }
            }
        } finally {
            threads.shutdownNow();
        }
    }

    @Test
    void aFullDiskLeavesEarlierFilesWhole() throws IOException {
        Path first = Files.writeString(folder.resolve("first.csv"), "old");
        assertThatThrownBy(() -> {
                    try (StagedFiles files = new StagedFiles()) {
                        files.write(first, out -> out.write('n'));
                        files.write(folder.resolve("new/deeper/second.csv"), out -> {
                            out.write(new byte[100_000]);
                            throw new IOException("No space left on device");
                        });
                        files.commit();
                    }
                })
                .hasMessageContainingAll("second.csv", "No space left");
        assertThat(first).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("first.csv");
    }

    @Test
    void filesAppearOnlyOnCommit() {
        Path file = folder.resolve("new/result.csv");
        try (StagedFiles files = new StagedFiles()) {
            files.write(file, out -> {
                out.write('n');
                out.close();
            });
            assertThat(file).doesNotExist();
            assertThat(files.commit()).containsExactly(file);
        }
        assertThat(file).hasContent("n");
    }

    @Test
    void twoResultsCannotShareAFile() {
        try (StagedFiles files = new StagedFiles()) {
            files.write(folder.resolve("a.csv"), out -> {});
            assertThatThrownBy(() -> files.write(folder.resolve("./a.csv"), out -> {}))
                    .hasMessageContaining("Two results");
        }
    }
}
