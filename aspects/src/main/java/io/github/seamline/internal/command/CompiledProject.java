package io.github.seamline.internal.command;

import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Where a build tool says that a project's code is. Some of these folders may not exist. */
final class CompiledProject {
    /** The class path of the project's tests. */
    final Set<File> classPath = new LinkedHashSet<>();

    /** The source folders of the project and of the modules that it needs. */
    final List<File> sources = new ArrayList<>();
}
