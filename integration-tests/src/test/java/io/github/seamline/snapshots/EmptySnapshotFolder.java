package io.github.seamline.snapshots;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;

/** Gives each test an empty snapshot folder, in mode record. */
abstract class EmptySnapshotFolder {
    private Path root;

    @BeforeMethod
    void recordIntoAnEmptyFolder() throws IOException {
        root = Files.createTempDirectory(Path.of("target"), "snapshots");
        System.setProperty("seamline.snapshotDir", root.toString());
        System.setProperty("seamline.snapshots", "record");
    }

    @AfterMethod(alwaysRun = true)
    void forgetTheSettings() {
        System.clearProperty("seamline.snapshotDir");
        System.clearProperty("seamline.snapshots");
    }

    String stored(String name) throws IOException {
        return Files.readString(root.resolve(getClass().getName()).resolve(name + ".snap"));
    }
}
