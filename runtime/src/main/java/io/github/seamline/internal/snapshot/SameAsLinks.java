package io.github.seamline.internal.snapshot;

import java.util.HashMap;
import java.util.Map;

/** Collects the "same as" lines of one hit while it is read, and then links each to the entry that it names. */
final class SameAsLinks {
    private final Document document;

    /** For each entry that has others below it, two numbers: the entry, and the offset of its line. */
    private final Ints owners = new Ints();

    /** For each "same as", two numbers: the entry, and its line number. */
    private final Ints references = new Ints();

    SameAsLinks(Document document) {
        this.document = document;
    }

    void addOwner(int entry, int lineStart) {
        owners.add(entry);
        owners.add(lineStart);
    }

    void addReference(int entry, int line) {
        references.add(entry);
        references.add(line);
    }

    /** Links the references of the hit that has ended, and starts on the next hit. */
    void resolve() throws DamagedException {
        if (references.size() > 0) {
            link();
        }
        owners.clear();
        references.clear();
    }

    private void link() throws DamagedException {
        Map<String, Integer> targets = new HashMap<>();
        for (int i = 0; i < references.size(); i += 2) {
            targets.put(targetOf(references.get(i)), -1);
        }
        for (int i = 0; i < owners.size(); i += 2) {
            targets.replace(document.text.text(owners.get(i + 1), document.segmentEnd(owners.get(i))), owners.get(i));
        }
        for (int i = 0; i < references.size(); i += 2) {
            int target = targets.getOrDefault(targetOf(references.get(i)), -1);
            if (target < 0) {
                throw new DamagedException(
                        "is damaged: line " + references.get(i + 1) + " refers to a path that is not there");
            }
            document.links.put(references.get(i), target);
            document.shared.set(target);
        }
    }

    private String targetOf(int reference) {
        return document.value(reference).substring(SnapshotSyntax.SAME_AS.length());
    }
}
