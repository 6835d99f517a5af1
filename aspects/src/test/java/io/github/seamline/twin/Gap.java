package io.github.seamline.twin;

import java.io.Serializable;
import java.util.List;

/**
 * A place where a statement could be written.
 *
 * @param file the source's path
 * @param className a class of that file
 * @param offset where it is in the original text
 * @param variables the primitive and String locals that a statement there could read
 */
public record Gap(int id, String file, String className, int offset, List<String> variables) implements Serializable {
    /** Returns the name of the label that is planted here. */
    public String label() {
        return "G" + id;
    }

    Gap with(List<String> names) {
        return new Gap(id, file, className, offset, List.copyOf(names));
    }
}
