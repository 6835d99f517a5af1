package io.github.seamline.internal;

import java.io.File;

/** Where Seamline keeps the files that are safe to delete: its cache, and the received text of snapshots. */
public final class WorkFolder {
    private WorkFolder() {}

    /** Returns {@code seamline.cache}, or else a folder within the output folder of the build that runs the tests. */
    public static File path() {
        return of(new File("."));
    }

    /** Returns the same for the project in a folder. The path is relative to that folder, unless the setting is absolute. */
    public static File of(File project) {
        String setting = System.getProperty("seamline.cache", "");
        if (!setting.isEmpty()) {
            return new File(setting);
        }
        return new File(isGradle(project) ? "build" : "target", "seamline");
    }

    /** An IDE may run the tests of a Gradle project by itself, so the build's scripts count too. */
    private static boolean isGradle(File project) {
        if (System.getProperty("org.gradle.test.worker") != null) {
            return true;
        } else if (new File(project, "pom.xml").exists()) {
            return false;
        }
        for (String script :
                new String[] {"build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts"}) {
            if (new File(project, script).exists()) {
                return true;
            }
        }
        return false;
    }
}
