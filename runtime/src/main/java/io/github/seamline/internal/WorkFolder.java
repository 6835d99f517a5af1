package io.github.seamline.internal;

import java.io.File;

/** Where Seamline keeps the files that are safe to delete: its cache, and the received text of snapshots. */
public final class WorkFolder {
    private WorkFolder() {}

    /** Returns {@code seamline.cache}, or else a folder within the output folder of the build that runs the tests. */
    public static File path() {
        String setting = System.getProperty("seamline.cache", "");
        if (!setting.isEmpty()) {
            return new File(setting);
        }
        return new File(isGradle() ? "build" : "target", "seamline");
    }

    /** An IDE may run the tests of a Gradle project by itself, so the build script counts too. */
    private static boolean isGradle() {
        return System.getProperty("org.gradle.test.worker") != null
                || (!new File("pom.xml").exists()
                        && (new File("build.gradle").exists() || new File("build.gradle.kts").exists()));
    }
}
